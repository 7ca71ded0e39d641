const URL_TOKEN = /(?<![\w\\-])url\(\s*(?:"([^"]*)"|'([^']*)'|([^\s"')]*))\s*\)/gi;
const REMOTE_IMPORT =
  /@import\s*(?:url\(\s*)?(?:"((?:https?:)?\/\/[^"]+)"|'((?:https?:)?\/\/[^']+)'|((?:https?:)?\/\/[^\s)]+))[^;]*;?/gi;

export function replaceUrls(css: string, replace: (url: string) => string): string {
  return css.replace(URL_TOKEN, (whole, double?: string, single?: string, bare?: string) => {
    const url = double ?? single ?? bare ?? '';
    const replaced = replace(url);
    return replaced === url ? whole : `url("${replaced.replaceAll('"', '%22')}")`;
  });
}

/** The page may load nothing from the web by itself, so these sheets are fetched through the host. */
export function takeRemoteImports(css: string): { css: string; urls: string[] } {
  const urls: string[] = [];
  const rest = css.replace(REMOTE_IMPORT, (_, double?: string, single?: string, bare?: string) => {
    urls.push(new URL(double ?? single ?? bare ?? '', 'https://localhost').href);
    return '';
  });
  return { css: rest, urls };
}
