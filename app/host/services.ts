import type { OpenExports } from './open-exports';
import type { ProjectAccess } from './project/project-access';
import type { ProjectManager } from './project/project-manager';

/** The open project, as the servers see it. */
export interface ProjectServices {
  readonly manager: ProjectManager;
  readonly access: ProjectAccess;
  readonly exports: OpenExports;
}
