import type { Project } from '#shared/package/project';
import type { SideTexts } from '#shared/package/side-files';
import type { LoadedFormat } from './project-format';
import type { StoredProject } from './stored-project';

/** A project as it was read once, for work that needs no editor. */
export interface LoadedModule extends LoadedFormat {
  readonly stored: StoredProject;
  readonly project: Project;
  readonly sideTexts: SideTexts;
  /** Its own files, and the pictures that a single file names beside itself. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}
