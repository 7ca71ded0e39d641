import type { ComputedFunction, DirectiveDefinition, ValidationFunction } from '@json-render/core';
import { z } from 'zod';
import type { JsonObject } from '../../../document/plain-json';
import type { ModuleSources } from '../../../protocol/setup';
import { formatList } from '../../../util/words';
import { componentsOfRenderer } from './component-origins';
import { unavailableReason } from './unavailable';

export type PartName = keyof ModuleSources;
export type Handler = (params: Record<string, unknown>) => unknown;

/** By name, or as the function that `defineRegistry` gives. */
export type Handlers = Record<string, Handler> | ((getSetState: () => unknown, getState: () => unknown) => unknown);

/** What a project can supply. Components are plain objects here, since this code knows nothing of React. */
export interface ProjectParts {
  readonly catalog: object;
  readonly registry: { readonly components: Readonly<Record<string, object>>; readonly handlers?: Handlers };
  readonly handlers: Handlers;
  readonly functions: Record<string, ComputedFunction>;
  readonly directives: DirectiveDefinition[];
  readonly checks: Record<string, ValidationFunction>;
  readonly wrapper: object;
  readonly fallback: object;
  readonly state: JsonObject;
  readonly navigate: (address: string) => unknown;
  readonly onAction: (name: string, params: Record<string, unknown>) => unknown;
  readonly onStateChange: (changes: { path: string; value: unknown }[]) => unknown;
  /** Satori's fonts, whose `data` may also be an imported font file. */
  readonly fonts: readonly { readonly name: string; readonly data: unknown }[];
}

/** The module loaded, but does not export what the settings say. */
export class ExportError extends Error {}

interface PartShape<Value> {
  readonly expected: string;
  /** Undefined if the export has another shape. */
  readonly read: (exported: unknown) => Value | undefined;
}

const isFunction = (value: unknown): value is (...args: unknown[]) => unknown => typeof value === 'function';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** `memo`, `forwardRef` and `lazy` give objects. */
const isComponent = (value: unknown): value is object => isFunction(value) || (isRecord(value) && '$$typeof' in value);

function shape<Value>(expected: string, fits: (exported: unknown) => boolean): PartShape<Value> {
  return { expected, read: (exported) => (fits(exported) ? (exported as Value) : undefined) };
}

function readRegistry(exported: unknown): ProjectParts['registry'] | undefined {
  if (isRecord(exported) && isRecord(exported.registry) && !isComponent(exported.registry)) {
    const inner = readRegistry(exported.registry);
    return inner && { ...inner, handlers: readHandlers(exported.handlers) };
  }
  const components = isFunction(exported) ? componentsOfRenderer(exported) : exported;
  if (!isRecord(components) || isComponent(components)) return undefined;
  const entries = Object.entries(components);
  const usable = entries.filter((entry): entry is [string, object] => isComponent(entry[1]));
  return usable.length === 0 && entries.length > 0 ? undefined : { components: Object.fromEntries(usable) };
}

function readHandlers(exported: unknown): Handlers | undefined {
  const handlers = isRecord(exported) && isRecord(exported.registry) ? exported.handlers : exported;
  return isFunction(handlers) || isRecord(handlers) ? (handlers as Handlers) : undefined;
}

function readDirectives(exported: unknown): DirectiveDefinition[] | undefined {
  const isDirective = (value: unknown): value is DirectiveDefinition =>
    isRecord(value) && typeof value.name === 'string' && isFunction(value.resolve);
  if (isDirective(exported)) return [exported];
  if (typeof exported !== 'object' || exported === null) return undefined;
  const all: unknown[] = exported instanceof Map ? [...exported.values()] : Object.values(exported);
  return all.every(isDirective) ? all : undefined;
}

function readState(exported: unknown): JsonObject | undefined {
  const state = isRecord(exported) && isFunction(exported.getSnapshot) ? exported.getSnapshot() : exported;
  return isRecord(state) ? z.record(z.string(), z.json()).parse(JSON.parse(JSON.stringify(state))) : undefined;
}

const SHAPES: { readonly [Name in PartName]-?: PartShape<ProjectParts[Name]> } = {
  catalog: shape('what defineCatalog() returns', (value) => isRecord(value) && isFunction(value.prompt)),
  registry: {
    expected: 'components by name, or what defineRegistry() or createRenderer() returns',
    read: readRegistry,
  },
  handlers: { expected: 'action handlers by name', read: readHandlers },
  functions: shape('functions by name', isRecord),
  directives: { expected: 'a list of what defineDirective() returns', read: readDirectives },
  checks: shape('validation functions by name', isRecord),
  wrapper: shape('a component', isComponent),
  fallback: shape('a component', isComponent),
  state: { expected: 'an object or a state store', read: readState },
  navigate: shape('a function', isFunction),
  onAction: shape('a function', isFunction),
  onStateChange: shape('a function', isFunction),
  fonts: shape('a list of fonts', Array.isArray),
};

/** Takes a part from its module. With no `#name`, a default export of the right shape serves too. */
export function readPart<Name extends PartName>(
  part: Name,
  source: string,
  module: Readonly<Record<string, unknown>>,
): ProjectParts[Name] {
  const [file = '', chosen] = source.split('#');
  const name = chosen ?? part;
  const { expected, read } = SHAPES[part] as PartShape<ProjectParts[Name]>;
  const exported = module[name] ?? module.default;
  const reason = isFunction(exported) ? unavailableReason(exported) : undefined;
  if (reason !== undefined) throw new ExportError(`${file}: ${reason}`);

  const value = chosen === undefined || module[name] !== undefined ? read(exported) : undefined;
  if (value !== undefined) return value;
  if (module[name] !== undefined) throw new ExportError(`“${name}” in ${file} must be ${expected}.`);
  const names = Object.keys(module);
  const others = names.length === 0 ? 'It exports nothing.' : `It exports ${formatList(names, 12)}.`;
  throw new ExportError(
    `${file} has no export named “${name}”. ${others} Export it, or name another export as ${file}#name.`,
  );
}
