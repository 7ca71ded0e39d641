import type { Spec, UIElement } from '@json-render/core';
import { type ComponentType, memo, type ReactNode, useMemo } from 'react';
import type { PreparedSpec, TaggedElement } from '#shared/formats/json-render/prepare';
import type { Drawing, Rendered } from './registry';

/** A type that no catalog has. */
const PART = '\0part';

/** Stands in its parent's spec for a container, which has a spec of its own. */
interface Part extends UIElement {
  readonly spec: () => Spec;
}

/** By container, its last part, which serves again while all that is directly in it is the same. */
const parts = new WeakMap<TaggedElement, { part: Part; checkedIn: PreparedSpec['elements'] }>();

function partOf(element: TaggedElement, all: PreparedSpec['elements']): Part {
  const before = parts.get(element);
  // See `retouched`.
  if (before?.checkedIn === all) return before.part;
  const { children = [], slots } = element;
  const keys = slots ? [...children, ...Object.values(slots).flat()] : children;
  const standIn = (key: string): UIElement | undefined => {
    const child = all[key];
    return !child || (child.children?.length === 0 && !child.slots) ? child : partOf(child, all);
  };
  const inside = keys.map((key) => [key, standIn(key)] as const);
  const held = before?.part.spec().elements;
  const isSame = before && inside.every(([key, child]) => held?.[key] === child);
  const part = isSame ? before.part : newPart(element, inside);
  parts.set(element, { part, checkedIn: all });
  return part;
}

function newPart(element: TaggedElement, inside: readonly (readonly [string, UIElement | undefined])[]): Part {
  const present = inside.filter((entry): entry is [string, UIElement] => entry[1] !== undefined);
  const spec = { root: element.id, elements: Object.fromEntries([[element.id, element], ...present]) };
  return { type: PART, props: {}, spec: () => spec };
}

export interface RendererProps {
  readonly spec: Spec;
  readonly registry: never;
  readonly fallback: never;
}

/**
 * json-render's renderers go through their whole spec at every change. Given one container at a time, they go through
 * only those that an edit lies in. Returns the component that draws a whole spec with `view`.
 */
export function createIncrementalRenderer(
  Renderer: ComponentType<RendererProps>,
  view: Drawing,
): ComponentType<{ spec: PreparedSpec }> {
  const Container = memo(function Container({ spec }: { spec: Spec }): ReactNode {
    return <Renderer spec={spec} registry={registry} fallback={view as never} />;
  });
  const PartView = ({ element }: Rendered): ReactNode => <Container spec={(element as UIElement as Part).spec()} />;
  // The renderers look a type up in a plain object, where `constructor` would otherwise be found.
  const inherited = Object.getOwnPropertyNames(Object.prototype).map((name) => [name, view]);
  const registry = Object.fromEntries([...inherited, [PART, PartView]]) as never;

  return function WholeSpec({ spec: { root, elements } }: { spec: PreparedSpec }): ReactNode {
    const top = Object.hasOwn(elements, root) ? elements[root] : undefined;
    const part = useMemo(() => top && partOf(top, elements), [top, elements]);
    return part && <Container spec={part.spec()} />;
  };
}
