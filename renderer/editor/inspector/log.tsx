import { CircleX, Info, TriangleAlert } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { Severity } from '#shared/formats/finding';

const clock = new Intl.DateTimeFormat(undefined, { timeStyle: 'medium', hourCycle: 'h23' });
const ICONS = { error: CircleX, warning: TriangleAlert, note: Info };

/** Within this many pixels of its end, a log keeps following new entries. */
const FOLLOW_ZONE = 32;

export function Log({ children }: { children: ReactNode }): ReactNode {
  const log = useRef<HTMLUListElement>(null);
  const isFollowing = useRef(true);
  useLayoutEffect(() => {
    if (isFollowing.current) log.current?.scrollTo(0, log.current.scrollHeight);
  }, [children]);

  return (
    <ul
      ref={log}
      className="log"
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        isFollowing.current = scrollHeight - scrollTop - clientHeight < FOLLOW_ZONE;
      }}
    >
      {children}
    </ul>
  );
}

export function Time({ at }: { at: number }): ReactNode {
  return <time className="muted">{clock.format(at)}</time>;
}

export function SeverityIcon({ severity }: { severity: Severity }): ReactNode {
  const Icon = ICONS[severity];
  return (
    <Icon className={severity === 'note' ? 'muted' : severity} role="img" aria-label={severity} aria-hidden={false} />
  );
}
