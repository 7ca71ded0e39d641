const HOOK_ORDER = 'It called different hooks than in its last render. A hook must not depend on a condition.';
const NOT_A_COMPONENT = 'It renders something that is not a component. Check that each import exists.';

/** The causes of the errors that a component can make React throw, by React's number for them. */
const CAUSES = new Map<string, (args: readonly string[]) => string>([
  ['31', ([found]) => `It was given an object where text or an element belongs (${found}).`],
  ['60', () => 'An element has both children and dangerouslySetInnerHTML.'],
  ['61', () => 'dangerouslySetInnerHTML must be an object with __html.'],
  ['62', () => 'The style of an element must be an object, not a string.'],
  ['65', ([tag]) => `“${tag}” is not a valid tag.`],
  ['130', ([found]) => `${NOT_A_COMPONENT} React found ${found}.`],
  ['137', ([tag]) => `The element <${tag}> cannot have children.`],
  ['143', () => 'A component that takes exactly one child element was given something else.'],
  ['185', () => 'It keeps updating its state in an effect, without end.'],
  ['231', ([name, type]) => `${name} must be a function, not a ${type}.`],
  ['284', () => 'A ref must be a function or a ref object.'],
  ['299', () => 'The container of a portal or a root is not an element.'],
  ['300', () => HOOK_ORDER],
  ['301', () => 'It sets its state while rendering, without end.'],
  ['306', () => NOT_A_COMPONENT],
  ['310', () => HOOK_ORDER],
  ['311', () => HOOK_ORDER],
  ['321', () => 'It called a hook outside the body of a component.'],
  ['438', ([found]) => `use() takes a promise or a context, not ${found}.`],
  ['482', () => 'It is an async component, which runs only on a server.'],
  ['525', () => 'It renders an element from another copy of React.'],
]);

/** React's production build gives a number in place of a message. Other messages are returned as they are. */
export function readableMessage(message: string): string {
  const [, code, query] = /^Minified React error #(\d+); visit [^\s?]+(\?\S*)?/.exec(message) ?? [];
  if (code === undefined) return message;
  const args = new URLSearchParams(query).getAll('args[]');
  return CAUSES.get(code)?.(args) ?? `React stopped with the error that react.dev/errors/${code} describes.`;
}
