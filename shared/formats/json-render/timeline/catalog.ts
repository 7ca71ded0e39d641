import { z } from 'zod';
import type { JsonObject } from '../../../document/plain-json';
import type { CustomCatalog } from '../../../protocol/setup';
import { humanize } from '../../../util/words';
import { CSS_COLOR, guessPaletteEntry, withPropHints } from '../../forms/prop-hints';
import type { PaletteItem } from '../../interface/authoring';
import type { Catalog, ComponentKind } from '../../interface/catalog';
import { exampleOf } from '../catalog/examples';
import { fromJsonSchema } from '../catalog/resolved-catalog';
import { AUDIO, COMPOSITION, TRACK } from './model';
import { AUDIO_SCHEMA, clipSchema, COMPOSITION_SCHEMA, TRACK_SCHEMA } from './schemas';
import { STANDARD_COMPONENTS, STANDARD_TRANSITIONS } from './standard-components';

export interface ClipComponent extends ComponentKind {
  readonly group: string;
  readonly props: z.ZodObject;
  /** Whether any other prop is a mistake. */
  readonly listsAllProps: boolean;
  readonly example: JsonObject;
  /** The length of a new clip, in frames. */
  readonly duration: number;
}

export interface TimelineCatalog {
  readonly projectCatalog: CustomCatalog | undefined;
  readonly components: ReadonlyMap<string, ClipComponent>;
  readonly transitions: readonly string[];
  readonly catalog: Catalog;
  readonly palette: readonly PaletteItem[];
}

export const DEFAULT_DURATION = 90;

const PARTS: readonly ComponentKind[] = [
  {
    type: COMPOSITION,
    title: 'Composition',
    description: 'The video’s size, frame rate and length.',
    glyph: 'video',
    schema: COMPOSITION_SCHEMA,
  },
  { type: TRACK, title: 'Track', description: 'A row of clips.', glyph: 'row', schema: TRACK_SCHEMA },
  { type: AUDIO, title: 'Audio', description: 'A sound for your app to play.', glyph: 'slider', schema: AUDIO_SCHEMA },
];

function standardComponents(transitions: readonly string[]): ClipComponent[] {
  return Object.entries(STANDARD_COMPONENTS).map(([type, definition]) => {
    const props = withPropHints(z.object(definition.props));
    const schema = clipSchema(props, transitions);
    return { ...definition, type, title: humanize(type), props, schema, listsAllProps: true };
  });
}

function projectComponent(
  { type, description, props: written, example = {} }: CustomCatalog['components'][number],
  standard: ClipComponent | undefined,
  transitions: readonly string[],
): ClipComponent {
  if (standard && !written) return standard;
  const props = withPropHints(fromJsonSchema(written ?? {}));
  return {
    type,
    title: humanize(type),
    description,
    group: standard?.group ?? 'Yours',
    glyph: standard?.glyph ?? guessPaletteEntry(type, false).glyph,
    duration: standard?.duration ?? DEFAULT_DURATION,
    props,
    schema: clipSchema(props, transitions),
    listsAllProps: written?.properties !== undefined && !written.additionalProperties,
    example: exampleOf(type, props, example),
  };
}

/** The renderer draws its standard components whatever the project's catalog lists, so they stay known. */
export function resolveTimelineCatalog(projectCatalog: CustomCatalog | undefined): TimelineCatalog {
  const transitions = [...new Set([...(projectCatalog?.transitions ?? []), ...STANDARD_TRANSITIONS])];
  const standard = standardComponents(transitions);
  const components = new Map(standard.map((component) => [component.type, component]));
  const own = (projectCatalog?.components ?? []).map((it) =>
    projectComponent(it, components.get(it.type), transitions),
  );
  for (const component of own) components.set(component.type, component);

  const kinds = new Map([...components.values(), ...PARTS].map((kind) => [kind.type, kind]));
  const unknown: ComponentKind = {
    type: '',
    title: 'Clip',
    description: 'This component is in no catalog that Tendril was given.',
    glyph: 'shape',
    schema: clipSchema(z.looseObject({}), transitions),
  };
  const parts = PARTS.filter(({ type }) => type !== COMPOSITION).map((part) => ({ ...part, group: 'Timeline' }));
  const offered = [...(own.length > 0 ? own : standard), ...parts];
  return {
    projectCatalog,
    components,
    transitions,
    palette: offered.map(({ type, title, description, glyph, group }) => {
      return { id: type, type, title, description, glyph, group };
    }),
    catalog: {
      kinds: [...kinds.values()],
      actions: [],
      errorCodes: [],
      exampleExpression: '/clips/0/from',
      icons: [],
      colors: CSS_COLOR.keywords,
      kindOf: (type) => kinds.get(type) ?? unknown,
      isBinding: () => false,
    },
  };
}
