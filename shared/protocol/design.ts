import { z } from 'zod';

export const nodeRef = z.object({ file: z.string(), id: z.string() });
export type NodeRef = z.infer<typeof nodeRef>;

/** In the CSS pixels of the device's window. */
const point = z.object({ x: z.number(), y: z.number() });
export type Point = z.infer<typeof point>;

const box = point.extend({ width: z.number(), height: z.number() });
export type Box = z.infer<typeof box>;

/** A node's box on screen, and the direction in which it and its siblings are laid out. */
const nodeBox = z.object({ node: nodeRef, box, flow: z.enum(['down', 'right', 'left']) });
export type NodeBox = z.infer<typeof nodeBox>;

const hitTestResult = nodeBox.extend({ isEmpty: z.boolean(), children: z.array(nodeBox) });
export type HitTestResult = z.infer<typeof hitTestResult>;

const designNote = z.object({
  code: z.enum(['weak-contrast', 'small-target', 'unlabelled-button', 'cut-off-text']),
  message: z.string(),
  node: nodeRef,
});
export type DesignNote = z.infer<typeof designNote>;

/** The requests that the editor sends to its canvas for visual editing. */
export const designRequest = z.discriminatedUnion('type', [
  z.object({ type: z.literal('reveal'), node: nodeRef.nullable() }),
  /** Answered with `pointed`. */
  z.object({ type: z.literal('probe'), point, isDrop: z.boolean() }),
  z.object({ type: z.literal('evaluate'), serial: z.int(), node: nodeRef, json: z.string() }),
  z.object({ type: z.literal('check-design'), on: z.boolean() }),
]);

export const designReport = z.discriminatedUnion('type', [
  /** `spots` are the nodes at the point, innermost first. With `dragged`, the drag began on the device. */
  z.object({
    type: z.literal('pointed'),
    point,
    spots: z.array(hitTestResult),
    isDrop: z.boolean(),
    dragged: nodeRef.optional(),
    /** A probe near an edge scrolled the screen, and another one would scroll it further. */
    hasScrolled: z.boolean().optional(),
  }),
  z.object({ type: z.literal('double-clicked'), node: nodeRef, box, fontSize: z.number() }),
  z.object({ type: z.literal('evaluated'), serial: z.int(), json: z.string().optional() }),
  z.object({ type: z.literal('design-notes'), notes: z.array(designNote) }),
]);
export type DesignReport = z.infer<typeof designReport>;
