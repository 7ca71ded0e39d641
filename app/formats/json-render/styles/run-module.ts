import { createRequire } from 'node:module';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import { blaming } from './style-error';
import type { StyleSources } from './style-sources';

/** Tendril's copies of the modules that configs import from Tailwind, by their names. */
export type TailwindModules = Readonly<Record<string, unknown>>;

/** A config expects to run in its app's folder, and must not end the worker. */
function processIn(folder: string): unknown {
  const exit = (): never => {
    throw new Error('It called process.exit().');
  };
  return Object.create(process, { cwd: { value: () => folder }, exit: { value: exit }, env: { value: process.env } });
}

/** Runs a config or plug-in, and gives its default export. Call it only for a trusted project. */
export function runModule({ folder, modules }: StyleSources, file: string, builtIn: TailwindModules): Promise<unknown> {
  const requireInstalled = createRequire(file);
  const require = (name: string): unknown => {
    const copy = builtIn[name.replace(/\.js$/, '')];
    return copy ?? requireInstalled(name);
  };
  return blaming(folder, file, () => {
    const module: { exports: { default?: unknown } } = { exports: {} };
    const names = ['module', 'exports', 'require', '__filename', '__dirname', 'process'];
    const run = compileFunction(modules.get(file) ?? '', names, { filename: file }) as (...args: unknown[]) => void;
    run(
      module,
      module.exports,
      Object.assign(require, requireInstalled),
      file,
      path.dirname(file),
      processIn(path.dirname(file)),
    );
    return module.exports.default ?? module.exports;
  });
}
