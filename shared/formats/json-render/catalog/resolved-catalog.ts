import { z } from 'zod';
import { lazy } from '../../../util/memoize';
import { isObject, type Json, type JsonObject } from '../../../document/plain-json';
import type { CustomCatalog } from '../../../protocol/setup';
import { type Catalog, type ComponentKind, field, withHints, options, section } from '../../interface/catalog';
import { commonBindings, isExpression } from '../../flat/bindings';
import { CONDITION, pointer } from '../../flat/conditions';
import type { Actions } from '../../flat/events';
import { CSS_COLOR, guessPaletteEntry } from '../../forms/prop-hints';
import { humanize } from '../../../util/words';
import { actionsOf } from './actions';
import { exampleOf } from './examples';
import { propsOf } from './fit';
import type { ComponentDefinition, CatalogDefinitions, Surface } from './surfaces';
import type { Usage } from './usage';

export interface CatalogComponent extends ComponentKind {
  /** An `inferred` component is known only from how the spec uses it. */
  readonly origin: 'standard' | 'project' | 'inferred';
  readonly props: z.ZodObject;
  readonly slots: readonly string[];
  readonly events: readonly string[];
  readonly example: JsonObject;
}

/** All components and actions available to one project's spec. */
export interface ResolvedCatalog {
  readonly surface: Surface;
  readonly projectCatalog: CustomCatalog | undefined;
  readonly components: ReadonlyMap<string, CatalogComponent>;
  readonly actions: Actions;
  readonly catalog: Catalog;
}

/**
 * The component, if a catalog lists all its props. Undefined for one that only a registry names or that takes any prop.
 */
export function describedComponent(
  { components, projectCatalog }: ResolvedCatalog,
  type: string,
): CatalogComponent | undefined {
  const component = components.get(type);
  const own = projectCatalog?.components.find((it) => it.type === type);
  const isListed = own
    ? own.props?.properties !== undefined && !own.props.additionalProperties
    : component?.origin !== 'inferred';
  return isListed ? component : undefined;
}

const REPEAT = section(
  'Repeat',
  options({
    statePath: withHints(z.union([z.string(), z.looseObject({ $item: pointer('Field') })]), {
      label: 'For each in',
      isLiteral: true,
      help: 'A list in the state. The children are drawn once for each item.',
    }),
    key: pointer('Key field'),
  }),
);

const NEXT_COMPONENTS: CatalogDefinitions['components'] = {
  Slot: { props: z.object({}), description: 'Where a layout shows the page.' },
  Link: {
    props: z.object({
      href: z.string(),
      label: z.string().nullable(),
      className: z.string().nullable(),
      replace: z.boolean().nullable(),
      prefetch: z.boolean().nullable(),
    }),
    slots: ['default'],
    events: ['press'],
    description: 'Goes to another route.',
    example: { href: '/', label: 'Home' },
  },
};

const literal = (label: string): z.ZodType => withHints(z.string(), { label, isLiteral: true });
const titles = withHints(
  options({
    default: literal('Title'),
    template: withHints(literal('Template'), { help: 'A page’s own title takes the place of %s.' }),
  }),
  {},
);
const metadata = (title: z.ZodType): z.ZodType => options({ title, description: literal('Description') }).optional();

const APP_PARTS: readonly ComponentKind[] = [
  {
    type: 'App',
    title: 'App',
    description: 'A Next.js app.',
    glyph: 'module',
    schema: z.looseObject({ metadata: metadata(z.union([titles, literal('Title')])) }),
  },
  {
    ...{
      type: 'Route',
      title: 'Route',
      description: 'A page at an address, such as /about or /blog/[slug].',
      glyph: 'document',
    },
    schema: z.looseObject({
      metadata: metadata(z.union([z.string(), z.looseObject({ absolute: literal('Whole title') })])),
      layout: literal('Layout').optional(),
      loader: withHints(literal('Loader'), {
        help: 'The function that fetches its data. A mock of that name answers in the preview.',
      }).optional(),
    }),
  },
  {
    type: 'Layout',
    title: 'Layout',
    description: 'Content that several routes share around their page.',
    glyph: 'navigation',
    schema: z.looseObject({}),
  },
];

function shapesOf(
  type: string,
  definition: ComponentDefinition,
  canRepeat: boolean,
): Pick<CatalogComponent, 'props' | 'schema' | 'example'> {
  const props = propsOf(definition);
  const schema = z.looseObject({
    props: withHints(props, { isOpen: true, addLabel: 'Add property' }),
    visible: field('Show when', CONDITION).optional(),
    ...(canRepeat && { repeat: REPEAT.optional() }),
  });
  const given = z.record(z.string(), z.json()).safeParse(definition.example).data ?? {};
  return { props, schema, example: exampleOf(type, props, given) };
}

