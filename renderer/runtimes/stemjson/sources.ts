import type { View } from '#shared/formats/stemjson/engine/view';
import { filePathOf } from '#shared/formats/stemjson/sources';
import { hostOf } from '#shared/protocol/resources';
import { BlockedHosts } from '../kit/blocked-hosts';
import type { RunLogger } from '../kit/run-logger';
import type { Inputs, RuntimeHost } from '../runtime';
import { nodeOf } from './inspection';

/** Resolves a module's source strings to URLs that the page can load. */
export class Sources {
  readonly #reported = new Set<string>();
  readonly #blockedHosts: BlockedHosts;

  constructor(
    private readonly inputs: Inputs,
    private readonly host: RuntimeHost,
    /** The object URLs of the files that the user has picked, by their `file://` source. */
    private readonly picked: ReadonlyMap<string, string>,
    private readonly logger: RunLogger,
  ) {
    this.#blockedHosts = new BlockedHosts(host.ask, logger);
  }

  urlOf(source: string): string | undefined {
    const host = hostOf(source);
    if (host !== undefined)
      return this.inputs.resources.allowedHosts.includes(host) ? this.host.urls.remote(source) : undefined;
    const hash = this.inputs.project.assets.get(filePathOf(source) ?? '');
    return hash === undefined ? this.picked.get(source) : this.host.urls.asset(hash);
  }

  /** An iframe cannot be proxied through the host, since its page loads further URLs itself. */
  pageUrlOf(source: string): string {
    const path = filePathOf(source);
    return path === undefined ? source : this.host.urls.page(path);
  }

  reportMissing(source: string, view: View): void {
    const host = hostOf(source);
    if (host !== undefined) return this.#blockedHosts.report(host, nodeOf(view));
    if (source.startsWith('sf://') || this.#reported.has(source)) return;
    this.#reported.add(source);

    if (/^(asset|rs):/.test(source)) {
      this.logger.log('note', `${source} is part of the app, so the preview shows a placeholder.`, nodeOf(view));
    } else {
      this.logger.log('warning', `${source} is not in this module.`, nodeOf(view));
    }
  }
}
