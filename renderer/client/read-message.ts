import type { ToDevice } from '#shared/protocol/device';

/** A list gives the shape of each item. */
type Shape = 'string' | 'number' | 'boolean' | readonly [Shape] | { readonly [field: string]: Shape };

const CHANGES: Shape = [{ offset: 'number', length: 'number', text: 'string' }];
const ASSETS: Shape = [{ path: 'string', hash: 'string' }];
const VALUES: Shape = [{ key: 'string', json: 'string' }];

/** The fields that the client keeps. A message with another bad field fails while it is handled, and is dropped then. */
const SHAPES: Partial<Record<ToDevice['type'], Shape>> = {
  project: {
    revision: 'number',
    contents: { entry: 'string', sources: [{ path: 'string', text: 'string' }], assets: ASSETS },
  },
  change: { revision: 'number', path: 'string', changes: CHANGES },
  patch: { revision: 'number', patch: { changed: [{ path: 'string', changes: CHANGES }], assets: ASSETS } },
  paired: { token: 'string' },
  assets: { url: 'string' },
  resources: { resources: { mocks: [{ json: 'string' }] } },
  shortcuts: { shortcuts: ['string'] },
  'set-state': { key: 'string', json: 'string' },
  restore: { values: VALUES },
  mirror: { values: VALUES },
};

function matches(value: unknown, shape: Shape): boolean {
  if (typeof shape === 'string') return typeof value === shape;
  if (Array.isArray(shape)) return Array.isArray(value) && value.every((item) => matches(item, shape[0] as Shape));
  const fields = Object(value) as Record<string, unknown>;
  return Object.entries(shape).every(([name, inner]) => matches(fields[name], inner));
}

/** Undefined if the text is not JSON. */
export function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Undefined for anything that is not a message. */
export function readMessage(data: unknown): ToDevice | undefined {
  const message = (typeof data === 'string' ? tryParse(data) : data) as ToDevice;
  return matches(message, { type: 'string' }) && matches(message, SHAPES[message.type] ?? {}) ? message : undefined;
}
