import { type ReactNode, useMemo } from 'react';
import type { Project } from '#shared/package/project';
import { diffLines } from '../../state/local-history/diff';
import './history.css';

interface Props {
  readonly before: Project;
  readonly after: Project;
  readonly paths: readonly string[];
  /** The labels of the two sides. */
  readonly names: readonly [string, string];
}

const MAX_LINES = 2000;
const SIGNS = { same: '', removed: '−', added: '+', gap: '⋯' };

export function DiffView({ before, after, paths, names }: Props): ReactNode {
  return (
    <div className="diff" role="group" aria-label="Differences" tabIndex={0}>
      <p className="diff-legend">
        <span className="removed">− {names[0]}</span>
        <span className="added">+ {names[1]}</span>
      </p>
      {paths.length === 0 && <p className="diff-note muted">There is no difference.</p>}
      {paths.map((path) => (
        <section key={path}>
          <h3>{path}</h3>
          {before.assets.has(path) || after.assets.has(path) ? (
            <p className="diff-note muted">{assetNote(before.assets.has(path), after.assets.has(path), names)}</p>
          ) : (
            <TextDiff before={before.sources.get(path)?.text ?? ''} after={after.sources.get(path)?.text ?? ''} />
          )}
        </section>
      ))}
    </div>
  );
}

function assetNote(isBefore: boolean, isAfter: boolean, names: Props['names']): string {
  return isBefore && isAfter ? 'Its content differs.' : `Only here: ${names[isBefore ? 0 : 1].toLowerCase()}.`;
}

function TextDiff({ before, after }: { before: string; after: string }): ReactNode {
  const lines = useMemo(() => diffLines(before, after), [before, after]);
  if (!lines) return <p className="diff-note muted">Nearly all of it differs.</p>;
  return (
    <>
      {lines.slice(0, MAX_LINES).map(({ kind, number, parts: [head, changed, tail] }, index) => (
        <div key={index} className={`diff-line ${kind}`}>
          <span className="muted">{number}</span>
          <span>{SIGNS[kind]}</span>
          <code>
            {head}
            {changed && <mark>{changed}</mark>}
            {tail}
          </code>
        </div>
      ))}
      {lines.length > MAX_LINES && <p className="diff-note muted">And {lines.length - MAX_LINES} more lines.</p>}
    </>
  );
}
