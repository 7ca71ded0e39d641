import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { ParseError, tryParse } from '#shared/document/parse-error';
import { type ModuleSummary, summarizeModule } from './module-summary';

export interface SourceModule extends ModuleSummary {
  readonly file: string;
  readonly text: string;
}

/** A variable, as a setting names it. */
export interface ExportReference {
  readonly file: string;
  readonly name: string;
}

const SCRIPT = /\.[cm]?[jt]sx?$/;
const SINGLE_FILE_COMPONENT = /\.(vue|svelte)$/;
const SCRIPT_BLOCK = /<script\b(?:"[^"]*"|[^>"])*>([^]*?)<\/script>/g;
const NOT_APP_CODE = /\.(test|spec|stories|d|min)\.\w+$|(^|\/)(__tests__|__mocks__|dist)\//;
const MAX_SCRIPT_BYTES = 1024 * 1024;
const MAX_SCRIPTS = 30_000;
const PARALLEL_READS = 32;

function scriptsIn(component: string): string {
  return Array.from(component.matchAll(SCRIPT_BLOCK), ([, script]) => script).join('\n');
}

/** A folder's source files, which are read and parsed on demand. Paths are relative, with forward slashes. */
export class SourceTree {
  readonly #modules = new Map<string, Promise<SourceModule | undefined>>();
  readonly #fileSet: ReadonlySet<string>;

  constructor(
    readonly root: string,
    readonly files: readonly string[],
  ) {
    this.#fileSet = new Set(files);
  }

  /** Only the scripts whose text matches are parsed. `withComponents` takes in .vue and .svelte files. */
  async modulesMatching(pattern: RegExp, { withComponents = false } = {}): Promise<SourceModule[]> {
    const scripts = this.files
      .filter((file) => SCRIPT.test(file) || (withComponents && SINGLE_FILE_COMPONENT.test(file)))
      .filter((file) => !NOT_APP_CODE.test(file))
      .slice(0, MAX_SCRIPTS);
    const found: SourceModule[] = [];
    for (let start = 0; start < scripts.length; start += PARALLEL_READS) {
      const batch = scripts.slice(start, start + PARALLEL_READS);
      const modules = batch.map(async (file) => (pattern.test(await this.read(file)) ? this.module(file) : undefined));
      found.push(...(await Promise.all(modules)).filter((module) => module !== undefined));
    }
    return found;
  }

  /** Undefined for a script with a syntax error. */
  module(file: string): Promise<SourceModule | undefined> {
    const parse = (text: string): SourceModule | undefined => {
      const summary = tryParse(() =>
        SINGLE_FILE_COMPONENT.test(file) ? summarizeModule(`${file}.ts`, scriptsIn(text)) : summarizeModule(file, text),
      );
      return summary instanceof ParseError ? undefined : { ...summary, file, text };
    };
    const module = this.#modules.get(file) ?? this.read(file).then(parse);
    this.#modules.set(file, module);
    return module;
  }

  /** Empty for a file that is too large or cannot be read. */
  async read(file: string): Promise<string> {
    const absolute = path.join(this.root, file);
    try {
      return (await stat(absolute)).size > MAX_SCRIPT_BYTES ? '' : await readFile(absolute, 'utf8');
    } catch {
      return '';
    }
  }

  /** The folder of the nearest package.json, or the root, which is the empty path. */
  packageOf(file: string): string {
    const folder = path.posix.dirname(file);
    if (folder === '.') return '';
    return this.#fileSet.has(`${folder}/package.json`) ? folder : this.packageOf(folder);
  }

  /** Where a module's top-level or imported variable is defined. */
  resolveVariable(module: SourceModule, local: string): ExportReference | undefined {
    const [own, imported] = [module.variables.get(local), module.imports.get(local)];
    if (own !== undefined) return { file: module.file, name: own };
    const file = imported && this.resolveImport(module.file, imported.from);
    return imported && file !== undefined ? { file, name: imported.name } : undefined;
  }

  /** An alias such as `@/lib/ui` is taken to start at the package's folder, or at its `src` or `app`. */
  resolveImport(importer: string, specifier: string): string | undefined {
    const aliased = specifier.replace(/^[@~#$]?\/|^[@~#$]/, '');
    const bases = specifier.startsWith('.')
      ? [path.posix.join(path.posix.dirname(importer), specifier)]
      : ['', 'src', 'app'].map((folder) => path.posix.join(this.packageOf(importer), folder, aliased));
    const endings = ['.tsx', '.ts', '.jsx', '.js'].flatMap((extension) => [extension, `/index${extension}`]);
    return bases
      .flatMap((base) => [base, ...endings.map((ending) => base.replace(/\.js$/, '') + ending)])
      .find((file) => this.#fileSet.has(file));
  }
}
