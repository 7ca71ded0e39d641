import type { JsonEdit } from '../../document/json-edit';
import type { JsonNode } from '../../document/json-tree';
import { memoize } from '../../document/memoize';
import { plainValue } from '../../document/plain-json';
import { printBlock, reprint, USUAL_STYLE } from '../../document/text-style';
import type { Project } from '../../package/project';
import { auditTexts, pictureMentions, REFERENCES_BY_PATH } from '../files-by-path';
import { flatStructure } from '../flat/editing';
import { summaryOf } from '../flat/summary';
import type { ExportKind, Format, FormatOptions } from '../format';
import { absorb } from './absorb';
import { appOf, followPart, newPart } from './app';
import { followKey, logicOf, paletteOf, sproutOf, suggest } from './authoring';
import { componentSource } from './component-source';
import { detectSurface } from './detect';
import { nested } from './nested';
import { acceptedBy } from './placement-checks';
import { type Definitions, type Surface, surfaceById, SURFACES } from './surfaces';
import { isSameUsage, type Usage, usageOf } from './usage';
import { validator } from './validate';
import { isDescribed, type Vocabulary, vocabularyOf } from './vocabulary';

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
  { surface: chosen, surfaceBefore, catalog: own }: FormatOptions,
): Promise<Format> {
  const root = rootOf(project);
  const id =
    surfaceById(chosen)?.id ?? (await detectSurface(root ? plainValue(root) : null, surfaceById(surfaceBefore)));
  const surface = surfaceById(id === 'other' && own?.prompt !== undefined ? 'web' : id) as Surface;
  const standard = await surface.load();
  const described = isDescribed(surface, standard, own);

  const formatFor = (usage: Usage): Format => {
    const updated = memoize((edited: JsonNode): Format | undefined => {
      const now = usageOf(edited, described, usage);
      return isSameUsage(now, usage) ? undefined : formatFor(now);
    });
    return {
      ...formatOf(vocabularyOf(surface, standard, own, usage), standard, usage.isApp),
      updatedFor: (later) => {
        const edited = rootOf(later);
        return edited && updated(edited);
      },
    };
  };
  return formatFor(usageOf(root, described));
}

function rootOf({ sources, entry }: Project): JsonNode | undefined {
  return sources.get(entry)?.good.json?.root;
}

function formatOf(vocabulary: Vocabulary, standard: Definitions, isApp: boolean): Format {
  const { surface, components, catalog } = vocabulary;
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
    pictureTypes: surface.pictureTypes,
    validate: validator(vocabulary),
    audit: auditTexts,
    mentions: pictureMentions,
    logic: (node, address) => logicOf(vocabulary, node, structure.pathOf(node, address), address.length === 1),
    suggest: (place, before) => suggest(vocabulary, place, before),
    absorb,
    followKey,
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
