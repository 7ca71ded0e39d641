import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import type { Font } from 'satori';
import { RENDER_WORKER_FILES } from '../../host/locations';

/** Inter, a file for each script, weight and slant. The Latin ones come first, and each script is a family to fall back on. */
export const FONTS: Font[] = readdirSync(RENDER_WORKER_FILES)
  .flatMap((file) => {
    const [, script, weight, style] = /^inter-(.+)-(\d+)-(normal|italic)\.woff$/.exec(file) ?? [];
    if (script === undefined) return [];
    const data = readFileSync(path.join(RENDER_WORKER_FILES, file));
    return { name: script === 'latin' ? 'Inter' : `Inter ${script}`, data, weight: Number(weight), style } as Font;
  })
  .sort((first, second) => first.name.length - second.name.length);

let isReady: Promise<void> | undefined;

export async function toPng(svg: string): Promise<Uint8Array> {
  await (isReady ??= initWasm(readFileSync(path.join(RENDER_WORKER_FILES, 'resvg.wasm'))));
  return new Resvg(svg).render().asPng();
}
