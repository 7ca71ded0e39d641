import { z } from 'zod';

const box = z.object({ id: z.string(), x: z.number(), y: z.number(), width: z.number(), height: z.number() });
export type RenderedBox = z.infer<typeof box>;

/** A page, with its nodes' boxes from the outermost in. */
const page = z.object({ width: z.number(), height: z.number(), boxes: z.array(box) });
export type RenderedPage = z.infer<typeof page>;

/** The host renders some surfaces, with the same function that exports them. `spec` is JSON text. */
export const renderRequest = z.object({ kind: z.enum(['html', 'pdf', 'svg']), spec: z.string() });
export type RenderRequest = z.infer<typeof renderRequest>;

/** `content` is text, or for a PDF its bytes in base64. */
export const renderResponse = z.union([
  z.object({ content: z.string(), pages: z.array(page), warnings: z.array(z.string()) }),
  z.object({ problem: z.string() }),
]);
export type RenderResponse = z.infer<typeof renderResponse>;
