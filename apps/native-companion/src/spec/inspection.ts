import { cloneElement, createContext, type ReactElement } from 'react';
import { Pressable, type PressableProps, Text, type ViewStyle } from 'react-native';
import { SELECTION_COLOR } from '../ui/theme';

/** What the editor's inspector asks of this device. */
export interface Inspection {
  readonly isPicking: boolean;
  readonly selected: readonly string[];
}

export const NOT_INSPECTED: Inspection = { isPicking: false, selected: [] };

export const InspectionContext = createContext(NOT_INSPECTED);

/** The outermost view of a component. It gets new props here, since a wrapper view would change the layout. */
export type RootElement = ReactElement<PressableProps>;

/** Unlike a border, an outline takes no room. */
const OUTLINE: ViewStyle = { outlineWidth: 2, outlineOffset: -2, outlineStyle: 'solid', outlineColor: SELECTION_COLOR };

function withStyle(root: RootElement, added: ViewStyle): RootElement {
  const { style } = root.props;
  return cloneElement(root, { style: typeof style === 'function' ? (state) => [style(state), added] : [style, added] });
}

export function outlined(root: RootElement): RootElement {
  return withStyle(root, OUTLINE);
}

/** Makes a tap call `pick` and nothing else. The innermost element under the finger gets the tap. */
export function pickable(root: RootElement, hasChildren: boolean, pick: () => void): RootElement {
  // These two set their own responder props.
  const handlesPresses = root.type === Pressable || root.type === Text;
  const handlers: PressableProps = handlesPresses
    ? { disabled: false, onPress: pick, onLongPress: undefined }
    : { onStartShouldSetResponder: () => true, onResponderRelease: pick };
  // A switch or a text field inside the component would otherwise take the touch natively.
  return cloneElement(root, { ...handlers, pointerEvents: hasChildren ? 'auto' : 'box-only' });
}
