import { z } from 'zod';
import { projectContents, textChanges } from './common';
import { designReport, designRequest, nodeRef } from './design';
import { resources } from './resources';

/** Rises only with a change that an older peer could not ignore. New messages and new fields need no new version. */
export const DEVICE_PROTOCOL = 1;

const edgeInsets = z.object({ top: z.number(), bottom: z.number(), sides: z.number().optional() });

/** What a device would otherwise take from its own hardware and settings. */
const appearance = z.object({
  colorScheme: z.enum(['light', 'dark']).optional(),
  locale: z.string().optional(),
  platform: z.enum(['ios', 'android']).optional(),
  /** 1 is the default size. */
  textScale: z.number().positive().optional(),
  /** A screen to stand in for, in points. It is scaled to the width of the real one. */
  screen: z.object({ width: z.number().positive(), height: z.number().positive(), safeArea: edgeInsets }).optional(),
});
export type Appearance = z.infer<typeof appearance>;

/** Values cross as JSON text, because `1` and `1.0` differ in some formats and large integers must keep their digits. */
const jsonText = z.string();

const stateScope = z.object({
  key: z.string(),
  title: z.string(),
  values: z.array(z.object({ key: z.string(), json: jsonText })),
});
export type StateScope = z.infer<typeof stateScope>;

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
});
export type ActionEntry = z.infer<typeof actionEntry>;

const consoleEntry = z.object({
  time: z.number(),
  level: z.enum(['note', 'warning', 'error']),
  text: z.string(),
  node: nodeRef.optional(),
});
export type ConsoleEntry = z.infer<typeof consoleEntry>;

/** What the inspector may ask of any device. */
export const inspectorMessage = z.discriminatedUnion('type', [
  z.object({ type: z.literal('inspect'), on: z.boolean() }),
  z.object({ type: z.literal('select'), node: nodeRef.nullable(), others: z.array(nodeRef).optional() }),
  z.object({ type: z.literal('mode'), mode: z.enum(['design', 'play']) }),
  z.object({ type: z.literal('appearance'), appearance }),
  z.object({ type: z.literal('set-state'), scope: z.string(), key: z.string(), json: jsonText }),
  /** Stands in for the app that hosts the module. */
  z.object({ type: z.literal('host-event'), name: z.string(), json: jsonText }),
  z.object({ type: z.literal('restart') }),
]);
export type InspectorMessage = z.infer<typeof inspectorMessage>;

export const toDevice = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('project'),
    protocol: z.int(),
    /** While this stays the same, the device keeps its running state. */
    id: z.string(),
    name: z.string(),
    format: z.string(),
    revision: z.int(),
    contents: projectContents,
  }),
  /** Applies to the revision before its own. */
  z.object({ type: z.literal('change'), revision: z.int(), path: z.string(), changes: textChanges }),
  z.object({ type: z.literal('closed') }),
  /** Comes before `project`, and again whenever it changes. */
  z.object({ type: z.literal('resources'), resources }),
  /** For the canvas: keys to hand back to the editor, which cannot hear them while the frame has the focus. */
  z.object({ type: z.literal('shortcuts'), shortcuts: z.array(z.string()) }),
  inspectorMessage,
  designRequest,
]);
export type ToDevice = z.infer<typeof toDevice>;

export const fromDevice = z.discriminatedUnion('type', [
  /** Asks for the whole project: on connecting, and again if a change did not fit. */
  z.object({ type: z.literal('hello'), protocol: z.int(), name: z.string().max(80) }),
  z.object({ type: z.literal('applied'), revision: z.int() }),
  z.object({ type: z.literal('picked'), node: nodeRef, isAdding: z.boolean().optional() }),
  designReport,
  z.object({ type: z.literal('shortcut'), shortcut: z.string() }),
  z.object({ type: z.literal('state'), scopes: z.array(stateScope), hostEvents: z.array(z.string()).optional() }),
  z.object({ type: z.literal('console'), entries: z.array(consoleEntry) }),
  z.object({ type: z.literal('actions'), entries: z.array(actionEntry) }),
]);
export type FromDevice = z.infer<typeof fromDevice>;
