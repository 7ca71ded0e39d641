import type { JsonEdit } from '../../document/json-edit';
import { type JsonNode, stringAt } from '../../document/json-tree';
import { memoize } from '../../util/memoize';
import { plainValue } from '../../document/plain-json';
import { previewValue } from '../../document/preview-value';
import { printBlock, prettyPrint, DEFAULT_STYLE } from '../../document/text-style';
import type { Project } from '../../package/project';
import type { CustomCatalog } from '../../protocol/setup';
import { isTimeline } from '../detection';
import { defineFormat } from '../kit/define-format';
import { flatStructure } from '../flat/editing';
import { summaryOf } from '../flat/summary';
import type { ExportKind } from '../interface/capabilities';
import type { Format, FormatOptions } from '../interface/format';
import { importText } from './import-text';
import { appOf, followPart, newPart } from './app';
import { followKey, logicOf, paletteOf, templateFor, suggest } from './authoring';
import { componentSource } from './component-source';
import { detectSurface } from './detect';
import { nested } from './nested';
import { acceptedBy } from './validation/placement-checks';
import { type Surface, surfaceById, SURFACES } from './catalog/surfaces';
import { isSameUsage, type Usage, usageOf } from './catalog/usage';
import { validator } from './validation/validate';
import { isDescribed, type ResolvedCatalog, resolveCatalog } from './catalog/resolved-catalog';

const RENDERED_EXPORTS: Partial<Record<Surface['id'], readonly ExportKind[]>> = {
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
  convert: ({ root }) => `${printBlock(nested(plainValue(root)), DEFAULT_STYLE)}\n`,
};

export async function loadJsonRender(
  project: Project,
  { surface: chosen, surfaceBefore, catalog: offered }: FormatOptions,
): Promise<Format> {
  const root = rootOf(project);
  if (root && isTimeline(root)) return (await import('./timeline/format')).timelineFormat(root, offered);
  const projectCatalog = isForOtherSurface(offered, root) ? undefined : offered;
  const surface = surfaceById(chosen) ?? (await surfaceFor(root, projectCatalog, surfaceById(surfaceBefore)));
  const standard = await surface.load();
  const described = isDescribed(surface, standard, projectCatalog);

  const formatFor = (usage: Usage): Format => {
    const updated = memoize((edited: JsonNode): Format | undefined => {
      const now = usageOf(edited, described, usage);
      return isSameUsage(now, usage) ? undefined : formatFor(now);
    });
    return {
      ...formatOf(resolveCatalog(surface, standard, projectCatalog, usage), usage.isApp),
      updatedFor: (later) => {
        const edited = rootOf(later);
        return edited && updated(edited);
      },
    };
  };
  return formatFor(usageOf(root, described));
}

/** An app's emails and PDFs inherit its settings, but are not drawn with its web, native or video components. */
function isForOtherSurface(projectCatalog: CustomCatalog | undefined, root: JsonNode | undefined): boolean {
  if (projectCatalog?.platform === 'video') return true;
  const rootType = stringAt(root, ['elements', stringAt(root, ['root']) ?? '', 'type']);
  const surface = SURFACES.find((it) => it.root !== undefined && it.root === rootType);
  const { platform, components = [] } = projectCatalog ?? {};
  if (!surface || platform === undefined || platform === surface.id) return false;
  return components.length > 0 && !components.some(({ type }) => type === rootType);
}

/** The packages that a project's components import say more than the spec's names and props. */
async function surfaceFor(
  root: JsonNode | undefined,
  projectCatalog: CustomCatalog | undefined,
  before: Surface | undefined,
): Promise<Surface> {
  const platform = projectCatalog?.components.length ? projectCatalog.platform : undefined;
  const detected = await detectSurface(root ? plainValue(root) : null, before);
  // A registry with no catalog may leave out components, whose props are then checked against no catalog.
  const isUndescribed = detected === 'other' && projectCatalog?.prompt === undefined;
  if (isUndescribed && (platform ?? 'web') === 'web') return surfaceById('other') as Surface;
  return surfaceById(platform ?? (detected === 'other' ? 'web' : detected)) as Surface;
}

/** A script's unknown values say nothing of its catalog, so they are left out. */
function rootOf({ sources, entry }: Project): JsonNode | undefined {
  const root = sources.get(entry)?.good.json?.root;
  return root && previewValue(root);
}

function formatOf(resolvedCatalog: ResolvedCatalog, isApp: boolean): Format {
  const { surface, components, catalog } = resolvedCatalog;
  const structure = flatStructure({
    appOf,
    followPart,
    summaryOf,
    newPart: isApp ? newPart : undefined,
    slotsOf: (type) =>
      type === 'Slot' || (type === 'Head' && surface.id === 'email')
        ? []
        : (components.get(type)?.slots ?? ['children']),
    acceptedBy: (type) => acceptedBy(resolvedCatalog, type),
    templateFor: (type) => templateFor(resolvedCatalog, type),
  });
  const asComponent: ExportKind = {
    id: 'tsx',
    title: 'React component',
    extension: 'tsx',
    convert: (document, name) => componentSource(resolvedCatalog, document, name),
  };

  return defineFormat({
    id: 'json-render',
    catalog,
    structure,
    authoring: {
      palette: paletteOf(resolvedCatalog, isApp),
      wrappers: [...components.values()]
        .filter(({ slots, glyph }) => slots.includes('children') && glyph !== 'module')
        .map(({ type }) => type),
      takesCode: true,
      usesCode: resolvedCatalog.projectCatalog !== undefined,
      logic: (node, address) => logicOf(resolvedCatalog, node, structure.pathOf(node, address), address.length === 1),
      suggest: (location, before) => suggest(resolvedCatalog, location, before),
      importText,
      prompt: () => promptOf(resolvedCatalog),
    },
    validation: { validate: validator(resolvedCatalog) },
    refactoring: { followKey },
    preview: {
      surface: { id: surface.id, choices: SURFACES.map(({ id, title }) => ({ id, title })) },
      frames: surface.frames,
      varies: surface.runs.includes('watch') ? ['colorScheme', 'textScale'] : [],
      ...(surface.pictureTypes && { pictureTypes: surface.pictureTypes }),
    },
    exporting: {
      kinds: [...(RENDERED_EXPORTS[surface.id] ?? []), asComponent, ...(isApp ? [] : [NESTED])],
      adoptState: (_, snapshot) =>
        snapshot
          .filter(({ scope }) => scope === 'state')
          .map(({ key, json }): JsonEdit => ({ op: 'set', path: ['state', key], source: prettyPrint(json) })),
    },
  });
}

function promptOf({ projectCatalog, standard }: ResolvedCatalog): string {
  const { schema, components, actions = {} } = standard;
  return projectCatalog?.prompt ?? schema.createCatalog({ components, actions } as never).prompt();
}
