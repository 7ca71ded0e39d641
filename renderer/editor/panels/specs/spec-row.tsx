import { ChevronDown, ChevronRight, FileArchive, FileCode, FileJson, Package } from 'lucide-react';
import type { ReactNode } from 'react';
import { pluralize } from '#shared/formats/diagnostics/report';
import { formatById } from '#shared/formats/registry';
import type { ProblemCounts, WorkspaceSpec } from '#shared/protocol/workspace';
import { classNames } from '../../../common/class-names';
import { openSpec } from '../../commands/workspace-commands';
import { useHost, useWorkbench } from '../../state/context';

const ICONS = { file: FileJson, script: FileCode, zip: FileArchive, folder: Package };

interface SpecProps {
  readonly spec: WorkspaceSpec;
  readonly name: string;
  readonly isGrouped: boolean;
  readonly isCurrent: boolean;
  readonly counts: ProblemCounts | undefined;
  readonly tabIndex: number;
}

export function SpecButton({ spec, name, isGrouped, isCurrent, counts, tabIndex }: SpecProps): ReactNode {
  const workbench = useWorkbench();
  const isUnsaved = useHost(({ status }) => isCurrent && Boolean(status?.unsaved.length));
  const Icon = ICONS[spec.kind];
  const format = formatById(spec.format).title;
  return (
    <button
      type="button"
      className={classNames('side-row spec-row', isGrouped && 'is-grouped')}
      title={`${spec.path}\n${format}`}
      aria-current={isCurrent}
      tabIndex={tabIndex}
      onClick={() => workbench.overlays.attempt(() => openSpec(workbench, spec.path))}
    >
      <Icon />
      <span className="spec-name">{name}</span>
      {isUnsaved && <span className="unsaved-dot" role="img" aria-label="Not saved" />}
      {counts && <Counts counts={counts} />}
      <span className="muted spec-format">{format}</span>
    </button>
  );
}

interface GroupProps {
  readonly group: string;
  readonly isFolded: boolean;
  readonly counts: ProblemCounts;
  readonly tabIndex: number;
}

export function GroupRow({ group, isFolded, counts, tabIndex }: GroupProps): ReactNode {
  const { specs } = useWorkbench();
  return (
    <button
      type="button"
      className="side-row spec-group"
      title={group}
      aria-expanded={!isFolded}
      tabIndex={tabIndex}
      onClick={() => specs.toggleFolder(group)}
    >
      {isFolded ? <ChevronRight /> : <ChevronDown />}
      <span className="path">
        <bdi>{group}</bdi>
      </span>
      {isFolded && <Counts counts={counts} />}
    </button>
  );
}

function Counts({ counts }: { counts: ProblemCounts }): ReactNode {
  return (['error', 'warning'] as const)
    .filter((severity) => counts[severity] > 0)
    .map((severity) => (
      <span
        key={severity}
        className={`count ${severity}`}
        role="img"
        aria-label={pluralize(counts[severity], severity)}
      >
        {counts[severity]}
      </span>
    ));
}
