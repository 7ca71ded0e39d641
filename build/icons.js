// Draws the PNG icons from the logo. Run it after the logo changes.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { ROOT } from './steps.js';

const LOGO = readFileSync(path.join(ROOT, 'renderer/common/logo.svg'), 'utf8');

/** A phone rounds the corners itself, so its icon fills the square. A desktop's keeps macOS's margin. */
const ICONS = [
  { file: 'renderer/companion/public/icon.png', size: 512, margin: 48, background: '#12805c' },
  { file: 'apps/native-companion/icon.png', size: 192, margin: 12, background: '#12805c' },
  { file: 'build/icon.png', size: 1024, margin: 100 },
];

await initWasm(readFileSync(path.join(ROOT, 'node_modules/@resvg/resvg-wasm/index_bg.wasm')));
for (const { file, size, margin, background } of ICONS) {
  const side = size - 2 * margin;
  const logo = LOGO.replace('<svg', `<svg x="${margin}" y="${margin}" width="${side}" height="${side}"`);
  const icon = `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}">${logo}</svg>`;
  writeFileSync(path.join(ROOT, file), new Resvg(icon, { background }).render().asPng());
  console.log(file);
}
