import type { BuildOptions, BuildResult, Plugin } from 'esbuild';
import type { CodeSources, ModuleSources } from '#shared/protocol/setup';
import type { RenderJob, RenderResult } from '../render-worker/jobs';

/** How a format has esbuild bundle one project's code. */
export interface Bundler {
  readonly options: BuildOptions;
  /** Makes the script from a build that had no errors. */
  readonly toScript: (result: Partial<BuildResult>) => string;
}

/** What was found by reading one folder's source. */
export interface CodeIndex {
  /** The code that best suits a spec with these component types. Paths start from the indexed folder. */
  sourcesFor(specFile: string, types: readonly string[]): Promise<CodeSources | undefined>;
}

/** A renderer that a team's own app draws with, as its package is named after `@json-render/`. */
export type AppRenderer = 'react' | 'react-native' | 'react-three-fiber' | 'remotion' | 'vue' | 'svelte';

/** `components` stands in for a registry that the app makes from them and does not export. */
export type AppCodePart = keyof ModuleSources | 'components';

export interface AppVariable {
  readonly file: string;
  readonly name: string;
  readonly status: 'exported' | 'not-exported' | 'not-top-level' | 'no-file';
}

/** What a preview page inside an app can import. Paths start from the app's folder. */
export interface AppCode {
  readonly parts: Readonly<Partial<Record<AppCodePart, AppVariable>>>;
  readonly styles: readonly string[];
}

/** The compiled style sheets of one bundle. */
export interface ProjectStyles {
  /** All the CSS, including the rules for these classes. */
  withClasses(classes: readonly string[]): Promise<string>;
  /** A font or picture that the CSS names under `style-files/`. */
  file(name: string): Promise<Uint8Array | undefined>;
}

/** Support for a project's own components, handlers and functions. */
export interface ProjectCodeSupport {
  /** `files` are the folder's files, with forward slashes. Runs none of them. */
  indexCode(folder: string, files: readonly string[]): Promise<CodeIndex>;
  /** The code that an app uses with one renderer. What `configured` names wins. Runs none of it. */
  findAppCode(
    folder: string,
    files: readonly string[],
    renderer: AppRenderer,
    configured: CodeSources,
  ): Promise<AppCode>;
  bundler(folder: string, sources: CodeSources): Promise<Bundler>;
  /** Compiles the bundle's style sheets into its CSS output file. It goes before any plug-in that reads the output. */
  stylesPlugin(folder: string): Promise<Plugin>;
  /** Runs a job of `stylesPlugin`. Called in the render worker. */
  compileStyles(job: unknown): Promise<string>;
  /** Undefined if the bundle has no style sheets. */
  stylesOf(script: string): ProjectStyles | undefined;
  /** Runs the bundle and returns its catalog as plain data. Called in the render worker. */
  describe(script: string): Promise<unknown>;
}

/**
 * The part of a format that needs Node. The host imports it at startup, so a method must import any large library
 * when it is called.
 */
export interface NodeFormat {
  /** The format's id in `shared/formats/registry.ts`. */
  readonly id: string;
  readonly projectCode?: ProjectCodeSupport;
  /** Renders an export or its preview. Called in the render worker. */
  render?(job: RenderJob): Promise<RenderResult>;
  /** Whether a storage key holds a secret, which only the device that stored it may read. */
  isSecretKey?(key: string): boolean;
}
