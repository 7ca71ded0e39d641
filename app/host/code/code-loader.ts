import type { CodeSources } from '#shared/protocol/setup';
import { codeLocations } from '../pictures/public-files';
import { createCustomCode, type CustomCode } from '../project/project-format';
import type { RenderWorkerClient } from '../render-worker-client';
import { describeError } from '../system-error';
import { bundleOnce } from './bundle';

export class CodeLoadError extends Error {
  constructor(cause: unknown) {
    super(`The project’s code cannot be loaded: ${describeError(cause)}`);
  }
}

/** Bundles and loads code once for all the specs that share it. It does not see later changes to that code. */
export class CodeLoader {
  readonly #loaded = new Map<string, Promise<CustomCode>>();

  constructor(private readonly renderWorker: RenderWorkerClient) {}

  load(folder: string, sources: CodeSources): Promise<CustomCode> {
    const key = JSON.stringify([folder, sources]);
    const loaded = this.#loaded.get(key) ?? this.#bundle(folder, sources);
    this.#loaded.set(key, loaded);
    return loaded;
  }

  async #bundle(folder: string, sources: CodeSources): Promise<CustomCode> {
    try {
      const code = await createCustomCode(await bundleOnce(folder, sources), this.renderWorker);
      return { ...code, locations: codeLocations(folder, sources) };
    } catch (error) {
      throw new CodeLoadError(error);
    }
  }
}
