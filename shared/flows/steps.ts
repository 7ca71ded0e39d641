import { z } from 'zod';
import { isSameTarget } from './same-target';

/** Something on the screen. */
const target = z.object({
  /** A layer's id. Without one, `control` is looked for in menus and dialogs that belong to no layer. */
  node: z.string().optional(),
  file: z.string().optional(),
  /** Which appearance of a repeated layer, from 1. */
  nth: z.int().positive().optional(),
  /** One of several controls that the layer draws, by its name or by its place from 1. */
  control: z.union([z.string(), z.int().positive()]).optional(),
});
export type StepTarget = z.infer<typeof target>;

const step = <Name extends string, Shape extends z.ZodRawShape>(
  name: Name,
  shape: Shape,
): z.ZodObject<{ do: z.ZodLiteral<Name> } & Shape, z.core.$strict> => z.strictObject({ do: z.literal(name), ...shape });

const share = z.number().min(0).max(1);

/** Unknown keys are refused, since a check with a misspelt key would check less than it seems to. */
export const flowStep = z.discriminatedUnion('do', [
  step('tap', { ...target.shape, times: z.int().min(1).max(50).optional() }),
  step('hold', target.shape),
  step('type', { ...target.shape, text: z.string() }),
  step('key', { ...target.shape, key: z.string() }),
  /** In points. */
  step('swipe', { ...target.shape, x: z.number(), y: z.number() }),
  step('scroll', { ...target.shape, x: share, y: share }),
  /** With no seconds, until the screen is still. */
  step('wait', { seconds: z.number().min(0).max(60).optional() }),
  step('go', { address: z.string() }),
  step('event', { name: z.string(), payload: z.json().optional() }),
  step('check-text', { ...target.shape, text: z.string().optional(), not: z.boolean().optional() }),
  step('check-state', { scope: z.string().optional(), key: z.string(), value: z.json() }),
  step('check-request', {
    dependency: z.string(),
    operation: z.string().optional(),
    target: z.string().optional(),
    input: z.json().optional(),
  }),
]);
export type FlowStep = z.infer<typeof flowStep>;
export type FlowStepOf<Name extends FlowStep['do']> = Extract<FlowStep, { do: Name }>;

/** The clock, random seed and locale that make a replay deterministic. */
export const conditions = z.object({
  /** With no offset it is local time, which reads the same in every time zone. */
  clock: z.iso.datetime({ local: true, offset: true }).optional(),
  seed: z.int().optional(),
  locale: z.string().optional(),
});
export type Conditions = z.infer<typeof conditions>;

export const failure = z.object({ expected: z.string(), actual: z.string() });
export type StepFailure = z.infer<typeof failure>;

export function isCheck(step: FlowStep): boolean {
  return step.do.startsWith('check-');
}

/** Typing, scrolling and quick taps are merged into the previous step. */
export function continuesStep(last: FlowStep | undefined, next: FlowStep): boolean {
  const grows = next.do === 'type' || next.do === 'scroll' || (next.do === 'tap' && next.times !== undefined);
  return grows && last?.do === next.do && isSameTarget(last, next);
}
