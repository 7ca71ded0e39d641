import { existsSync } from 'node:fs';
import path from 'node:path';
import type { SourceTree } from './source-tree';

/** Where Next.js, Vite, Expo Router, React Router and TanStack apps import their global styles. */
const ENTRY_FILE =
  /^(src\/)?(app\/(\([^/]+\)\/|\[[^/]+\]\/)?_?layout|pages\/_app|(app\/)?root|(app\/)?routes\/__root|main|index|App)\.[jt]sx?$/;
const GLOBAL_SHEET = /(?<!\.module)\.css$/;
const STARTS_TAILWIND = /@import\s+["']tailwindcss|@tailwind\s/;
const STYLE_LINK = /<link\b[^>]*\bhref=["']([^"':]+\.css)["']/g;

/** The global style sheets of the app in a package's folder, in the order in which the app imports them. */
export async function findStyles(tree: SourceTree, packageFolder: string): Promise<string[]> {
  const files = tree.files.filter((file) => tree.packageOf(file) === packageFolder);
  const inPackage = (file: string): string => path.posix.relative(packageFolder, file);
  const imported = await Promise.all([
    linkedSheets(tree, path.posix.join(packageFolder, 'index.html')),
    ...files
      .filter((file) => ENTRY_FILE.test(inPackage(file)))
      // App.tsx is imported by the entry, so its sheets come last.
      .sort((first, second) => Number(/App\.\w+$/.test(first)) - Number(/App\.\w+$/.test(second)))
      .map((file) => importedSheets(tree, file)),
  ]);
  if (imported.flat().length > 0) return [...new Set(imported.flat())];

  for (const file of files.filter((it) => GLOBAL_SHEET.test(it)))
    if (STARTS_TAILWIND.test(await tree.read(file))) return [file];
  return [];
}

async function linkedSheets(tree: SourceTree, page: string): Promise<string[]> {
  const links = Array.from((await tree.read(page)).matchAll(STYLE_LINK), ([, href = '']) => href);
  return links.flatMap((href) => tree.resolveImport(page, `./${href}`) ?? []);
}

async function importedSheets(tree: SourceTree, file: string): Promise<string[]> {
  const specifiers = (await tree.module(file))?.importedModules.map((it) => it.replace(/\?url$/, '')) ?? [];
  return specifiers
    .filter((specifier) => GLOBAL_SHEET.test(specifier))
    .flatMap((specifier) => tree.resolveImport(file, specifier) ?? installedSheet(tree, file, specifier));
}

function installedSheet(tree: SourceTree, importer: string, specifier: string): string[] {
  return [tree.packageOf(importer), '']
    .map((folder) => path.posix.join(folder, 'node_modules', specifier))
    .filter((file) => existsSync(path.join(tree.root, file)))
    .slice(0, 1);
}
