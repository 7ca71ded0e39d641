import type { Project } from '../../package/project';
import type { CustomCatalog } from '../../protocol/setup';
import type { FileReferences } from './authoring';
import type { Authoring, Exporting, Preview, Refactoring, Structure, Validation } from './capabilities';
import type { Catalog } from './catalog';

/**
 * Everything that the workbench, the host and the command line know of a format. Build one with `defineFormat`, which
 * fills in the defaults. The format's runtime is registered under the same `id` in the companion.
 */
export interface Format {
  readonly id: string;
  readonly catalog: Catalog;
  readonly structure: Structure;
  readonly authoring: Authoring;
  readonly validation: Validation;
  readonly references: FileReferences;
  readonly refactoring: Refactoring;
  readonly preview: Preview;
  readonly exporting: Exporting;
  /**
   * Where the format depends on the project's content: the format for a later version, or undefined if this one is
   * still right. It may read the whole project, so do not call it for each keystroke.
   */
  updatedFor(project: Project): Format | undefined;
}

export interface FormatOptions {
  /** Left out, the surface is detected. */
  readonly surface?: string;
  readonly catalog?: CustomCatalog;
  /** The surface that was detected before an edit. It stays unless another one now fits better. */
  readonly surfaceBefore?: string;
}
