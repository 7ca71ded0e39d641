import type { Inputs, RuntimeHost } from '../runtime';
import { BlockedHosts } from './blocked-hosts';
import { DependencyCaller } from './dependency-caller';
import { MediaResolver } from './media-resolver';
import { RunLogger } from './run-logger';

/** The per-run services of a runtime whose values are plain JSON. */
export interface RunServices {
  readonly logger: RunLogger;
  readonly media: MediaResolver;
  readonly dependencies: DependencyCaller;
}

export function createRunServices(host: RuntimeHost, getInputs: () => Inputs): RunServices {
  const logger = new RunLogger(host);
  return {
    logger,
    media: new MediaResolver(host.urls, new BlockedHosts(host.ask, logger), getInputs),
    dependencies: new DependencyCaller(logger, getInputs),
  };
}
