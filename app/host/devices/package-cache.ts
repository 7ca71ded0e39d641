import { EventEmitter, once } from 'node:events';
import { InputError } from '#shared/package/input-error';
import type { Project } from '#shared/package/project';
import { hashOf } from '../storage/stored-project';
import type { ProjectManager } from '../project/project-manager';

export interface Package {
  readonly zip: Uint8Array<ArrayBuffer>;
  readonly etag: string;
}

/** Why there is no package. */
export interface PackageUnavailable {
  readonly status: 404 | 422;
  readonly reason: string;
}

/** Packing looks at the whole project, so it waits for a pause in the typing. */
const PAUSE_MS = 150;

/** The newest valid zip. Nothing is packed until the first request for one. */
export class PackageCache extends EventEmitter<{ renewed: [] }> {
  #last:
    { readonly projectId: string; readonly result: Package | PackageUnavailable; readonly of: Project } | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly manager: ProjectManager) {
    super();
    this.setMaxListeners(0);
    const renewSoon = (): void => {
      clearTimeout(this.#timer);
      const isWanted = this.#last !== undefined || this.listenerCount('renewed') > 1;
      if (isWanted) this.#timer = setTimeout(() => this.#renew(), PAUSE_MS).unref();
    };
    manager.on('edited', renewSoon).on('replaced', renewSoon);
  }

  /** The ETag of the last version that was packed, which may be slightly out of date. */
  get etag(): string | undefined {
    return this.#last && 'etag' in this.#last.result ? this.#last.result.etag : undefined;
  }

  current(): Package | PackageUnavailable {
    const { copy } = this.manager;
    if (!copy) return { status: 404, reason: 'No project is open.' };
    if (this.#last?.of === copy.project) return this.#last.result;

    const packed = this.#pack();
    const earlier = this.#last?.projectId === copy.id && 'zip' in this.#last.result ? this.#last.result : undefined;
    const result = 'zip' in packed ? packed : (earlier ?? packed);
    this.#last = { projectId: copy.id, result, of: copy.project };
    return result;
  }

  /** Resolves when the package may have changed, or when `signal` aborts. */
  async renewal(signal: AbortSignal): Promise<void> {
    await once(this, 'renewed', { signal }).catch(() => undefined);
  }

  #renew(): void {
    this.current();
    this.emit('renewed');
  }

  #pack(): Package | PackageUnavailable {
    try {
      const zip = this.manager.pack();
      return { zip, etag: `"${hashOf(zip)}"` };
    } catch (error) {
      if (error instanceof InputError) return { status: 422, reason: error.message };
      throw error;
    }
  }
}
