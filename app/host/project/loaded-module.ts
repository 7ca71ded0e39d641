import type { Project } from '#shared/package/project';
import type { ProjectSettings } from '#shared/package/project-settings';
import type { SideTexts } from '#shared/package/side-files';
import type { LoadedFormat } from './project-format';
import type { StoredProject } from '../storage/stored-project';

/** A project read once from disk, for commands that run without an editor. */
export interface LoadedModule extends LoadedFormat {
  /** Absent if it has never been saved. */
  readonly location?: string;
  readonly stored: StoredProject;
  readonly project: Project;
  readonly sideTexts: SideTexts;
  /** The view and the surface, including inherited ones. */
  readonly settings: ProjectSettings;
  /** The project has code of its own, which was not loaded. */
  readonly isCodeMissing: boolean;
  /** The project's files, plus the sibling pictures that a single-file project refers to. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}
