import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Plugin } from 'esbuild';
import { ParseError, tryParse } from '#shared/document/parse-error';
import type { ModuleSources } from '#shared/protocol/setup';
import { summarizeModule } from '../discovery/module-summary';

/**
 * Apps often define their registry in the file that uses it, with no export. This adds exports for the names that the
 * settings give after `#`, in the bundle only.
 */
export function privateVariablesPlugin(folder: string, modules: ModuleSources): Plugin {
  const namesByFile = new Map<string, Set<string>>();
  for (const source of Object.values(modules)) {
    const [relative = '', name] = source.split('#');
    if (name === undefined) continue;
    const file = path.resolve(folder, relative);
    namesByFile.set(file, (namesByFile.get(file) ?? new Set<string>()).add(name));
  }
  // esbuild waits for this thread on every file that the filter matches.
  const stems = [...namesByFile.keys()].map((file) => path.parse(file).name.replace(/\W/g, '.'));
  const filter = new RegExp(`(${stems.join('|')})\\.[jt]sx?$`);
  return {
    name: 'private-variables',
    setup(build) {
      if (stems.length === 0) return;
      build.onLoad({ filter, namespace: 'file' }, async ({ path: file }) => {
        const names = namesByFile.get(file);
        const contents = names && withExports(file, await readFile(file, 'utf8'), names);
        return contents === undefined ? undefined : { contents, loader: 'default' };
      });
    },
  };
}

/** Undefined if the file needs no more exports. */
function withExports(file: string, text: string, names: ReadonlySet<string>): string | undefined {
  const summary = tryParse(() => summarizeModule(file, text));
  if (summary instanceof ParseError) return undefined;
  const { variables, exportedNames, nestedRegistryCall } = summary;

  const additions = [...names].flatMap((name) => {
    if (exportedNames.has(name)) return [];
    if (variables.get(name) === name) return `export { ${name} };`;
    const isNested = name === 'registry' && nestedRegistryCall !== undefined;
    return isNested ? `const hoistedRegistry = ${nestedRegistryCall};\nexport { hoistedRegistry as registry };` : [];
  });
  return additions.length > 0 ? [text, ';', ...additions].join('\n') : undefined;
}
