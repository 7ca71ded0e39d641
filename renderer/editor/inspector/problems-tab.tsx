import { CircleCheck, CircleX, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFileName, useOpenProject } from '../context';
import type { Problems } from '../document/problems';
import { Empty } from '../ui/panel';

const ICONS = { error: CircleX, warning: TriangleAlert, note: Info };
const MAX_SHOWN = 300;

export function ProblemsTab({ problems }: { problems: Problems['list'] }): ReactNode {
  const { document: store, panels } = useOpenProject();
  const fileName = useFileName();
  if (problems.length === 0) return <Empty icon={CircleCheck}>No problems. This module is ready to export.</Empty>;

  function show({ file, line, column }: Problems['list'][number]): void {
    if (!store.project.sources.has(file)) return;
    store.showFile(file);
    panels.setState({ codeTarget: { line, column } });
  }

  return (
    <ul>
      {problems.slice(0, MAX_SHOWN).map((problem, index) => {
        const Icon = ICONS[problem.severity];
        return (
          <li key={index}>
            <button type="button" className="log-row" onClick={() => show(problem)}>
              <Icon className={problem.severity} role="img" aria-label={problem.severity} aria-hidden={false} />
              <span className="grow">{problem.message}</span>
              <span className="muted">
                {fileName(problem.file)}:{problem.line}:{problem.column}
              </span>
            </button>
          </li>
        );
      })}
      {problems.length > MAX_SHOWN && <li className="log-row muted">And {problems.length - MAX_SHOWN} more.</li>}
    </ul>
  );
}
