import type { Spec, UIElement } from '@json-render/core';
import { type ComponentType, memo, type ReactNode, useMemo } from 'react';
import type { PreparedSpec, TaggedElement } from '#shared/formats/json-render/prepare';
import { NodeTag } from '../kit/node-tag';
import { type ElementComponent, type ElementProps, usesProjectCode } from './element-view';
import type { SurfaceContext } from './surface';

/** A type that no catalog has. */
const STUB_TYPE = '\0part';

/** Replaces a container in its parent's spec. The container is rendered from a separate spec. */
interface ContainerStub extends UIElement {
  readonly spec: () => Spec;
}

/** Each container's last stub, which is reused while its direct children are unchanged. */
const stubs = new WeakMap<TaggedElement, { stub: ContainerStub; checkedIn: PreparedSpec['elements'] }>();

function stubOf(element: TaggedElement, all: PreparedSpec['elements']): ContainerStub {
  const before = stubs.get(element);
  // `updatePrepared` replaces an edited element and its ancestors within the same `elements` object.
  if (before?.checkedIn === all) return before.stub;
  const { children = [], slots } = element;
  const keys = slots ? [...children, ...Object.values(slots).flat()] : children;
  const childFor = (key: string): UIElement | undefined => {
    const child = all[key];
    const isLeaf = child?.children?.length === 0 && !child.slots;
    return !child || (isLeaf && !usesProjectCode(child.written())) ? child : stubOf(child, all);
  };
  const childEntries = keys.map((key) => [key, childFor(key)] as const);
  const previousElements = before?.stub.spec().elements;
  const isSame = before && childEntries.every(([key, child]) => previousElements?.[key] === child);
  const stub = isSame ? before.stub : createStub(element, childEntries);
  stubs.set(element, { stub, checkedIn: all });
  return stub;
}

function createStub(
  element: TaggedElement,
  childEntries: readonly (readonly [string, UIElement | undefined])[],
): ContainerStub {
  const present = childEntries.filter((entry): entry is [string, UIElement] => entry[1] !== undefined);
  const spec = { root: element.id, elements: Object.fromEntries([[element.id, element], ...present]) };
  return { type: STUB_TYPE, props: {}, spec: () => spec };
}

export interface RendererProps {
  readonly spec: Spec;
  readonly registry: never;
  readonly fallback: never;
}

/**
 * json-render's renderers traverse their whole spec on every change. Given one container at a time, they traverse only
 * the containers of an edit. Returns a component that renders a whole spec with `view`.
 */
export function createIncrementalRenderer(
  Renderer: ComponentType<RendererProps>,
  view: ElementComponent,
  { file, projectCode }: SurfaceContext,
): ComponentType<{ spec: PreparedSpec }> {
  const Container = memo(function Container({ spec }: { spec: Spec }): ReactNode {
    const top = spec.elements[spec.root] as TaggedElement;
    const drawn = <Renderer spec={spec} registry={registry} fallback={view as never} />;
    if (!usesProjectCode(top.written())) return drawn;
    // Props are evaluated outside `view`, so an error in a directive or a function would take the parent with it.
    return (
      <NodeTag
        id={top.id}
        file={file}
        type={top.type}
        version={spec}
        explain={(error) => ({ faultFile: projectCode.fileOf?.(error) })}
      >
        {drawn}
      </NodeTag>
    );
  });
  const StubView = ({ element }: ElementProps): ReactNode => (
    <Container spec={(element as UIElement as ContainerStub).spec()} />
  );
  // The renderers look a type up in a plain object, where `constructor` would otherwise be found.
  const inherited = Object.getOwnPropertyNames(Object.prototype).map((name) => [name, view]);
  const registry = Object.fromEntries([...inherited, [STUB_TYPE, StubView]]) as never;

  return function SpecView({ spec: { root, elements } }: { spec: PreparedSpec }): ReactNode {
    const top = Object.hasOwn(elements, root) ? elements[root] : undefined;
    const stub = useMemo(() => top && stubOf(top, elements), [top, elements]);
    return stub && <Container spec={stub.spec()} />;
  };
}
