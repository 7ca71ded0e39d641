import { CircleX, Info, TriangleAlert } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { lazy } from '#shared/util/memoize';
import type { Severity } from '#shared/formats/diagnostics/diagnostic';
import { EMPTY_REPORT, type DeviceReport } from '../../state/devices/device-report';
import { useOpenProject } from '../../state/context';
import { EmptyState } from '../../ui/empty-state';

const clock = lazy(() => new Intl.DateTimeFormat(undefined, { timeStyle: 'medium', hourCycle: 'h23' }));
const ICONS = { error: CircleX, warning: TriangleAlert, note: Info };

/** Within this many pixels of its end, a log keeps following new entries. */
const FOLLOW_ZONE = 32;

/** A part of what the inspected device has reported. */
export function useReport<Part extends keyof DeviceReport>(part: Part): DeviceReport[Part] {
  const { devices } = useOpenProject();
  return useStore(devices.state, ({ reports, inspected }) => (reports.get(inspected) ?? EMPTY_REPORT)[part]);
}

/** Whether every word of the filter occurs in at least one of the texts. */
export function matchesFilter(filter: string, ...texts: readonly (string | undefined)[]): boolean {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  return words.every((word) => texts.some((text) => text?.toLowerCase().includes(word)));
}

/** A value can be megabytes long, and a row shows only its start. */
export function truncate(text: string, length = 240): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

export function NoMatch(): ReactNode {
  return <EmptyState>Nothing matches the filter.</EmptyState>;
}

export function Duration({ ms }: { ms: number | undefined }): ReactNode {
  const inSeconds = ms !== undefined && ms >= 1000 ? `${(ms / 1000).toFixed(1)} s` : undefined;
  return <span className="duration muted">{ms !== undefined && (inSeconds ?? `${Math.round(ms)} ms`)}</span>;
}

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
      tabIndex={0}
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        isFollowing.current = scrollHeight - scrollTop - clientHeight < FOLLOW_ZONE;
      }}
    >
      {children}
    </ul>
  );
}

export function Time({ at }: { at: number }): ReactNode {
  return <time className="muted">{clock().format(at)}</time>;
}

export function SeverityIcon({ severity }: { severity: Severity }): ReactNode {
  const Icon = ICONS[severity];
  return (
    <Icon className={severity === 'note' ? 'muted' : severity} role="img" aria-label={severity} aria-hidden={false} />
  );
}
