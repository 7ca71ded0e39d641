import type { Effects } from '#shared/formats/stemjson/engine/effects';
import type { View } from '#shared/formats/stemjson/engine/view';
import { filePathOf } from '#shared/formats/stemjson/sources';
import { hostOf } from '#shared/protocol/resources';
import type { Inputs, RuntimeHost } from '../runtime';

/** Turns a module's source strings into addresses that the page can load. */
export class Sources {
  readonly #reported = new Set<string>();

  constructor(
    private readonly inputs: Inputs,
    private readonly host: RuntimeHost,
    /** The addresses of the files that the user has picked, by their `file://` source. */
    private readonly picked: ReadonlyMap<string, string>,
    private readonly log: Effects['log'],
  ) {}

  urlOf(source: string): string | undefined {
    const host = hostOf(source);
    if (host !== undefined)
      return this.inputs.resources.allowedHosts.includes(host) ? this.host.urls.remote(source) : undefined;
    const hash = this.inputs.project.assets.get(filePathOf(source) ?? '');
    return hash === undefined ? this.picked.get(source) : this.host.urls.asset(hash);
  }

  /** A frame cannot go through the host, since its page loads more by addresses of its own. */
  pageUrlOf(source: string): string {
    const path = filePathOf(source);
    return path === undefined ? source : this.host.urls.page(path);
  }

  reportMissing(source: string, view: View): void {
    const host = hostOf(source);
    if (source.startsWith('sf://') || this.#reported.has(host ?? source)) return;
    this.#reported.add(host ?? source);

    if (host !== undefined) {
      this.log('warning', `${host} is not allowed for this project, so a placeholder shows.`, view);
      this.host.ask('want', { host }).catch(() => this.#reported.delete(host));
    } else if (/^(asset|rs):/.test(source)) {
      this.log('note', `${source} is part of the app, so the preview shows a placeholder.`, view);
    } else {
      this.log('warning', `${source} is not in this module.`, view);
    }
  }
}
