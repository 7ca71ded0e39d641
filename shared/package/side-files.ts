import { z } from 'zod';
import { type JsonDocument, locate } from '../document/json-tree';
import { LineIndex } from '../document/line-index';
import { parseJson } from '../document/parse-json';
import { plainValue } from '../document/plain-json';
import { tryParse, ParseError } from '../document/parse-error';

/** The files that Tendril keeps in a folder beside a project. They belong in git, and never in an export. */
export const sideFileName = z.enum(['mocks.json', 'snapshots.json', 'settings.json', 'data.json', 'flows.json']);
export type SideFileName = z.infer<typeof sideFileName>;

export type SideTexts = Readonly<Partial<Record<SideFileName, string>>>;

type SideFile<Data> =
  | { readonly data: Data; readonly document: JsonDocument; readonly problem?: undefined }
  | { readonly data?: undefined; readonly problem: string };

/** Parses and validates a side file. Users edit these by hand, so `problem` describes the error and its line. */
export function parseSideFile<Data>(text: string, schema: z.ZodType<Data>): SideFile<Data> {
  const document = tryParse(() => parseJson(text));
  if (document instanceof ParseError) {
    return { problem: `Line ${new LineIndex(text).positionAt(document.start).line}: ${document.message}` };
  }
  const parsed = schema.safeParse(plainValue(document.root));
  if (parsed.success) return { data: parsed.data, document };
  const [issue] = parsed.error.issues;
  const path = (issue?.path ?? []).filter((key) => typeof key !== 'symbol');
  if (path.join() === 'version') return { problem: 'This Tendril reads only "version": 1.' };
  const { start = 0 } = locate(document, path) ?? locate(document, path.slice(0, -1)) ?? {};
  const isUnknownVariant = issue?.code === 'invalid_union' && issue.discriminator !== undefined;
  const message = isUnknownVariant ? `Tendril has no such “${issue.discriminator}”` : issue?.message;
  return { problem: `Line ${new LineIndex(text).positionAt(start).line}, ${path.join('.')}: ${message}` };
}
