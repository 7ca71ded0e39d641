import { z } from 'zod';
import { jsonText } from './common';
import { nodeRef } from './design';

const stateScope = z.object({
  key: z.string(),
  title: z.string(),
  values: z.array(z.object({ key: z.string(), json: jsonText })),
});
export type StateScope = z.infer<typeof stateScope>;

/** One state value of a running module. A runtime stores the current screen under a separate scope. */
const stateValue = z.object({ scope: z.string(), key: z.string(), json: jsonText });
export type StateValue = z.infer<typeof stateValue>;

/** Everything needed to restore a running module's state, on the same device or on another. */
export const stateSnapshot = z.array(stateValue).readonly();
export type StateSnapshot = z.infer<typeof stateSnapshot>;

/** The scroll position of the `index`th instance of a node, from 0 to 1. */
const scroll = z.object({ node: nodeRef, index: z.int().nonnegative(), x: z.number(), y: z.number() });
export type Scroll = z.infer<typeof scroll>;

/**
 * The leading device's state and scroll positions. With `isWhole`, `values` is a full snapshot and not just the
 * changes.
 */
export const mirrorMessage = z.object({
  type: z.literal('mirror'),
  values: stateSnapshot,
  isWhole: z.boolean(),
  scrolls: z.array(scroll).readonly(),
});
export type MirrorMessage = z.infer<typeof mirrorMessage>;

const actionEntry = z.object({
  /** Milliseconds since 1970, by the device's clock. */
  time: z.number(),
  node: nodeRef,
  event: z.string(),
  kind: z.string(),
  id: z.string(),
  /** How many actions led to this one. */
  depth: z.int().nonnegative(),
  input: jsonText,
  changes: z.array(z.object({ key: z.string(), before: jsonText, after: jsonText })),
  error: z.string().optional(),
  result: jsonText.optional(),
  durationMs: z.number().optional(),
  /** Shared by all actions that one event triggered. */
  chain: z.int().optional(),
  /** Pass this to `step-to` to restore the state just after this action. */
  step: z.int().optional(),
});
export type ActionEntry = z.infer<typeof actionEntry>;

const consoleEntry = z.object({
  time: z.number(),
  level: z.enum(['note', 'warning', 'error']),
  text: z.string(),
  node: nodeRef.optional(),
  /** The input typed at the prompt, if this entry is its result. */
  prompt: z.string().optional(),
});
export type ConsoleEntry = z.infer<typeof consoleEntry>;

/** A call to a repository or a service. It is reported when it starts, and again under the same `id` when it ends. */
const callEntry = z.object({
  id: z.int(),
  time: z.number(),
  node: nodeRef.optional(),
  dependency: z.string(),
  operation: z.string(),
  target: z.string().optional(),
  input: jsonText,
  isMocked: z.boolean(),
  http: z
    .object({
      method: z.string(),
      url: z.string(),
      headers: z.record(z.string(), z.string()),
      body: z.string().optional(),
      status: z.int().optional(),
    })
    .optional(),
  durationMs: z.number().optional(),
  response: z.string().optional(),
  error: z.object({ code: z.string(), message: z.string() }).optional(),
});
export type CallEntry = z.infer<typeof callEntry>;

/** A version of the project that reached the device. */
const streamEntry = z.object({
  time: z.number(),
  revision: z.int(),
  kind: z.enum(['project', 'change', 'patch']),
  subject: z.string(),
  preview: z.string(),
  characters: z.int(),
  durationMs: z.number(),
});
export type StreamEntry = z.infer<typeof streamEntry>;

/** One evaluated value of a running node, with its source. */
const elementDetail = z.object({
  key: z.string(),
  json: jsonText,
  source: jsonText.optional(),
  /** The value's path, relative to the node's definition, or to the definition of `from` if that is set. */
  path: z.array(z.union([z.string(), z.int()])).readonly(),
  from: nodeRef.optional(),
});
export type ElementDetail = z.infer<typeof elementDetail>;

const elementDetailGroup = z.object({ title: z.string(), facts: z.array(elementDetail) });
export type ElementDetailGroup = z.infer<typeof elementDetailGroup>;

/** The current address of a project with routes, and its other addresses. */
const currentPage = z.object({ address: z.string(), title: z.string(), others: z.array(z.string()) });
export type CurrentPage = z.infer<typeof currentPage>;

/** The messages that a device sends while it is being inspected. */
export const inspectionReport = z.discriminatedUnion('type', [
  z.object({ type: z.literal('picked'), node: nodeRef, isAdding: z.boolean().optional() }),
  z.object({
    type: z.literal('state'),
    scopes: z.array(stateScope),
    hostEvents: z.array(z.string()).optional(),
    page: currentPage.optional(),
  }),
  z.object({ type: z.literal('console'), entries: z.array(consoleEntry) }),
  z.object({ type: z.literal('actions'), entries: z.array(actionEntry) }),
  z.object({ type: z.literal('calls'), entries: z.array(callEntry) }),
  z.object({ type: z.literal('stream'), entries: z.array(streamEntry) }),
  /** No groups if the watched node is not running. */
  z.object({ type: z.literal('element'), node: nodeRef, groups: z.array(elementDetailGroup).optional() }),
  z.object({ type: z.literal('captured'), values: stateSnapshot }),
]);
