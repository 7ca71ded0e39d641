import { Radio } from 'lucide-react';
import type { ReactNode } from 'react';
import { lazy } from '#shared/util/memoize';
import { useDocument } from '../../state/context';
import { EmptyState } from '../../ui/empty-state';
import { Duration, matchesFilter, Log, NoMatch, Time, useReport } from './log';
import { StreamReplay } from './stream-replay';

const KINDS = { project: 'whole', change: 'edit', patch: 'catch-up' };
const compact = lazy(() => new Intl.NumberFormat('en', { notation: 'compact' }));

export function StreamTab({ filter }: { filter: string }): ReactNode {
  const project = useDocument((state) => state.project);
  const steps = project.sources.get(project.entry)?.good.json?.steps;
  return steps ? <StreamReplay project={project} steps={steps} filter={filter} /> : <ReceivedUpdates filter={filter} />;
}

/** The versions of the project that reached the inspected device. */
function ReceivedUpdates({ filter }: { filter: string }): ReactNode {
  const stream = useReport('stream');
  const visible = stream.filter(({ kind, subject, preview }) => matchesFilter(filter, KINDS[kind], subject, preview));
  if (stream.length === 0)
    return <EmptyState icon={Radio}>Make an edit, and what reaches this device shows here.</EmptyState>;
  if (visible.length === 0) return <NoMatch />;
  return (
    <Log>
      {visible.map(({ serial, time, revision, kind, subject, preview, characters, durationMs }) => (
        <li key={serial} className="log-row">
          <Time at={time} />
          <span className="stream-kind">
            <span className="chip">{KINDS[kind]}</span>
            <span className="muted">v{revision}</span>
          </span>
          <span className="action-name clipped">{subject}</span>
          <span className="grow clipped mono">{preview}</span>
          <span className="muted">{compact().format(characters)} chars</span>
          <Duration ms={durationMs} />
        </li>
      ))}
    </Log>
  );
}
