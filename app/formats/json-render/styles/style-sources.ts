/** A sheet as the bundle imports it. */
export interface Sheet {
  readonly file: string;
  readonly css: string;
  /** The nearest `tailwind.config.*`, if the sheet is for Tailwind 3. */
  readonly config?: string;
  /** The major version of Tailwind that compiles it. Absent for plain CSS. */
  readonly tailwind?: 3 | 4;
  /** Whether it asks Tailwind for the utility classes. */
  readonly hasUtilities: boolean;
}

/**
 * All that compiling needs, already read, so that the last working styles survive a broken edit. In every text, the
 * paths of imports, configs and plug-ins are keys of `imported` and `modules`.
 */
export interface StyleSources {
  /** A hash of the rest. */
  readonly id: string;
  readonly folder: string;
  /** In the order in which they apply. */
  readonly sheets: readonly Sheet[];
  readonly imported: ReadonlyMap<string, string>;
  /** Configs and plug-ins, each bundled as CommonJS. */
  readonly modules: ReadonlyMap<string, string>;
  /** The words of the project's code that may be classes, in one string, which is quicker to send to a worker. */
  readonly candidates: string;
  /** Whether Tendril's theme and reset apply, if no sheet brings Tailwind's own. */
  readonly needsStockTheme: boolean;
}

/** Adds classes, and gives the whole CSS. */
export type BuildCss = (classes: readonly string[]) => string | Promise<string>;

export interface StylesJob {
  readonly sources: StyleSources;
  readonly classes: readonly string[];
}