function component(
  type: string,
  definition: ComponentDefinition,
  origin: CatalogComponent['origin'],
): CatalogComponent {
  const slots = (definition.slots ?? []).map((name) => (name === 'default' ? 'children' : name));
  // Most of these are never needed, and building them all would slow down opening a project.
  const shapes = lazy(() => shapesOf(type, definition, slots.includes('children')));
  return {
    type,
    origin,
    slots,
    title: humanize(type),
    events: definition.events ?? [],
    description: definition.description?.split(/(?<=\.) /)[0] ?? '',
    glyph: guessPaletteEntry(type, slots.length > 0).glyph,
    get props() {
      return shapes().props;
    },
    get schema() {
      return shapes().schema;
    },
    get example() {
      return shapes().example;
    },
  };
}

/** Infers definitions for unknown components from how the spec uses them. */
function inferDefinitions({ unknown }: Usage, known: ReadonlyMap<string, unknown>): Map<string, ComponentDefinition> {
  const undescribed = [...unknown].filter(([type]) => !known.has(type));
  const schemaFor = (value: Json): z.ZodType =>
    (typeof value === 'boolean' ? z.union([z.boolean(), z.unknown()]) : z.unknown()).nullable();
  return new Map(
    undescribed.map(([type, { example, events, hasChildren }]) => [
      type,
      {
        props: z.object(Object.fromEntries(Array.from(example, ([key, value]) => [key, schemaFor(value)]))),
        slots: hasChildren ? ['default'] : [],
        events: [...new Set([...events, 'press', 'change'])],
        description: 'Known only from how this spec uses it.',
        example: Object.fromEntries([...example].filter(([, value]) => !isObject(value))),
      },
    ]),
  );
}

function fromJsonSchema(schema: Record<string, unknown>): z.ZodType {
  try {
    return z.fromJSONSchema(schema);
  } catch {
    return z.looseObject({});
  }
}

const UNKNOWN: ComponentDefinition = {
  props: z.object({}),
  slots: ['default'],
  events: ['press', 'change'],
  description: 'This type is in no catalog that Tendril was given.',
};

/** Returns a test for whether a catalog describes a type. A project's catalog is assumed to be complete. */
export function isDescribed(
  surface: Surface,
  standard: CatalogDefinitions,
  projectCatalog: CustomCatalog | undefined,
): (type: string) => boolean {
  if (projectCatalog?.prompt !== undefined) return () => true;
  const standardTypes = Object.keys(standard.components);
  const projectTypes = (projectCatalog?.components ?? [])
    .map(({ type }) => type)
    .filter((type) => !standardTypes.includes(type));
  const types = new Set([...(surface.id === 'other' ? [] : standardTypes), ...projectTypes]);
  return (type) => types.has(type);
}

export function resolveCatalog(
  surface: Surface,
  standard: CatalogDefinitions,
  projectCatalog: CustomCatalog | undefined,
  usage: Usage,
): ResolvedCatalog {
  const { isApp } = usage;
  const hasProjectCatalog = projectCatalog?.prompt !== undefined;
  const components = new Map<string, CatalogComponent>();
  const add = (origin: CatalogComponent['origin'], definitions: Iterable<[string, ComponentDefinition]>): void => {
    for (const [type, definition] of definitions) components.set(type, component(type, definition, origin));
  };
  if (surface.id !== 'other' && !hasProjectCatalog) add('standard', Object.entries(standard.components));
  for (const { type, props = {}, ...rest } of projectCatalog?.components ?? []) {
    const isStandard = Object.hasOwn(standard.components, type);
    if (hasProjectCatalog || !isStandard)
      add(isStandard ? 'standard' : 'project', [[type, { ...rest, props: fromJsonSchema(props) }]]);
  }
  if (isApp) add('standard', Object.entries(NEXT_COMPONENTS));
  add('inferred', inferDefinitions(usage, components));

  const projectActions = (projectCatalog?.actions ?? []).map(
    ({ type, params, description }) => [type, { description, params: fromJsonSchema(params) }] as const,
  );
  const actions = actionsOf(surface, { ...standard.actions, ...Object.fromEntries(projectActions) }, isApp);
  const unknown = { ...component('', UNKNOWN, 'inferred'), title: 'Unknown component' };
  const catalog: Catalog = {
    kinds: [...components.values()],
    actions: actions.kinds.filter(({ type }) => type !== ''),
    errorCodes: ['failed', 'timeout', 'unauthorized', 'notFound'],
    exampleExpression: '/form/name, or { "$state": "/count", "gt": 1 }',
    icons: [],
    colors: CSS_COLOR.keywords,
    kindOf: (type) =>
      components.get(type) ?? (isApp ? APP_PARTS.find((part) => part.type === type) : undefined) ?? unknown,
    isBinding: isExpression,
    bindingsFor: commonBindings,
  };
  return { surface, projectCatalog, components, actions, catalog };
}
