import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { EnvHttpProxyAgent, fetch } from 'undici';

export interface DownloadOptions {
  readonly env: NodeJS.ProcessEnv;
  /** Where progress is shown: standard error by default, and nowhere with null. */
  readonly output?: ProgressOutput | null;
}

type ProgressOutput = Pick<NodeJS.WriteStream, 'write' | 'isTTY'>;

/** A download may take any time, but fails when nothing arrives for this long. */
const STALL_SECONDS = 60;
const MEGABYTE = 1_000_000;

/** Throws an error whose message names the address, the proxy and the cause. */
export async function downloadFile(
  url: string,
  file: string,
  { env, output = process.stderr }: DownloadOptions,
): Promise<void> {
  const proxies = proxiesIn(env);
  const dispatcher = new EnvHttpProxyAgent({ ...proxies, headersTimeout: 0, bodyTimeout: 0 });
  const progress = output && new Progress(output);
  const stall = new AbortController();
  const timer = setTimeout(() => stall.abort(), STALL_SECONDS * 1000);
  try {
    const response = await fetch(url, { dispatcher, signal: stall.signal });
    if (!response.ok || !response.body) throw new Error(`HTTP ${response.status} ${response.statusText}`.trim());
    const total = Number(response.headers.get('content-length'));
    const trackProgress = async function* (chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
      for await (const chunk of chunks) {
        timer.refresh();
        progress?.advance(chunk.length, total);
        yield chunk;
      }
    };
    await pipeline(response.body, trackProgress, createWriteStream(file));
  } catch (error) {
    const cause = stall.signal.aborted ? `nothing arrived for ${STALL_SECONDS} seconds` : rootCauseOf(error);
    const proxy = url.startsWith('https:') ? proxies.httpsProxy : proxies.httpProxy;
    const route = proxy ? `; the proxy is set to ${new URL(proxy).host}` : '';
    throw new Error(`${cause} (${withoutPassword(url)}${route})`, { cause: error });
  } finally {
    clearTimeout(timer);
    progress?.end();
    await dispatcher.destroy();
  }
}

/** npm passes its proxy settings to the commands that it starts. As in npm, they override the standard variables. */
function proxiesIn(env: NodeJS.ProcessEnv): { httpProxy: string; httpsProxy: string; noProxy: string } {
  const first = (...names: string[]): string =>
    names.flatMap((name) => [env[name], env[name.toUpperCase()]]).find(Boolean) ?? '';
  return {
    httpProxy: proxyUrl(first('npm_config_proxy', 'npm_config_https_proxy', 'http_proxy')),
    httpsProxy: proxyUrl(first('npm_config_https_proxy', 'npm_config_proxy', 'https_proxy', 'http_proxy')),
    noProxy: first('npm_config_noproxy', 'no_proxy'),
  };
}

function proxyUrl(setting: string): string {
  const url = setting === '' || setting.includes('://') ? setting : `http://${setting}`;
  if (url !== '' && !URL.canParse(url)) throw new Error(`the proxy setting ${withoutPassword(url)} is not a URL`);
  return url;
}

/** `fetch` reports only “fetch failed”. The real reason is at the end of the `cause` chain. */
function rootCauseOf(error: unknown): string {
  if (error instanceof AggregateError) return rootCauseOf(error.errors[0]);
  if (!(error instanceof Error)) return String(error);
  return error.cause instanceof Error ? rootCauseOf(error.cause) : error.message;
}

function withoutPassword(url: string): string {
  return url.replace(/\/\/.*@/, '//');
}

/** Rewrites one line at a terminal. In a log, prints a line every 10%, or every 10 MB if the size is unknown. */
class Progress {
  #received = 0;
  #lastStep = -1;

  constructor(private readonly output: ProgressOutput) {}

  advance(bytes: number, total: number): void {
    this.#received += bytes;
    const megabytes = Math.round(this.#received / MEGABYTE);
    const percent = Math.floor((100 * this.#received) / total);
    const step = Math.floor((total ? percent : megabytes) / (this.output.isTTY ? 1 : 10));
    if (step === this.#lastStep) return;

    this.#lastStep = step;
    const line = total ? `${percent}% of ${Math.ceil(total / MEGABYTE)} MB` : `${megabytes} MB`;
    this.output.write(this.output.isTTY ? `\r${line}` : `${line}\n`);
  }

  end(): void {
    if (this.output.isTTY && this.#received > 0) this.output.write('\n');
  }
}
