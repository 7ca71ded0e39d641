import type { ComponentType, ReactNode } from 'react';
import type { TaggedElement } from '#shared/formats/json-render/prepare';
import { LabelledBox, NodeTag } from '../kit/node-tag';
import type { SurfaceContext } from './surface';

/** What both interactive renderers hand a component. Only the web's has `on` and `slots`. */
export interface Rendered {
  readonly element: TaggedElement;
  readonly children?: ReactNode;
  readonly slots?: Readonly<Record<string, ReactNode>>;
  readonly emit: (event: string) => unknown;
  readonly on?: (event: string) => object;
}

export type Drawing = ComponentType<Rendered>;

const WORDS = new Set(['Text', 'Heading', 'Paragraph', 'Label']);
const CONTAINERS = new Set(['Stack', 'Grid', 'Row', 'Column', 'Container', 'ScrollContainer', 'SafeArea', 'Pressable']);

function Unknown({ element, emit, slots = {}, children }: Rendered): ReactNode {
  return (
    <LabelledBox type={element.type} props={element.props} onPress={element.on?.press && (() => emit('press'))}>
      {children}
      {Object.entries(slots).map(([name, content]) => (
        <LabelledBox key={name} type={name} props={{}}>
          {content}
        </LabelledBox>
      ))}
    </LabelledBox>
  );
}

/**
 * One component that draws every element: it marks the node, logs its events, and routes its pictures through the host.
 * `drawingOf` gives the real component, if there is one.
 */
export function elementView(
  { dispatcher, media, file }: SurfaceContext,
  drawingOf: (element: TaggedElement) => Drawing | undefined,
): Drawing {
  return function ElementView(given: Rendered): ReactNode {
    const { element, on } = given;
    const { id, type, props, children = [] } = element;
    const drawing = { View: drawingOf(element) ?? Unknown };
    const emit = (event: string): void => void dispatcher.emit(element, event, given.emit);
    const hasPicture = typeof props.src === 'string' && props.src !== '' && drawing.View !== Unknown;
    const shown = hasPicture ? { ...element, props: { ...props, src: media.imageUrl(String(props.src)) } } : element;
    return (
      <NodeTag
        id={id}
        file={file}
        type={type}
        version={element}
        isWords={WORDS.has(type)}
        isEmpty={CONTAINERS.has(type) && children.length === 0}
      >
        <drawing.View
          {...given}
          element={shown}
          emit={emit}
          on={on && ((event) => ({ ...on(event), emit: () => emit(event) }))}
        />
      </NodeTag>
    );
  };
}
