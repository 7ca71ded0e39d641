import { entriesOf, type JsonNode, nodeAt, stringAt } from '../../../document/json-tree';
import { type Json, plainValue } from '../../../document/plain-json';
import { childKeysOf, elementsOf } from '../../flat/outline';
import { treesIn } from '../../flat/trees';
import { appOf } from '../app';

export interface ComponentUsage {
  readonly example: Map<string, Json>;
  readonly events: Set<string>;
  hasChildren: boolean;
}

/** The parts of the spec that the format depends on. */
export interface Usage {
  readonly isApp: boolean;
  /** How it uses each type that no catalog describes. */
  readonly unknown: ReadonlyMap<string, ComponentUsage>;
}

/** A type that had children `before` still accepts them, or its last child could not be put back once removed. */
export function usageOf(root: JsonNode | undefined, isDescribed: (type: string) => boolean, before?: Usage): Usage {
  const unknown = new Map<string, ComponentUsage>();
  const app = root && appOf(root);
  for (const element of root ? treesIn(app).flatMap((tree) => [...elementsOf(root, tree).values()]) : []) {
    const type = stringAt(element, ['type']) ?? '';
    if (type === '' || isDescribed(type)) continue;
    const hasChildren = before?.unknown.get(type)?.hasChildren ?? false;
    const use = unknown.get(type) ?? { example: new Map<string, Json>(), events: new Set<string>(), hasChildren };
    for (const { key, node } of entriesOf(nodeAt(element, ['props']), 'object'))
      use.example.set(String(key), plainValue(node));
    for (const { key } of entriesOf(nodeAt(element, ['on']), 'object')) use.events.add(String(key));
    use.hasChildren ||= childKeysOf(element).length > 0;
    unknown.set(type, use);
  }
  return { isApp: app !== undefined, unknown };
}

/** Prop values are ignored, or every text edit would rebuild the whole format. */
export function isSameUsage(first: Usage, second: Usage): boolean {
  return signatureOf(first) === signatureOf(second);
}

function signatureOf({ isApp, unknown }: Usage): string {
  const uses = Array.from(unknown, ([type, { example, events, hasChildren }]) => {
    const props = Array.from(example, ([key, value]) => [key, typeof value === 'boolean']);
    return [type, props, [...events], hasChildren];
  });
  return JSON.stringify([isApp, uses]);
}
