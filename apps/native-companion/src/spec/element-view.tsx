import { type ComponentRenderProps, standardComponents } from '@json-render/react-native';
import { type ReactNode, useContext } from 'react';
import { ErrorBoundary } from './error-boundary';
import { InspectionContext, outlined, pickable, type RootElement } from './inspection';
import { labelledBox } from './labelled-box';
import { useSession } from './session-context';
import type { TaggedElement } from './tagged-element';
import { useLoggedEmit } from './use-logged-emit';

type Draw = (props: ComponentRenderProps) => RootElement;

/** Each is a plain function that returns one view. */
const STANDARD = new Map(Object.entries(standardComponents as Record<string, Draw>));

const drawUnknown: Draw = ({ element, children, emit }) => {
  const texts = Object.values(element.props).filter((value) => typeof value === 'string');
  const onPress = element.on?.press && (() => emit('press'));
  return labelledBox({ label: element.type, detail: texts.join(' · '), onPress, children });
};

/** Draws every element of a spec. */
export function ElementView(props: ComponentRenderProps): ReactNode {
  const { connection } = useSession();
  const element = props.element as TaggedElement;
  const { id, type } = element;
  // The key mounts a component anew when an edit changes its type, since each type calls other hooks.
  return (
    <ErrorBoundary
      key={type}
      resetKey={element}
      fallback={(message) => <FailedElement element={element} message={message} />}
      onError={(message) => connection.log('error', `${type} “${id}” failed: ${message}`)}
    >
      <DrawnElement {...props} element={element} />
    </ErrorBoundary>
  );
}

function DrawnElement({ element, ...rest }: ComponentRenderProps & { readonly element: TaggedElement }): ReactNode {
  const session = useSession();
  const emit = useLoggedEmit(element);
  const draw = STANDARD.get(element.type);
  const { src } = element.props;
  const props = draw && typeof src === 'string' ? { ...element.props, src: session.pictureUrl(src) } : element.props;
  // Called as a function, the component gives its outermost view, which the inspector needs.
  const root = (draw ?? drawUnknown)({ ...rest, element: { ...element, props }, emit });
  return useInspected(element, root);
}

function FailedElement({ element, message }: { readonly element: TaggedElement; readonly message: string }): ReactNode {
  return useInspected(element, labelledBox({ label: `${element.type} failed`, detail: message, isFault: true }));
}

function useInspected({ id, children = [] }: TaggedElement, root: RootElement): RootElement {
  const { connection } = useSession();
  const { isPicking, selected } = useContext(InspectionContext);
  const shown = selected.includes(id) ? outlined(root) : root;
  return isPicking ? pickable(shown, children.length > 0, () => connection.pick(id)) : shown;
}
