import { existsSync } from 'node:fs';
import path from 'node:path';
import { inlineImports } from './imports';
import { installedTailwind } from './resolve';
import type { Sheet } from './style-sources';

const ONLY_IN_3 = /@tailwind\s+(base|components)\b|@screen\s/;
const ONLY_IN_4 = /@(theme|utility|custom-variant|variant|plugin|source|reference)\s|--(spacing|alpha|theme)\(/;
const IN_BOTH = /@(tailwind|apply|config)\s|[\s:(](theme|screen)\(/;
const CONFIG_NAMES = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].map((extension) => `tailwind.config.${extension}`);

/** Where a Tailwind 3 config may be: from `folder` up to the app's root. */
export function configLocations(folder: string): string[] {
  const here = CONFIG_NAMES.map((name) => path.join(folder, name));
  const parent = path.dirname(folder);
  const isRoot = parent === folder || ['package.json', '.git'].some((name) => existsSync(path.join(folder, name)));
  return isRoot ? here : [...here, ...configLocations(parent)];
}

/** The sheet's own syntax decides the version, since a monorepo may have both installed. */
export function classifySheet(file: string, css: string, imported: ReadonlyMap<string, string>): Sheet {
  const whole = inlineImports(css, imported).toString();
  const folder = path.dirname(file);
  const sheet = { file, css, hasUtilities: /@tailwind\s+utilities\b/.test(whole) };
  if (ONLY_IN_4.test(whole)) return { ...sheet, tailwind: 4 };
  if (!ONLY_IN_3.test(whole) && !IN_BOTH.test(whole)) return sheet;

  const named = /@config\s+"([^"]+)"/.exec(whole)?.[1];
  const config = named === undefined ? configLocations(folder).find(existsSync) : path.normalize(named);
  const major = installedTailwind(folder)?.major ?? (config === undefined ? 4 : 3);
  return ONLY_IN_3.test(whole) || major < 4 ? { ...sheet, tailwind: 3, config } : { ...sheet, tailwind: 4 };
}
