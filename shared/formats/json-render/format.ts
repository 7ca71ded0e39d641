import type { JsonEdit } from '../../document/json-edit';
import { plainValue } from '../../document/plain-json';
import { printBlock, reprint, USUAL_STYLE } from '../../document/text-style';
import type { Project } from '../../package/project';
import { auditTexts, pictureMentions, REFERENCES_BY_PATH } from '../files-by-path';
import { flatStructure } from '../flat/editing';
import { summaryOf } from '../flat/summary';
import type { ExportKind, Format, FormatOptions } from '../format';
import { absorb } from './absorb';
import { appOf, followPart, newPart } from './app';
import { logicOf, paletteOf, sproutOf, suggest } from './authoring';
import { componentSource } from './component-source';
import { detectSurface } from './detect';
import { nested } from './nested';
import { acceptedBy } from './placement-checks';
import { type Definitions, type Surface, surfaceById, SURFACES } from './surfaces';
import { validator } from './validate';
import { type Vocabulary, vocabularyOf } from './vocabulary';

const PRINTED: Partial<Record<Surface['id'], readonly ExportKind[]>> = {
  email: [
    { id: 'html', title: 'HTML email', extension: 'html' },
    { id: 'text', title: 'Plain-text email', extension: 'txt' },
  ],
  pdf: [{ id: 'pdf', title: 'PDF', extension: 'pdf' }],
  image: [
    { id: 'png', title: 'PNG image', extension: 'png' },
    { id: 'svg', title: 'SVG image', extension: 'svg' },
  ],
};

const NESTED: ExportKind = {
  id: 'nested',
  title: 'Nested JSON',
  extension: 'nested.json',
  convert: ({ root }) => `${printBlock(nested(plainValue(root)), USUAL_STYLE)}\n`,
};

export async function loadJsonRender(
  project: Project,
  { surface: chosen, catalog: own }: FormatOptions,
): Promise<Format> {
  const root = project.sources.get(project.entry)?.good.json?.root;
  const id = surfaceById(chosen)?.id ?? (await detectSurface(root ? plainValue(root) : null));
  const surface = surfaceById(id === 'other' && own?.prompt !== undefined ? 'web' : id) as Surface;
  const standard = await surface.load();
  const vocabulary = vocabularyOf(surface, standard, own, root);
  const { components, catalog } = vocabulary;
  const isApp = root !== undefined && appOf(root) !== undefined;
  const structure = flatStructure({
    appOf,
    followPart,
    summaryOf,
    newPart: isApp ? newPart : undefined,
    slotsOf: (type) =>
      type === 'Slot' || (type === 'Head' && surface.id === 'email')
        ? []
        : (components.get(type)?.slots ?? ['children']),
    acceptedBy: (type) => acceptedBy(vocabulary, type),
    sproutOf: (type) => sproutOf(vocabulary, type),
  });
  const asComponent: ExportKind = {
    id: 'tsx',
    title: 'React component',
    extension: 'tsx',
    convert: (document, name) => componentSource(vocabulary, document, name),
  };

  return {
    ...structure,
    id: 'json-render',
    surface: { id: surface.id, choices: SURFACES.map((it) => ({ id: it.id, title: it.title })) },
    takesCode: true,
    frames: surface.frames,
    varies: surface.runs.includes('watch') ? ['colorScheme', 'textScale'] : [],
    catalog,
    palette: paletteOf(vocabulary, isApp),
    wrappers: [...components.values()]
      .filter(({ slots, glyph }) => slots.includes('children') && glyph !== 'module')
      .map(({ type }) => type),
    references: REFERENCES_BY_PATH,
    exports: [...(PRINTED[surface.id] ?? []), asComponent, ...(isApp ? [] : [NESTED])],
    validate: validator(vocabulary),
    audit: auditTexts,
    mentions: pictureMentions,
    logic: (node, address) => logicOf(vocabulary, node, structure.pathOf(node, address), address.length === 1),
    suggest: (place, before) => suggest(vocabulary, place, before),
    absorb,
    prompt: () => promptOf(vocabulary, standard),
    adoptState: (_, moment) =>
      moment
        .filter(({ scope }) => scope === 'state')
        .map(({ key, json }): JsonEdit => ({ op: 'set', path: ['state', key], source: reprint(json) })),
  };
}

function promptOf({ own }: Vocabulary, { schema, components, actions = {} }: Definitions): string {
  return own?.prompt ?? schema.createCatalog({ components, actions } as never).prompt();
}
