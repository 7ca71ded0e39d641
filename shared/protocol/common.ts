import { z } from 'zod';

const count = z.int().nonnegative();

/**
 * Values are sent as JSON text, because `1` and `1.0` differ in some formats and large integers must keep their digits.
 */
export const jsonText = z.string();

export const textChanges = z.array(z.object({ offset: count, length: count, text: z.string() })).readonly();

export const projectContents = z.object({
  entry: z.string(),
  selector: z.string().optional(),
  sources: z.array(z.object({ path: z.string(), text: z.string(), codePage: z.string().optional() })).readonly(),
  assets: z.array(z.object({ path: z.string(), hash: z.string() })).readonly(),
});

/** Undefined for anything that is not a known message, so that either side can be newer than the other. */
export function readMessage<Message>(schema: z.ZodType<Message>, data: unknown): Message | undefined {
  try {
    return schema.safeParse(typeof data === 'string' ? JSON.parse(data) : data).data;
  } catch {
    return undefined;
  }
}
