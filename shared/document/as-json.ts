import type { JsonDocument } from './json-tree';
import { MAX_TEXT_BYTES, measure, tooLargeAsJson } from './limits';
import { previewValue } from './preview-value';
import { printCompact, printNode } from './text-style';

const MAX_BYTES_PER_UNIT = 3;

/**
 * The JSON that devices and exports get for a YAML file, a patch stream or a script. Throws a `ParseError` if that JSON would
 * be past a limit, so Tendril never packs a module that it refuses to open.
 */
export function printAsJson(document: JsonDocument): string {
  const [root, start] = [previewValue(document.root), document.start];
  const { depths } = measure(root, start);
  // Deep nesting can make the indentation far larger than the content.
  const indented = depths <= MAX_TEXT_BYTES ? `${printNode(root)}\n` : undefined;
  if (indented !== undefined && fits(indented)) return indented;
  const compact = printCompact(root);
  if (!fits(compact)) throw tooLargeAsJson(start);
  return compact;
}

function fits(text: string): boolean {
  return text.length * MAX_BYTES_PER_UNIT <= MAX_TEXT_BYTES || new TextEncoder().encode(text).length <= MAX_TEXT_BYTES;
}
