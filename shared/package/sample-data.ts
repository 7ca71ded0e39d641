import { z } from 'zod';
import { parseSideFile } from './side-files';

export const NO_SAMPLE_DATA = '{\n  "version": 1\n}\n';

/**
 * Validates data.json: the values that an app would pass to its screen. Keys other than `version` depend on the format.
 */
export function parseSampleData(text: string): { problem?: string } {
  return { problem: parseSideFile(text, z.looseObject({ version: z.literal(1) })).problem };
}
