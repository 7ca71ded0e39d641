import { publicPathIn, REFERENCES_BY_PATH } from '#shared/formats/kit/file-references';
import { hostOf } from '#shared/protocol/resources';
import type { Inputs, RuntimeHost } from '../runtime';
import type { BlockedHosts } from './blocked-hosts';

const PLACEHOLDER = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="96" height="96" viewBox="0 0 96 96"><path fill="#8e8e93" fill-opacity=".2" d="M0 0h96v96H0z"/><path fill="#8e8e93" fill-opacity=".6" d="m28 64 14-20 10 13 6-7 10 14zM60 30a5 5 0 1 0 .1 0"/></svg>',
)}`;

/** Resolves the source of an image or a sound to a URL that the page may load. */
export class MediaResolver {
  constructor(
    private readonly urls: RuntimeHost['urls'],
    private readonly blockedHosts: BlockedHosts,
    private readonly getInputs: () => Inputs,
  ) {}

  /** Falls back to a placeholder image. */
  imageUrl(source: string): string {
    return this.mediaUrl(source) ?? PLACEHOLDER;
  }

  /** For an address in a project's own CSS or components. Only one on the web or from `/` needs resolving. */
  pageUrl(source: string): string {
    const url = source.startsWith('//') ? `https:${source}` : source;
    const host = hostOf(url);
    const isResolved = host === undefined ? publicPathIn(url) === undefined : host === globalThis.location?.host;
    if (isResolved) return source;
    const [fragment = ''] = /#.*/.exec(url) ?? [];
    const resolved = this.mediaUrl(url.slice(0, url.length - fragment.length));
    return resolved === undefined ? PLACEHOLDER : resolved + fragment;
  }

  mediaUrl(source: string): string | undefined {
    if (/^data:image\//.test(source)) return source;
    const { project, resources } = this.getInputs();
    const host = hostOf(source);
    if (host !== undefined) {
      if (resources.allowedHosts.includes(host)) return this.urls.remote(source);
      this.blockedHosts.report(host);
    }
    const path = project.assets.has(source) ? source : (publicPathIn(source) ?? REFERENCES_BY_PATH.fileIn(source));
    if (path === undefined) return undefined;
    const hash = project.assets.get(path);
    return hash === undefined ? `${this.urls.page(path)}?optional` : this.urls.asset(hash);
  }
}

/** A key that changes whenever a media source could resolve to a different URL. */
export function mediaCacheKey({ resources, project }: Inputs): string {
  return [...resources.allowedHosts, ...project.assets].join();
}
