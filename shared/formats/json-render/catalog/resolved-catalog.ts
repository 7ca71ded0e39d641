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
import { APP_PARTS, NEXT_COMPONENTS } from './app-components';
import { exampleOf } from './examples';
import { misfitsOf, propsOf } from './fit';
import type { ComponentDefinition, CatalogDefinitions, Surface } from './surfaces';
import type { ComponentUsage, Usage } from './usage';

/** What is known well enough to report a mistake against it. */
interface Checks {
  /** `all` means that any other prop is a mistake, and `values` that other props may exist. */
  readonly props: 'all' | 'values' | 'none';
  readonly events: boolean;
}

export interface CatalogComponent extends ComponentKind {
  /** An `inferred` component is known only from how the spec uses it. */
  readonly origin: 'standard' | 'project' | 'inferred';
  readonly checks: Checks;
  readonly props: z.ZodObject;
  readonly slots: readonly string[];
  readonly events: readonly string[];
  readonly example: JsonObject;
}

/** All components and actions available to one project's spec. */
export interface ResolvedCatalog {
  readonly surface: Surface;
  readonly standard: CatalogDefinitions;
  readonly projectCatalog: CustomCatalog | undefined;
  readonly components: ReadonlyMap<string, CatalogComponent>;
  readonly actions: Actions;
  readonly catalog: Catalog;
}

/** The component, if a catalog lists all its props. */
export function describedComponent({ components }: ResolvedCatalog, type: string): CatalogComponent | undefined {
  const component = components.get(type);
  return component?.checks.props === 'all' ? component : undefined;
}

const FULL_CHECKS: Checks = { props: 'all', events: true };
const NO_CHECKS: Checks = { props: 'none', events: false };
/** Offered for a component whose events nobody listed. */
const COMMON_EVENTS = ['press', 'change'];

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
  checks: Checks,
): CatalogComponent {
  const slots = (definition.slots ?? []).map((name) => (name === 'default' ? 'children' : name));
  // Most of these are never needed, and building them all would slow down opening a project.
  const shapes = lazy(() => shapesOf(type, definition, slots.includes('children')));
  return {
    type,
    origin,
    checks,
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

/** A definition from how the spec uses a component. */
function inferDefinition({ example, events, hasChildren }: ComponentUsage): ComponentDefinition {
  const schemaFor = (value: Json): z.ZodType =>
    (typeof value === 'boolean' ? z.union([z.boolean(), z.unknown()]) : z.unknown()).nullable();
  return {
    props: z.object(Object.fromEntries(Array.from(example, ([key, value]) => [key, schemaFor(value)]))),
    slots: hasChildren ? ['default'] : [],
    events: [...new Set([...events, ...COMMON_EVENTS])],
    description: 'Known only from how this spec uses it.',
    example: Object.fromEntries([...example].filter(([, value]) => !isObject(value))),
  };
}

/** A component of the project's own catalog or registry, which replaces a standard one of the same name. */
function projectComponent(
  { type, props, events, ...rest }: CustomCatalog['components'][number],
  standard: ComponentDefinition | undefined,
  use: ComponentUsage | undefined,
): CatalogComponent {
  if (props) {
    const listsAllProps = props.properties !== undefined && !props.additionalProperties;
    const definition = { ...rest, props: fromJsonSchema(props), events: events ?? COMMON_EVENTS };
    const isStandard = standard !== undefined && standard.description === rest.description;
    const checks: Checks = { props: listsAllProps ? 'all' : 'values', events: events !== undefined };
    return component(type, definition, isStandard ? 'standard' : 'project', checks);
  }
  // A registry often includes the standard components, whose forms are better than inferred ones.
  if (standard && (!use || misfitsOf(standard, Object.fromEntries(use.example)).size === 0))
    return component(type, standard, 'standard', NO_CHECKS);
  return component(type, { ...(use ? inferDefinition(use) : UNKNOWN), slots: rest.slots }, 'project', NO_CHECKS);
}

export function fromJsonSchema(schema: Record<string, unknown>): z.ZodType {
  try {
    return z.fromJSONSchema(schema);
  } catch {
    return z.looseObject({});
  }
}

const UNKNOWN: ComponentDefinition = {
  props: z.object({}),
  slots: ['default'],
  events: COMMON_EVENTS,
  description: 'This type is in no catalog that Tendril was given.',
};

/** Returns a test for whether a catalog describes a type. A project's catalog is assumed to be complete. */
export function isDescribed(
  surface: Surface,
  standard: CatalogDefinitions,
  projectCatalog: CustomCatalog | undefined,
): (type: string) => boolean {
  if (projectCatalog?.prompt !== undefined) return () => true;
  const registered = new Set(projectCatalog?.components.map(({ type }) => type));
  return (type) => surface.id !== 'other' && Object.hasOwn(standard.components, type) && !registered.has(type);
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
  const addStandard = (definitions: CatalogDefinitions['components']): void => {
    for (const [type, definition] of Object.entries(definitions))
      components.set(type, component(type, definition, 'standard', FULL_CHECKS));
  };
  if (surface.id !== 'other' && !hasProjectCatalog) addStandard(standard.components);
  if (isApp) addStandard(NEXT_COMPONENTS);
  const standardDefinitions = new Map(Object.entries(standard.components));
  for (const own of projectCatalog?.components ?? []) {
    const { type } = own;
    if (isApp && Object.hasOwn(NEXT_COMPONENTS, type)) continue;
    components.set(type, projectComponent(own, standardDefinitions.get(type), usage.unknown.get(type)));
  }
  for (const [type, use] of usage.unknown)
    if (!components.has(type)) components.set(type, component(type, inferDefinition(use), 'inferred', NO_CHECKS));

  const projectActions = (projectCatalog?.actions ?? []).map(
    ({ type, params, description }) => [type, { description, params: fromJsonSchema(params) }] as const,
  );
  const actions = actionsOf(surface, { ...standard.actions, ...Object.fromEntries(projectActions) }, isApp);
  const unknown = { ...component('', UNKNOWN, 'inferred', NO_CHECKS), title: 'Unknown component' };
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
  return { surface, standard, projectCatalog, components, actions, catalog };
}
