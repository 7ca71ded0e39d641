import { CircleCheck, Copy, ScanEye, Wrench } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { useStore } from 'zustand';
import { unknownParts } from '#shared/document/locks';
import type { Diagnostic } from '#shared/formats/diagnostics/diagnostic';
import { CommandButton } from '../../commands/command-controls';
import { useOpenProject, useWorkbench, useWorkspace } from '../../state/context';
import { applyQuickFix } from '../../state/problems/quick-fix';
import { otherSpecs } from '../../state/workspace/spec-rows';
import { EmptyState } from '../../ui/empty-state';
import { SeverityIcon } from './log';
import { LocationButton } from './location-button';
import { WorkspaceProblems } from './workspace-problems';

const MAX_VISIBLE = 300;

export function ProblemsTab(): ReactNode {
  const { problems, canvas } = useOpenProject();
  const workspace = useWorkspace();
  const hasDiagnostics = useStore(problems, ({ list }) => list.length > 0);
  const hasNotes = useStore(canvas.state, ({ notes }) => notes.length > 0);
  const others = useMemo(() => {
    const specs = otherSpecs(workspace).filter((spec) => spec.problems.length > 0);
    return specs.length > 0 && <WorkspaceProblems specs={specs} />;
  }, [workspace]);
  if (!others) return <OpenProblems />;
  return (
    <>
      {(hasDiagnostics || hasNotes) && (
        <>
          <h3 className="side-title problems-title">This spec</h3>
          <OpenProblems />
        </>
      )}
      {others}
    </>
  );
}

function OpenProblems(): ReactNode {
  const { problems, canvas, document: store } = useOpenProject();
  const { project, list } = useStore(problems);
  const notes = useStore(canvas.state, (state) => state.notes);
  if (!project) return <EmptyState>Checking…</EmptyState>;
  if (list.length + notes.length === 0) {
    const hasCode = unknownParts(project.sources.get(project.entry)?.good.json?.root).length > 0;
    const outlook = hasCode ? 'Locked code is not checked, and cannot be exported.' : 'This module is ready to export.';
    return <EmptyState icon={CircleCheck}>No problems. {outlook}</EmptyState>;
  }
  return (
    <ul>
      {list.slice(0, MAX_VISIBLE).map((diagnostic, index) => (
        <li key={index} className="with-action">
          <LocationButton project={project} location={diagnostic}>
            <SeverityIcon severity={diagnostic.severity} />
            <span className="grow">{diagnostic.message}</span>
          </LocationButton>
          <FixButton fix={diagnostic.fix} />
        </li>
      ))}
      {list.length > MAX_VISIBLE && <li className="log-row muted">And {list.length - MAX_VISIBLE} more.</li>}
      {notes.map(({ code, message, node }) => (
        <li key={JSON.stringify([code, node])} className="with-action">
          <button
            type="button"
            className="log-row"
            title="Seen on the canvas, as it is set now"
            onClick={() => store.selectNode(node)}
          >
            <ScanEye className="warning" role="img" aria-label="Design check" aria-hidden={false} />
            <span className="grow">{message}</span>
            <span className="muted">{node.id}</span>
          </button>
          <FixButton />
        </li>
      ))}
    </ul>
  );
}

function FixButton({ fix }: Pick<Diagnostic, 'fix'>): ReactNode {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;
  if (!fix) return <span className="row-action" />;
  const apply = (): void => overlays.attempt(() => applyQuickFix(store, fix));
  return (
    <button
      type="button"
      className="button row-action"
      title={fix.title}
      aria-label={`Fix: ${fix.title}`}
      onClick={apply}
    >
      Fix
    </button>
  );
}

export function ProblemsTools(): ReactNode {
  const list = useStore(useOpenProject().problems, (state) => state.list);
  return (
    <>
      <CommandButton id="fix-all" icon={Wrench} isDisabled={!list.some(({ fix }) => fix)} />
      <CommandButton id="copy-report" icon={Copy} isDisabled={list.length === 0} />
    </>
  );
}
