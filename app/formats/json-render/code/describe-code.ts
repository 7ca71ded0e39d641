import type { Catalog } from '@json-render/core';
import { ExportError, type PartName, type ProjectParts } from '#shared/formats/json-render/code/project-parts';
import { fileOfError } from '#shared/formats/json-render/code/source-files';
import type { CodeProblem } from '#shared/protocol/setup';
import { formatList } from '#shared/util/words';
import { describeCatalog, type DescribedCatalog } from './describe-catalog';
import { type LoadedCode, loadProjectCode, SCRIPT_NAME } from './load-code';
import { platformOf } from './platform';

function catalogIn({ bundle, part }: LoadedCode, problems: CodeProblem[]): DescribedCatalog | undefined {
  try {
    const catalog = part('catalog');
    return catalog && describeCatalog(catalog as Catalog);
  } catch (error) {
    const file = fileOfError(bundle, SCRIPT_NAME, error) ?? bundle.sources.catalog;
    const message = error instanceof Error ? error.message : String(error);
    const cause = error instanceof ExportError ? message : `${file}: ${message}`;
    // With a registry there is still something to draw.
    if (bundle.sources.registry === undefined) throw new Error(cause, { cause: error });
    const text = `The catalog cannot be loaded, so its props are not checked. ${cause}`;
    problems.push({ code: 'catalog-not-loaded', message: text });
    return undefined;
  }
}

/** Only a wrong export is a problem here. Any other failure may be the lack of a browser, so devices report it. */
function partsIn({ bundle, part }: LoadedCode, problems: CodeProblem[]): Partial<ProjectParts> {
  const names = (Object.keys(bundle.sources) as PartName[]).filter((name) => name !== 'catalog');
  const loaded = names.flatMap((name) => {
    try {
      return [[name, part(name)] as const];
    } catch (error) {
      if (error instanceof ExportError) problems.push({ code: 'missing-export', message: error.message });
      return [];
    }
  });
  return Object.fromEntries(loaded);
}

function handlerNames({ registry, handlers = registry?.handlers }: Partial<ProjectParts>): string[] | undefined {
  try {
    const getState = (): object => ({});
    const named = typeof handlers === 'function' ? handlers(() => undefined, getState) : handlers;
    return named ? Object.keys(named) : undefined;
  } catch {
    return undefined;
  }
}

function missingPackageProblems(names: readonly string[]): CodeProblem[] {
  if (names.length === 0) return [];
  const message = `Install ${formatList(names, 12)} in your project. Until then, components that use ${names.length > 1 ? 'them' : 'it'} are not drawn.`;
  return [{ code: 'missing-package', message }];
}

/** Expressions and conditions got their present grammar in 0.6. */
function versionProblems(version = ''): CodeProblem[] {
  if (!/^\D*0\.[0-5]\./.test(version)) return [];
  const message = `This project has json-render ${version}, whose grammar is older than the preview’s. Bindings and conditions may draw wrongly here, and are not migrated until you upgrade it.`;
  return [{ code: 'older-json-render', message }];
}

/** A project's catalog, and the names of what else it supplies, as the plain data of a `CustomCatalog`. */
export async function describeCode(script: string): Promise<unknown> {
  const code = await loadProjectCode(script);
  const problems: CodeProblem[] = [];
  const catalog = catalogIn(code, problems);
  const parts = partsIn(code, problems);
  const registered = Object.keys(parts.registry?.components ?? {}).map((type) => ({ type, slots: ['default'] }));
  problems.push(...missingPackageProblems(code.bundle.missingPackages), ...versionProblems(code.bundle.version));
  const described = {
    ...(catalog ?? { components: registered, actions: [] }),
    handlers: handlerNames(parts),
    functions: parts.functions && Object.keys(parts.functions),
    directives: parts.directives?.map(({ name }) => name),
    checks: parts.checks && Object.keys(parts.checks),
    platform: platformOf(code.bundle.packages),
    problems: problems.length > 0 ? problems : undefined,
  };
  return JSON.parse(JSON.stringify(described));
}
