import type { OpenExports } from './open-exports';
import type { ProjectAccess } from './project/project-access';
import type { Workspace } from './project/workspace';

/** The open project, as the servers see it. */
export interface ProjectServices {
  readonly workspace: Workspace;
  readonly access: ProjectAccess;
  readonly exports: OpenExports;
}
