import { printNode } from '../../document/text-style';
import type { ExportKind } from './capabilities';
import type { Format } from './format';

const FOR_ANY_FORMAT: readonly ExportKind[] = [
  {
    id: 'json',
    title: 'JSON',
    extension: 'json',
    convert: ({ root, text, dialect }) => (dialect ? `${printNode(root)}\n` : text),
  },
  {
    id: 'yaml',
    title: 'YAML',
    extension: 'yaml',
    convert: async ({ root }) => (await import('../../document/yaml/print-yaml')).printYamlFile(root),
  },
];

/** Everything that the entry file can be exported as. */
export function exportsOf(format: Format): ExportKind[] {
  return [...format.exporting.kinds, ...FOR_ANY_FORMAT];
}
