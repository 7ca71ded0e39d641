import { Pause, Play, SkipBack, SkipForward } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { StreamStep } from '#shared/document/json-tree';
import { type Project, sourceOf, withFile } from '#shared/package/project';
import { useOpenProject } from '../../state/context';
import { IconButton } from '../../ui/icon-button';
import { truncate, matchesFilter, SeverityIcon } from './log';

const STEP_MS = 250;

interface Props {
  readonly project: Project;
  readonly steps: readonly StreamStep[];
  readonly filter: string;
}

/** Previews a patch stream up to a chosen line. Leaving the tab or editing restores the full stream. */
export function StreamReplay({ project, steps, filter }: Props): ReactNode {
  const { canvas } = useOpenProject();
  const [playback, setPlayback] = useState<{ project: Project; count: number; isPlaying: boolean }>();
  const { count, isPlaying } = playback?.project === project ? playback : { count: steps.length, isPlaying: false };
  const isAtEnd = count === steps.length;
  const goTo = (next: number, shouldPlay = false): void =>
    setPlayback({ project, count: next, isPlaying: shouldPlay && next < steps.length });

  useEffect(() => {
    if (isAtEnd) return;
    const text = sourceOf(project, project.entry).good.json?.text.slice(0, steps[count - 1]?.end ?? 0) ?? '';
    canvas.refresh(withFile(project, project.entry, { text }));
  }, [canvas, project, steps, count, isAtEnd]);
  useEffect(() => (isAtEnd ? undefined : () => canvas.refresh()), [canvas, isAtEnd]);
  useEffect(() => {
    const timer = isPlaying ? setTimeout(() => goTo(count + 1, true), STEP_MS) : undefined;
    return () => clearTimeout(timer);
  });

  return (
    <div className="console">
      <ul className="log" aria-label="Patches">
        {steps.map(({ line, summary, problem }, index) => (
          <li key={line} data-undone={index >= count} hidden={!matchesFilter(filter, summary, problem)}>
            <button
              type="button"
              className="log-row"
              aria-current={index === count - 1}
              onClick={() => goTo(index + 1)}
            >
              <span className="duration muted">Line {line}</span>
              {problem !== undefined && <SeverityIcon severity="error" />}
              <span className="error">{problem}</span>
              <span className="grow clipped mono">{truncate(summary)}</span>
            </button>
          </li>
        ))}
      </ul>
      <div className="console-prompt replay-controls">
        <IconButton icon={SkipBack} label="Previous patch" isDisabled={count === 0} onClick={() => goTo(count - 1)} />
        <IconButton
          icon={isPlaying ? Pause : Play}
          label={isPlaying ? 'Pause' : 'Replay'}
          onClick={() => goTo(isAtEnd ? 0 : count, !isPlaying)}
        />
        <IconButton icon={SkipForward} label="Next patch" isDisabled={isAtEnd} onClick={() => goTo(count + 1)} />
        <input
          className="grow"
          type="range"
          aria-label="Patches applied"
          max={steps.length}
          value={count}
          onChange={({ target }) => goTo(target.valueAsNumber)}
        />
        <span className="muted">
          {count} of {steps.length}
        </span>
      </div>
    </div>
  );
}
