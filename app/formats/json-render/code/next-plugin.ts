import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Plugin } from 'esbuild';
import { isInstalledFile } from './packages';
import { unavailableModule } from './unavailable-module';

const LEADING_COMMENTS = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;
const FONT_PATH = /(?<=\b(?:src|path)\s*:\s*)(['"])([^'"\n]+\.(?:woff2?|ttf|otf))\1/g;

function isServerActions(source: string): boolean {
  return /^(['"])use server\1/.test(source.replace(LEADING_COMMENTS, ''));
}

/** `localFont` is given paths, which become imports so that the files are bundled. */
function withFontImports(source: string, folder: string): string {
  return source.replace(FONT_PATH, (literal: string, _quote: string, file: string) =>
    existsSync(path.resolve(folder, file)) ? `require(${JSON.stringify(`./${file}`)})` : literal,
  );
}

/** Does the two things for which a project's files need Next.js's compiler. */
export function nextPlugin(): Plugin {
  return {
    name: 'next',
    setup(build) {
      build.onLoad({ filter: /\.[jt]sx?$/, namespace: 'file' }, async ({ path: file }) => {
        if (isInstalledFile(file)) return undefined;
        const source = await readFile(file, 'utf8');
        // As in Next.js, the text of server actions is not sent to devices.
        if (isServerActions(source))
          return { contents: unavailableModule(`The actions of ${path.basename(file)} run only on your server.`) };
        if (!source.includes('next/font/local')) return undefined;
        return { contents: withFontImports(source, path.dirname(file)), loader: 'default' };
      });
    },
  };
}
