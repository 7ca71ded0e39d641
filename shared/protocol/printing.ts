import { z } from 'zod';

const box = z.object({ id: z.string(), x: z.number(), y: z.number(), width: z.number(), height: z.number() });
export type PrintedBox = z.infer<typeof box>;

/** A page, with its nodes' boxes from the outermost in. */
const page = z.object({ width: z.number(), height: z.number(), boxes: z.array(box) });
export type PrintedPage = z.infer<typeof page>;

/** Some surfaces are drawn by the host, with the same function that exports them. `spec` is JSON text. */
export const printRequest = z.object({ kind: z.enum(['html', 'pdf', 'svg']), spec: z.string() });
export type PrintRequest = z.infer<typeof printRequest>;

/** `content` is text, or for a PDF its bytes in base64. */
export const printAnswer = z.union([
  z.object({ content: z.string(), pages: z.array(page), warnings: z.array(z.string()) }),
  z.object({ problem: z.string() }),
]);
export type PrintAnswer = z.infer<typeof printAnswer>;
