import type { ComponentType, ReactNode } from 'react';
import type { TaggedElement } from '#shared/formats/json-render/prepare';
import { LabelledBox, NodeTag } from '../kit/node-tag';
import type { SurfaceContext } from './surface';

/** The props that the web and native renderers pass to a component. Only the web's has `on` and `slots`. */
export interface ElementProps {
  readonly element: TaggedElement;
  readonly children?: ReactNode;
  readonly slots?: Readonly<Record<string, ReactNode>>;
  readonly emit: (event: string) => unknown;
  readonly on?: (event: string) => object;
}

export type ElementComponent = ComponentType<ElementProps>;

const TEXT_TYPES = new Set(['Text', 'Heading', 'Paragraph', 'Label']);
const CONTAINERS = new Set(['Stack', 'Grid', 'Row', 'Column', 'Container', 'ScrollContainer', 'SafeArea', 'Pressable']);

function Unknown({ element, emit, slots = {}, children }: ElementProps): ReactNode {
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
 * Creates the component that renders every element: it tags the node, logs its events, and resolves its image URLs.
 * `componentFor` gives the real component, if there is one.
 */
export function createElementView(
  { dispatcher, media, file }: SurfaceContext,
  componentFor: (element: TaggedElement) => ElementComponent | undefined,
): ElementComponent {
  return function ElementView(elementProps: ElementProps): ReactNode {
    const { element, on } = elementProps;
    const { id, type, props, children = [] } = element;
    const component = { View: componentFor(element) ?? Unknown };
    const emit = (event: string): void => void dispatcher.emit(element, event, elementProps.emit);
    const hasImage = typeof props.src === 'string' && props.src !== '' && component.View !== Unknown;
    const resolvedElement = hasImage
      ? { ...element, props: { ...props, src: media.imageUrl(String(props.src)) } }
      : element;
    return (
      <NodeTag
        id={id}
        file={file}
        type={type}
        version={element}
        isText={TEXT_TYPES.has(type)}
        isEmpty={CONTAINERS.has(type) && children.length === 0}
      >
        <component.View
          {...elementProps}
          element={resolvedElement}
          emit={emit}
          on={on && ((event) => ({ ...on(event), emit: () => emit(event) }))}
        />
      </NodeTag>
    );
  };
}
