import { entriesOf, type JsonNode, nodeAt, stringAt } from '../../document/json-tree';

const SUMMARY_PROPS = ['text', 'label', 'title', 'content', 'placeholder', 'name', 'alt', 'href'];

/** An element's text or, if the text is bound, what it is bound to. */
export function summaryOf(element: JsonNode): string {
  const list = stringAt(element, ['repeat', 'statePath']);
  const texts = SUMMARY_PROPS.map((key) => {
    const value = nodeAt(element, ['props', key]);
    return stringAt(value, []) ?? stringAt(entriesOf(value, 'object')[0]?.node, []);
  });
  return texts.find(Boolean) ?? (list === undefined ? '' : `each in ${list}`);
}
