import type { NodeRef } from '#shared/protocol/design';
import type { AskHost } from '#shared/protocol/resources';
import type { RunLogger } from './run-logger';

/** Warns once about each web host that is not allowed, and asks the editor to offer allowing it. */
export class BlockedHosts {
  readonly #reported = new Set<string>();

  constructor(
    private readonly ask: AskHost,
    private readonly logger: RunLogger,
  ) {}

  report(host: string, node?: NodeRef): void {
    if (this.#reported.has(host)) return;
    this.#reported.add(host);
    this.logger.log('warning', `${host} is not allowed for this project, so a placeholder shows.`, node);
    this.ask('want', { host }).catch(() => this.#reported.delete(host));
  }
}
