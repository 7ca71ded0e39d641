import { z } from 'zod';

/** Names the files as they are on disk now, where a version of the history could be named. */
export const ON_DISK = 'disk';

export const savedVersion = z.object({ id: z.string(), time: z.number(), label: z.string() });
export type SavedVersion = z.infer<typeof savedVersion>;

export const recoveryState = z.object({
  /** Unsaved work that a Tendril left when it ended. */
  abandoned: z.array(z.object({ id: z.string(), name: z.string(), time: z.number(), path: z.string().optional() })),
  /** When the edits were made that the open project was given back. */
  restoredFrom: z.number().optional(),
  /** Why unsaved edits are not being journalled. */
  problem: z.string().optional(),
});
export type RecoveryState = z.infer<typeof recoveryState>;
