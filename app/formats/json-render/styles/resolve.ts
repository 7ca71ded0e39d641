import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build, type ImportKind, type Plugin } from 'esbuild';
import { z } from 'zod';

const packageFile = z.object({ version: z.string() });

/** Finds a file as CSS tools do: beside the importer, by a path alias, or in a package by its `style` entry. */
export async function resolveFile(specifier: string, from: string, kind: ImportKind): Promise<string | undefined> {
  let found: string | undefined;
  const ask: Plugin = {
    name: 'resolve',
    setup(builder) {
      builder.onStart(async () => {
        const result = await builder.resolve(specifier.replace(/^~(?!\/)/, ''), { kind, resolveDir: from });
        if (result.errors.length === 0 && !result.external) found = result.path;
      });
    },
  };
  const forSheets = { conditions: ['style'], mainFields: ['style', 'main'], resolveExtensions: ['.css'] };
  await build({
    stdin: { contents: '' },
    bundle: true,
    write: false,
    platform: 'node',
    logLevel: 'silent',
    plugins: [ask],
    ...(kind === 'import-rule' && forSheets),
  });
  return found;
}

/** The Tailwind that is installed for a folder. */
export function installedTailwind(
  from: string,
): { readonly major: number; readonly require: NodeJS.Require } | undefined {
  try {
    const require = createRequire(path.join(from, 'index.js'));
    const file = require.resolve('tailwindcss/package.json');
    const { version } = packageFile.parse(JSON.parse(readFileSync(file, 'utf8')));
    return { major: Number.parseInt(version), require };
  } catch {
    return undefined;
  }
}
