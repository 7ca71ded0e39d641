import type { ReactNode } from 'react';
import { pluralize } from '#shared/formats/diagnostics/report';
import type { WorkspaceSpec } from '#shared/protocol/workspace';
import { openSpec } from '../../commands/workspace-commands';
import { useWorkbench } from '../../state/context';
import { placeOf, totalCounts } from '../../state/workspace/spec-rows';
import { SeverityIcon } from './log';

const MAX_SPECS = 100;
const MAX_PROBLEMS_EACH = 20;

/** The problems of the specs that are not open, as they are on disk. Specs with errors come first. */
export function WorkspaceProblems({ specs }: { specs: readonly WorkspaceSpec[] }): ReactNode {
  const hasErrors = ({ counts }: WorkspaceSpec): number => Math.sign(counts?.error ?? 0);
  const sorted = specs.toSorted((first, second) => hasErrors(second) - hasErrors(first));
  return (
    <>
      {sorted.slice(0, MAX_SPECS).map((spec) => (
        <SpecProblems key={spec.path} spec={spec} />
      ))}
      {specs.length > MAX_SPECS && (
        <p className="log-row muted">And {pluralize(specs.length - MAX_SPECS, 'more spec')} with problems.</p>
      )}
    </>
  );
}

function SpecProblems({ spec }: { spec: WorkspaceSpec }): ReactNode {
  const workbench = useWorkbench();
  const { error, warning, note } = totalCounts([spec]);
  const shown = spec.problems.slice(0, MAX_PROBLEMS_EACH);
  const hidden = error + warning + note - shown.length;
  const fileOf = (file: string): string => (spec.kind === 'script' ? placeOf(spec).fileName : file);
  return (
    <section aria-label={spec.path}>
      <h3 className="side-title problems-title">{spec.title ? `${spec.title} · ${spec.path}` : spec.path}</h3>
      <ul>
        {shown.map((problem, index) => (
          <li key={index} className="with-action">
            <button
              type="button"
              className="log-row"
              onClick={() => workbench.overlays.attempt(() => openSpec(workbench, spec.path, problem))}
            >
              <SeverityIcon severity={problem.severity} />
              <span className="grow">{problem.message}</span>
              <span className="muted">
                {fileOf(problem.file)}:{problem.line}:{problem.column}
              </span>
            </button>
            <span className="row-action" />
          </li>
        ))}
        {hidden > 0 && <li className="log-row muted">And {hidden} more. Open the spec to see them.</li>}
      </ul>
    </section>
  );
}
