import { EditRefused, type JsonEdit } from '../../../document/json-edit';
import { type JsonDocument, type JsonPath, nodeAt, stringAt } from '../../../document/json-tree';
import { printBlock, styleOf } from '../../../document/text-style';
import type { Project } from '../../../package/project';
import type { PaletteItem } from '../../interface/authoring';
import { uniqueName } from '../../refactoring/names';
import type { Address } from '../../interface/outline';
import { kindOf } from '../catalog/catalog';
import { placeComponent } from '../structure/edits';
import { withFreshIds } from '../structure/fresh-ids';
import { componentAt } from '../structure/outline';
import { typeOf } from '../structure/slots';
import { BLOCKS } from './blocks';
import { mentionsOf } from './mentions';
import { isFullComponent, type Starter, STARTERS } from './starters';

const BASICS = ['text', 'image', 'button', 'vstack', 'hstack', 'list'];

const COMPONENTS = Object.entries(STARTERS).flatMap(([group, starters]) =>
  Object.entries(starters).map(([type, starter]) => {
    const { title, description, glyph } = kindOf(type);
    return { id: type, type, group, title, description, glyph, ...starter };
  }),
);

export const PALETTE: readonly (PaletteItem & Starter)[] = [
  ...BASICS.flatMap((type) => COMPONENTS.filter(({ id }) => id === type)).map((item) => ({ ...item, group: 'Basics' })),
  ...BLOCKS.map((block) => ({ ...block, group: 'Blocks' })),
  ...COMPONENTS.filter(({ type }) => !BASICS.includes(type)),
];

const ADDED_IN_1_2 = new Set(['chart', 'web']);

/** Inserts a palette item with unique ids and state keys, so that it works at once and clashes with nothing. */
export function insertItem(document: JsonDocument, itemId: string, to: Address, project: Project): JsonEdit[] {
  const item = PALETTE.find(({ id }) => id === itemId);
  if (!item) throw new EditRefused(`The palette has no “${itemId}”.`);
  const style = styleOf(document);
  let source = withFreshIds(
    printBlock({ id: item.id, type: item.type, ...item.members }, style, isFullComponent),
    project,
    'clashing',
  );

  const edits: JsonEdit[] = [];
  for (const [wanted, initial] of Object.entries(item.state ?? {})) {
    const key = uniqueName(wanted, (name) => mentionsOf(project).some((it) => it.kind === 'state' && it.name === name));
    source = source.replaceAll(`\${${wanted}}`, `\${${key}}`).replaceAll(`"${wanted}":`, `"${key}":`);
    edits.push({
      op: 'set',
      path: [...enclosingModulePath(document, to), 'state', key],
      source: printBlock(initial, style),
    });
  }
  if (ADDED_IN_1_2.has(item.type) && /^1\.[01]\b/.test(stringAt(document.root, ['version']) ?? '')) {
    edits.push({ op: 'set', path: ['version'], source: '"1.2"' });
  }
  return [...edits, placeComponent(document, to, source)];
}

function enclosingModulePath({ root }: JsonDocument, address: Address): JsonPath {
  const paths = address.slice(1).map((_, depth) => componentAt(root, address.slice(0, depth + 1)).path);
  const path = paths.findLast((candidate) => typeOf(nodeAt(root, candidate) ?? root) === 'module');
  if (!path) throw new EditRefused('This component needs state, so it must go inside a module.');
  return path;
}
