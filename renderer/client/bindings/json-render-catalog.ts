import type { Catalog } from '../types/client';
import type { JsonRenderOptions } from '../types/json-render';

type JsonSchema = Record<string, unknown>;

interface Schema {
  toJSONSchema?(options: object): unknown;
}

interface Definition extends Pick<Catalog['components'][number], 'description' | 'slots' | 'events' | 'example'> {
  readonly props?: Schema;
  readonly params?: Schema;
}

interface DefinedCatalog {
  readonly data?: Partial<Record<'components' | 'actions', Record<string, Definition>>>;
  prompt?(): string;
}

const CONVERSION = { unrepresentable: 'any', io: 'input' };

/** One schema that cannot be converted must not take the rest of the catalog with it. */
function attempt<Result>(task: () => Result): Result | undefined {
  try {
    return task();
  } catch {
    return undefined;
  }
}

/** The catalog as plain data. */
export function describeCatalog(options: Pick<JsonRenderOptions, 'catalog' | 'toJSONSchema'>): Catalog | undefined {
  const catalog = options.catalog as DefinedCatalog | undefined;
  if (!catalog?.data) return undefined;
  const convert = (schema: Schema | undefined): JsonSchema | undefined =>
    attempt(
      () => schema?.toJSONSchema?.(CONVERSION) ?? options.toJSONSchema?.(schema as never, CONVERSION as never),
    ) as JsonSchema | undefined;
  const { components = {}, actions = {} } = catalog.data;
  const described: Catalog = {
    components: Object.entries(components).map(([type, { props, description, slots, events, example }]) => ({
      type,
      description,
      slots,
      events,
      example,
      props: convert(props),
    })),
    actions: Object.entries(actions).map(([type, { params, description }]) => ({
      type,
      description,
      params: convert(params) ?? {},
    })),
    prompt: attempt(() => catalog.prompt?.()),
  };
  // A message to the editor can hold no function.
  return JSON.parse(JSON.stringify(described)) as Catalog;
}
