import { type ComponentType, type ReactNode, Suspense } from 'react';
import type { JsonObject } from '#shared/document/plain-json';
import { callsProjectCode, directiveAmong, withDirectivesAsText } from '#shared/formats/json-render/code/directives';
import { writtenComponent } from '#shared/formats/json-render/code/component-origins';
import type { TaggedElement } from '#shared/formats/json-render/prepare';
import { memoize } from '#shared/util/memoize';
import { messageOf } from '../../common/error-message';
import { type FaultDetails, LabelledBox, NodeTag } from '../kit/node-tag';
import type { LoadedProjectCode } from './project-code';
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

function Unknown({ element, emit, slots = {}, fault, children }: ElementProps & { fault?: string }): ReactNode {
  return (
    <LabelledBox
      type={element.type}
      props={element.props}
      fault={fault}
      onPress={element.on?.press && (() => emit('press'))}
    >
      {children}
      {Object.entries(slots).map(([name, content]) => (
        <LabelledBox key={name} type={name} props={{}}>
          {content}
        </LabelledBox>
      ))}
    </LabelledBox>
  );
}

/** Whether an element's props call a directive or a `$computed` function. */
export const usesProjectCode = memoize(({ props }: JsonObject): boolean => callsProjectCode(props));

function adviceFor(error: unknown, { props }: TaggedElement, own: object, code: LoadedProjectCode): string | undefined {
  const directive = Object.values(props)
    .map((value) => directiveAmong(Object.keys(value ?? {})))
    .find((name) => name !== undefined);
  if (directive !== undefined) return `Nothing evaluated ${directive}. Name its module under Use Your Own Catalog.`;
  const component = writtenComponent(own);
  const text = typeof component === 'function' ? Function.prototype.toString.call(component) : '';
  const needsProvider = /provider|context/i.test(messageOf(error)) || text.includes('useContext');
  return needsProvider && !code.wrapper
    ? 'If it needs a provider, name a wrapper under Use Your Own Catalog.'
    : undefined;
}

/**
 * Creates the component that renders every element: it tags the node, logs its events, and resolves its image URLs.
 * The project's own component comes first, then `standardFor`, then the project's fallback.
 */
export function createElementView(
  { dispatcher, media, file, projectCode }: SurfaceContext,
  standardFor: (element: TaggedElement) => ElementComponent | undefined,
): ElementComponent {
  const ownComponents = new Map(Object.entries(projectCode.registry?.components ?? {}));
  const registryFault = projectCode.failures?.get('registry');

  return function ElementView(elementProps: ElementProps): ReactNode {
    const { element, on } = elementProps;
    const { id, type, children = [] } = element;
    const standard = ownComponents.has(type) ? undefined : standardFor(element);
    const own = standard ? undefined : (ownComponents.get(type) ?? projectCode.fallback);
    const component = { View: (own as ElementComponent | undefined) ?? standard ?? Unknown };
    const emit = (event: string): void => void dispatcher.emit(element, event, elementProps.emit);

    // The project's own component may read such an object itself.
    const showsDirectives = standard !== undefined && usesProjectCode(element.written());
    let props = showsDirectives ? (withDirectivesAsText(element.props as JsonObject) as JsonObject) : element.props;
    if (typeof props.src === 'string' && props.src !== '' && component.View !== Unknown)
      props = { ...props, src: media.imageUrl(props.src) };

    const explain = (error: unknown): FaultDetails => ({
      faultFile: projectCode.fileOf?.(error, own),
      advice: own && adviceFor(error, element, own, projectCode),
    });
    const drawn = (
      <component.View
        {...elementProps}
        // A component that was written for `defineRegistry` takes `props`, and a fallback often takes `type`.
        {...(own && { props })}
        {...(own && !ownComponents.has(type) && { type })}
        {...(component.View === Unknown && { fault: registryFault })}
        element={props === element.props ? element : { ...element, props }}
        emit={emit}
        on={on && ((event) => ({ ...on(event), emit: () => emit(event) }))}
      />
    );
    return (
      <NodeTag
        id={id}
        file={file}
        type={type}
        version={element}
        explain={explain}
        isText={TEXT_TYPES.has(type)}
        isEmpty={CONTAINERS.has(type) && children.length === 0}
      >
        {own ? <Suspense>{drawn}</Suspense> : drawn}
      </NodeTag>
    );
  };
}
