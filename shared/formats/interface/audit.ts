import type { TextRange } from '../../document/text-change';

export const AUDIT_TITLES = {
  endpoint: 'Endpoints',
  web: 'Web content',
  media: 'Remote media',
  link: 'Links out of the app',
  storage: 'Storage',
  service: 'Services',
  timer: 'Timers',
  secret: 'Hard-coded secrets',
} as const;

export type AuditKind = keyof typeof AUDIT_TITLES;

/** One thing that a module can reach, found without running it. A secret's value never appears in full. */
export interface AuditEntry extends TextRange {
  readonly kind: AuditKind;
  readonly subject: string;
  readonly detail: string;
  /** The remote host, where it is known before the module runs. */
  readonly host?: string;
  /** A dependency that works in the preview only with a mock. */
  readonly needsMock?: string;
  readonly file: string;
}

/** The kinds that have entries, in a fixed order. */
export function auditGroups<Entry extends AuditEntry>(
  entries: readonly Entry[],
): { title: string; entries: Entry[] }[] {
  return Object.entries(AUDIT_TITLES)
    .map(([kind, title]) => ({ title, entries: entries.filter((entry) => entry.kind === kind) }))
    .filter((group) => group.entries.length > 0);
}
