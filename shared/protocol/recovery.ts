import { z } from 'zod';

/** A special version id that refers to the files as they are on disk now. */
export const ON_DISK = 'disk';

export const savedVersion = z.object({ id: z.string(), time: z.number(), label: z.string() });
export type SavedVersion = z.infer<typeof savedVersion>;

export const recoveryState = z.object({
  /** Unsaved work left by a Tendril that has exited. */
  abandoned: z.array(z.object({ id: z.string(), name: z.string(), time: z.number(), path: z.string().optional() })),
  /** The time of the unsaved edits that were restored into the open project. */
  restoredFrom: z.number().optional(),
  /** Why unsaved edits are not being journalled. */
  problem: z.string().optional(),
});
export type RecoveryState = z.infer<typeof recoveryState>;
