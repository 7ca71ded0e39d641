import { CodeLoader } from '../host/code/code-loader';
import { dataHome } from '../host/locations';
import { type Inspection, inspectProject } from '../host/project/inspect-project';
import { RenderWorkerClient } from '../host/render-worker-client';

export interface InspectOptions {
  /** Runs the project's code for this command only. */
  readonly trust?: boolean;
}

export const renderWorker = new RenderWorkerClient();

/** The projects that one inspector reads share their bundled code, and each notice is printed once. */
export function createInspector({ trust }: InspectOptions): (location: string) => Promise<Inspection> {
  const printed = new Set<string>();
  const warn = (message: string): void => {
    if (!printed.has(message)) console.error(message);
    printed.add(message);
  };
  const context = { home: dataHome(), code: new CodeLoader(renderWorker), trust, warn };
  return (location) => inspectProject(location, context);
}

/** Reads and validates one project, with its code as it is now. */
export function inspect(location: string, options: InspectOptions): Promise<Inspection> {
  return createInspector(options)(location);
}
