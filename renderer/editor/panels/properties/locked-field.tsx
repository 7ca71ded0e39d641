import { Lock as LockIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { isContainer, type JsonDocument, type JsonPath, locate, nodeAt } from '#shared/document/json-tree';
import { codeIn, type LockedPart, lockedParts, lockOf } from '#shared/document/locks';
import { printNode } from '#shared/document/text-style';
import type { Field } from '#shared/formats/forms/form';

interface Props {
  readonly label: string;
  readonly code: string;
  /** What the code comes to, where that is known and short. */
  readonly value?: string;
  readonly depth?: number;
}

/** These controls head the fields of their entries, which are locked one by one. */
const HEADINGS: readonly Field['control'][] = ['group', 'list', 'variant', 'new-key', 'more-items'];

export function LockedField({ label, code, value, depth = 0 }: Props): ReactNode {
  return (
    <div className="field is-set locked-field" role="group" aria-label={`${label}, locked`}>
      <div className="field-head" style={{ paddingLeft: depth * 8 }}>
        <span className="field-label" title={label}>
          {label}
        </span>
      </div>
      <div className="locked-code" title="This is code. Change it in the code panel.">
        <code>{code}</code>
        {value !== undefined && <span className="muted">{value}</span>}
      </div>
      <LockIcon aria-hidden />
    </div>
  );
}

/** How a field shows if code gives its value: as that code, or not at all if it lies inside the code. */
export function lockedViewOf(json: JsonDocument, path: JsonPath, field: Field): Props | 'hidden' | undefined {
  if (lockedParts(json.root).length === 0) return undefined;
  const holder = field.control === 'new-key' ? path : path.slice(0, -1);
  if (holder.some((_, index) => lockOf(nodeAt(json.root, holder.slice(0, index + 1))))) return 'hidden';

  const located = locate(json, path);
  if (!located || lockedParts(located.node).length === 0) return undefined;
  const { node, start, end } = located;
  const lock = lockOf(node);
  if (!lock && HEADINGS.includes(field.control)) return undefined;
  return {
    label: codeIn(field.label) === undefined ? field.label : 'More',
    code: lock?.source ?? json.text.slice(start, end),
    value: lock?.value === 'known' && !isContainer(node) ? printNode(node) : undefined,
    depth: field.depth,
  };
}

/** The code in a layer that has no field of its own, such as a spread. */
export function LockedParts({ parts }: { parts: readonly LockedPart[] }): ReactNode {
  if (parts.length === 0) return null;
  // A spread gives several entries with one lock.
  const distinct = new Map(parts.map(({ lock, path }) => [lock, lock.role === 'member' ? path.slice(0, -1) : path]));
  return (
    <div className="form-section" role="group" aria-label="Locked code">
      {Array.from(distinct, ([lock, path], index) => (
        <LockedField key={index} label={path.join('.') || 'Layer'} code={lock.source} />
      ))}
    </div>
  );
}
