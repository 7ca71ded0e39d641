import { z } from 'zod';
import { jsonText, projectContents, textChanges } from './common';
import { designReport, designRequest, nodeRef } from './design';
import { flowReport, flowRequest } from './flows';
import { inspectionReport, mirrorMessage, stateSnapshot } from './inspection';
import { projectPatch } from './patch';
import { resources } from './resources';
import { customCatalog, setup } from './setup';
import { deviceInfo } from './sharing';

export { DEVICE_PROTOCOL } from './version';

const edgeInsets = z.object({ top: z.number(), bottom: z.number(), sides: z.number().optional() });

/** Overrides for the device's own hardware and settings. */
const appearance = z.object({
  colorScheme: z.enum(['light', 'dark']).optional(),
  locale: z.string().optional(),
  platform: z.enum(['ios', 'android']).optional(),
  /** 1 is the default size. */
  textScale: z.number().positive().optional(),
  /** A screen to simulate, in points. It is scaled to the width of the real one. */
  screen: z
    .object({
      width: z.number().positive(),
      height: z.number().positive(),
      safeArea: edgeInsets,
      isWindow: z.boolean().optional(),
    })
    .optional(),
});
export type Appearance = z.infer<typeof appearance>;

/** The messages that the inspector can send to any device. */
export const inspectorMessage = z.discriminatedUnion('type', [
  z.object({ type: z.literal('inspect'), on: z.boolean() }),
  z.object({ type: z.literal('select'), node: nodeRef.nullable(), others: z.array(nodeRef).optional() }),
  z.object({ type: z.literal('mode'), mode: z.enum(['design', 'play']) }),
  /** While on, a tap selects an element and runs no action. */
  z.object({ type: z.literal('pick'), on: z.boolean() }),
  /** Asks for `element`, now and whenever it changes. */
  z.object({ type: z.literal('watch'), node: nodeRef.nullable() }),
  z.object({ type: z.literal('appearance'), appearance }),
  z.object({ type: z.literal('set-state'), scope: z.string(), key: z.string(), json: jsonText }),
  /** Answered with `captured`. */
  z.object({ type: z.literal('capture') }),
  z.object({ type: z.literal('restore'), name: z.string(), values: stateSnapshot }),
  z.object({ type: z.literal('step-to'), step: z.int() }),
  /** Answered in the console. */
  z.object({ type: z.literal('prompt'), text: z.string(), node: nodeRef.optional() }),
  /** Simulates an event from the app that hosts the module. */
  z.object({ type: z.literal('host-event'), name: z.string(), json: jsonText }),
  /** Navigates, in a project that has routes. */
  z.object({ type: z.literal('go'), address: z.string() }),
  z.object({ type: z.literal('restart') }),
  flowRequest,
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
    setup: setup.optional(),
    revision: z.int(),
    contents: projectContents,
  }),
  /** Applies to the revision before its own. */
  z.object({ type: z.literal('change'), revision: z.int(), path: z.string(), changes: textChanges }),
  z.object({ type: z.literal('patch'), from: z.int(), revision: z.int(), patch: projectPatch }),
  z.object({ type: z.literal('closed') }),
  /** Comes before `project`, and again whenever it changes. */
  z.object({ type: z.literal('resources'), resources }),
  /** The device's own token, which replaces the one in its URL. */
  z.object({ type: z.literal('paired'), token: z.string().regex(/^[\w-]+$/) }),
  z.object({ type: z.literal('revoked') }),
  z.object({ type: z.literal('paused'), on: z.boolean() }),
  z.object({ type: z.literal('pong') }),
  /** While on, the device sends `mirror`. */
  z.object({ type: z.literal('lead'), on: z.boolean() }),
  mirrorMessage,
  /** Canvas only: the shortcuts to forward to the editor, which gets no key events while the frame has focus. */
  z.object({ type: z.literal('shortcuts'), shortcuts: z.array(z.string()) }),
  /** Canvas only: where an app that is the canvas finds `files/<hash>` and `site/<path>`. */
  z.object({ type: z.literal('assets'), url: z.string() }),
  inspectorMessage,
  designRequest,
]);
export type ToDevice = z.infer<typeof toDevice>;

/** Requests the whole project. Sent on connecting, and again if a change does not apply. */
const hello = deviceInfo.extend({
  type: z.literal('hello'),
  protocol: z.int(),
  name: z.string().max(80),
  /** `patch` and `pairing`, if the device supports their messages. */
  features: z.array(z.string()).max(32).optional(),
  /** The token of an earlier pairing, so that scanning the code again does not list the device twice. */
  formerToken: z.string().max(80).optional(),
});
export type Hello = z.infer<typeof hello>;

export const fromDevice = z.discriminatedUnion('type', [
  hello,
  z.object({ type: z.literal('applied'), revision: z.int() }),
  z.object({ type: z.literal('ping') }),
  z.object({ type: z.literal('shortcut'), shortcut: z.string() }),
  /** Canvas only: the components and actions of the app that is the canvas. */
  z.object({ type: z.literal('catalog'), catalog: customCatalog }),
  mirrorMessage,
  designReport,
  inspectionReport,
  flowReport,
]);
export type FromDevice = z.infer<typeof fromDevice>;
