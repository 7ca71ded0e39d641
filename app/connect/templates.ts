/// <reference types="vite/types/importMeta.d.ts" />
import path from 'node:path';

const FOLDER = '../../apps/templates';
const TEMPLATES = import.meta.glob<string>('../../apps/templates/**/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const NOTICE = '// Written by `tendril connect`, which updates this file for as long as you leave it unchanged.';
/** ESLint reports a directive that silences nothing, so the second comment gives the first one something to silence. */
const NO_LINT = '/* eslint-disable */ /* eslint no-restricted-syntax: ["warn", "Program > :last-child"] */';

/** `preview` is the import path of the preview, for a template that shows it. */
export function template(name: string, preview = ''): string {
  const text = TEMPLATES[`${FOLDER}/${name}`];
  if (text === undefined) throw new Error(`The template ${name} is missing.`);
  return text.replace("'PREVIEW'", () => quote(preview));
}

/** Marks a script as generated, and keeps the app's own lint rules and type check out of it. */
export function generated(file: string, text: string): { path: string; text: string } {
  const header = [NO_LINT, '// @ts-nocheck', NOTICE];
  if (!file.endsWith('.svelte')) return { path: file, text: `${header.join('\n')}\n\n${text}` };
  return { path: file, text: text.replace('<script>', ['<script>', ...header].join('\n  ')) };
}

export function importPath(importer: string, file: string): string {
  const relative = path.posix.relative(path.posix.dirname(importer), file);
  return relative.startsWith('../') ? relative : `./${relative}`;
}

export function quote(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;
}
