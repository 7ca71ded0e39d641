import { CodeLoader, CodeLoadError } from '../host/code/code-loader';
import { dataHome } from '../host/locations';
import { type Inspection, inspectProject } from '../host/project/inspect-project';
import { RenderWorkerClient } from '../host/render-worker-client';
import { CommandFailure, EXIT } from './exit';

export interface InspectOptions {
  /** Runs the project's code for this command only. */
  readonly trust?: boolean;
}

export const renderWorker = new RenderWorkerClient();

/** Reads and validates one project, with its code as it is now. */
export async function inspect(location: string, { trust }: InspectOptions = {}): Promise<Inspection> {
  const context = { home: dataHome(), code: new CodeLoader(renderWorker), trust, warn: console.error };
  return inspectProject(location, context).catch((error: unknown) => {
    throw error instanceof CodeLoadError ? new CommandFailure(error.message, EXIT.inputHasErrors) : error;
  });
}
