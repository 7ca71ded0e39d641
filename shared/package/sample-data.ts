import { z } from 'zod';
import { parseSideFile } from './side-files';

export const NO_SAMPLE_DATA = '{\n  "version": 1\n}\n';

/** What an app would hand to its screen, such as data and a theme. The other keys are the format's own. */
export function parseSampleData(text: string): { problem?: string } {
  return { problem: parseSideFile(text, z.looseObject({ version: z.literal(1) })).problem };
}
