import { z } from 'zod';
import { conditions, failure, flowStep } from '../flows/steps';

export const flowRequest = z.discriminatedUnion('type', [
  /** Restarts under these conditions, with empty storage. Answered with `performed` once something is drawn. */
  z.object({ type: z.literal('begin-flow'), serial: z.int(), conditions }),
  z.object({ type: z.literal('perform'), serial: z.int(), step: flowStep }),
  /** Answered with `performed`. From then until `end-flow`, the device sends `recorded`. */
  z.object({ type: z.literal('record'), serial: z.int() }),
  z.object({ type: z.literal('end-flow') }),
]);
export type FlowRequest = z.infer<typeof flowRequest>;

const performed = z.object({ type: z.literal('performed'), serial: z.int(), failure: failure.optional() });
export type StepResult = z.infer<typeof performed>;

export const flowReport = z.discriminatedUnion('type', [
  performed,
  z.object({ type: z.literal('recorded'), step: flowStep }),
]);
