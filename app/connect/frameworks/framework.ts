import type { AppRenderer } from '../../formats/node-format';
import type { Plan, PlannedFile } from '../plan';
import type { Preview } from '../previews';
import { generated, importPath, template } from '../templates';

/** How one kind of app gets a page that shows a preview. */
export interface Framework {
  readonly name: string;
  readonly renderers: readonly AppRenderer[];
  /** The page is inside the app's layout, which loads the style sheets and the providers. */
  readonly hasLayout: boolean;
  planPage(preview: Preview): Partial<Plan>;
}

const SCRIPT_EXTENSIONS = ['tsx', 'ts', 'jsx', 'js'];

/** A route's file, which is not written if the user has one of `alternatives`. */
export function routeFile(file: string, source: string, preview: Preview, alternatives: string[]): PlannedFile {
  const target = `tendril/${preview.file}`;
  return {
    ...generated(file, template(source, importPath(file, target))),
    alternatives,
    ifKept: `The route of ${file} is yours. Show the component in ${target} from it, or from another route.`,
  };
}

export function withExtensions(stems: readonly string[]): string[] {
  return stems.flatMap((stem) => SCRIPT_EXTENSIONS.map((extension) => `${stem}.${extension}`));
}

/** The value of `key: 'text'` in a configuration file. */
export function stringSetting(config: string, key: string): string | undefined {
  return new RegExp(`\\b${key}\\s*:\\s*['"]([^'"]*)['"]`).exec(config)?.[1];
}

/** A base path as it starts an address: empty, or with a slash before it and none after. */
export function basePath(setting = ''): string {
  return setting.startsWith('/') ? setting.replace(/\/$/, '') : '';
}
