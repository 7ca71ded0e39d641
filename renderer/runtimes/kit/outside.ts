import type { Json } from '#shared/document/plain-json';
import { REFERENCES_BY_PATH } from '#shared/formats/kit/file-references';
import { SecretMask } from '#shared/formats/kit/secrets';
import { mockFor } from '#shared/package/mocks';
import type { NodeRef } from '#shared/protocol/design';
import type { CallEntry, ConsoleEntry } from '#shared/protocol/inspection';
import { hostOf } from '#shared/protocol/resources';
import { wallTime } from '../../common/wall-time';
import type { Inputs, RuntimeHost } from '../runtime';
import { jsonOf, valueOfJson } from './json-state';

type Call = Pick<CallEntry, 'dependency' | 'operation' | 'target' | 'node'> & { readonly input: unknown };

const PLACEHOLDER = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="96" height="96" viewBox="0 0 96 96"><path fill="#8e8e93" fill-opacity=".2" d="M0 0h96v96H0z"/><path fill="#8e8e93" fill-opacity=".6" d="m28 64 14-20 10 13 6-7 10 14zM60 30a5 5 0 1 0 .1 0"/></svg>',
)}`;

/** How a screen whose values are plain JSON reaches pictures, mocks and the console. */
export class Outside {
  readonly #secrets = new SecretMask();
  readonly #said = new Set<string>();
  #lastCall = 0;

  constructor(
    private readonly host: RuntimeHost,
    private readonly inputs: () => Inputs,
  ) {}

  log(level: ConsoleEntry['level'], text: string, node?: NodeRef): void {
    this.host.onConsole({ time: wallTime(), level, text, node });
  }

  logOnce(level: ConsoleEntry['level'], text: string, node?: NodeRef): void {
    if (!this.#said.has(text)) this.log(level, text, node);
    this.#said.add(text);
  }

  masked(value: unknown): string {
    return this.#secrets.json(jsonOf(value));
  }

  pictureUrl(source: string): string {
    return this.mediaUrl(source) ?? PLACEHOLDER;
  }

  mediaUrl(source: string): string | undefined {
    const { project, resources } = this.inputs();
    const [host, path] = [hostOf(source), project.assets.has(source) ? source : REFERENCES_BY_PATH.fileIn(source)];
    if (/^data:image\//.test(source)) return source;
    if (host !== undefined && resources.allowedHosts.includes(host)) return this.host.urls.remote(source);
    if (host !== undefined && !this.#said.has(host)) {
      this.#said.add(host);
      this.log('warning', `${host} is not allowed for this project, so a placeholder shows.`);
      this.host.ask('want', { host }).catch(() => this.#said.delete(host));
    }
    if (path === undefined) return undefined;
    const hash = project.assets.get(path);
    return hash === undefined ? `${this.host.urls.page(path)}?optional` : this.host.urls.asset(hash);
  }

  /** Answers from the first mock that fits, or else from `real`, and shows the call under Network. Rejects as the call fails. */
  async call(
    { input, ...subject }: Call,
    real: () => unknown,
  ): Promise<{ result: Json | undefined; isMocked: boolean }> {
    const mock = mockFor(this.inputs().resources, subject);
    const isMocked = mock !== undefined && (!mock.real || mock.error !== undefined);
    const entry = { ...subject, id: ++this.#lastCall, time: wallTime(), input: this.masked(input), isMocked };
    const end = (outcome: Partial<CallEntry>): void =>
      this.host.onCall({ ...entry, ...outcome, durationMs: wallTime() - entry.time });
    this.host.onCall(entry);
    try {
      if (mock?.delay) await new Promise((resolve) => setTimeout(resolve, (mock.delay ?? 0) * 1000));
      if (mock?.error) throw new Error(mock.error.message ?? mock.error.code);
      const result = isMocked ? valueOfJson(mock.json) : ((await real()) as Json | undefined);
      end({ response: this.masked(result) });
      return { result, isMocked };
    } catch (error) {
      end({ error: { code: mock?.error?.code ?? 'failed', message: messageOf(error) } });
      throw error;
    }
  }

  /** A link must not take the device away from Tendril. Returns the way to stop. */
  holdLinks(follow: (href: string) => boolean): () => void {
    const onClick = (event: MouseEvent): void => {
      const href = event.target instanceof Element ? event.target.closest('a[href]')?.getAttribute('href') : undefined;
      if (typeof href !== 'string' || event.defaultPrevented) return;
      event.preventDefault();
      if (!follow(href)) this.log('note', `This link would open ${href}`);
    };
    window.addEventListener('click', onClick);
    return () => window.removeEventListener('click', onClick);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Changes whenever a picture's source could lead somewhere else than before. */
export function reachOf({ resources, project }: Inputs): string {
  return [...resources.allowedHosts, ...project.assets].join();
}
