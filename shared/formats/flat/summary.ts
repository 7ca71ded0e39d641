import { entriesOf, type JsonNode, nodeAt, stringAt } from '../../document/json-tree';

const TELLING_PROPS = ['text', 'label', 'title', 'content', 'placeholder', 'name', 'alt', 'href'];

/** An element's words or, where those are bound, what they are bound to. */
export function summaryOf(element: JsonNode): string {
  const list = stringAt(element, ['repeat', 'statePath']);
  const words = TELLING_PROPS.map((key) => {
    const value = nodeAt(element, ['props', key]);
    return stringAt(value, []) ?? stringAt(entriesOf(value, 'object')[0]?.node, []);
  });
  return words.find(Boolean) ?? (list === undefined ? '' : `each in ${list}`);
}
