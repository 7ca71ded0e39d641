import { z } from 'zod';
import { codeSources } from '../protocol/setup';
import { parseSideFile } from './side-files';

const savedView = z.object({
  device: z.string().optional(),
  isLandscape: z.boolean().optional(),
  colorScheme: z.enum(['light', 'dark']).optional(),
  locale: z.string().optional(),
  textScale: z.number().positive().optional(),
});
export type SavedView = z.infer<typeof savedView>;

export const projectSettings = z.object({
  view: savedView.optional(),
  surface: z.string().optional(),
  /** The address of the page that is the canvas. Empty for the built-in preview. */
  app: z.string().optional(),
  code: codeSources.optional(),
});
export type ProjectSettings = z.infer<typeof projectSettings>;

const settingsFile = z.object({ version: z.literal(1), ...projectSettings.shape });

export const NO_SETTINGS = '{\n  "version": 1\n}\n';

export function parseSettings(text = NO_SETTINGS): { settings: ProjectSettings; problem?: string } {
  const { data, problem } = parseSideFile(text, settingsFile);
  return { settings: data ?? {}, problem };
}
