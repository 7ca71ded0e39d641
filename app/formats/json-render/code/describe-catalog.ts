import type { Catalog } from '@json-render/core';
import { z } from 'zod';
import { zodToJsonSchema } from 'zod-to-json-schema';
import type { CatalogDefinitions } from '#shared/formats/json-render/catalog/surfaces';
import { unavailableReason } from '#shared/formats/json-render/code/unavailable';

type JsonSchema = Record<string, unknown>;

/** Undefined for a schema that cannot be converted, so that it does not take the rest of the catalog with it. */
function jsonSchemaOf(schema: z.ZodType | undefined): JsonSchema | undefined {
  if (schema === undefined || unavailableReason(schema) !== undefined) return undefined;
  try {
    if ('_zod' in (schema as object)) return z.toJSONSchema(schema, { unrepresentable: 'any', io: 'input' });
    // Zod 3 refers to a repeated part by its path, which `fromJSONSchema` cannot follow.
    return zodToJsonSchema(schema as never, { $refStrategy: 'none', pipeStrategy: 'input' });
  } catch {
    return undefined;
  }
}

/** The schema with any value allowed where it refers to itself. */
function withoutRecursion(schema: z.ZodType | undefined): z.ZodType {
  const text = JSON.stringify(jsonSchemaOf(schema) ?? {}, (key, value: unknown) =>
    key === '$ref' ? undefined : value,
  );
  return z.fromJSONSchema(JSON.parse(text) as JsonSchema);
}

/** json-render's prompt follows a recursive schema until the stack overflows. */
function promptOf(catalog: Catalog): string {
  try {
    return catalog.prompt();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const data = catalog.data as Partial<CatalogDefinitions>;
    const components = Object.entries(data.components ?? {}).map(
      ([type, component]) => [type, { ...component, props: withoutRecursion(component.props) }] as const,
    );
    const actions = Object.entries(data.actions ?? {}).map(
      ([type, action]) => [type, { ...action, params: withoutRecursion(action.params) }] as const,
    );
    const finite = { ...data, components: Object.fromEntries(components), actions: Object.fromEntries(actions) };
    return catalog.schema.createCatalog(finite as never).prompt();
  }
}

export interface DescribedCatalog {
  readonly components: readonly object[];
  readonly actions: readonly object[];
  readonly transitions?: readonly string[];
  readonly prompt: string;
}

/** Throws if part of the catalog comes from a missing package, since its components would be reported as unknown. */
export function describeCatalog(catalog: Catalog): DescribedCatalog {
  const data = (catalog.data ?? {}) as Partial<CatalogDefinitions> & { transitions?: object };
  const { components = {}, actions = {}, transitions } = data;
  const reason = [catalog.schema, catalog.data, components, actions, ...Object.values(components)]
    .map(unavailableReason)
    .find((it) => it !== undefined);
  if (reason !== undefined) throw new Error(reason);
  return {
    components: Object.entries(components).map(([type, { props, description, slots, events, example }]) => ({
      type,
      description,
      slots,
      events,
      example,
      props: jsonSchemaOf(props),
    })),
    actions: Object.entries(actions).map(([type, { params, description }]) => ({
      type,
      description,
      params: jsonSchemaOf(params) ?? {},
    })),
    transitions: transitions && Object.keys(transitions),
    prompt: promptOf(catalog),
  };
}
