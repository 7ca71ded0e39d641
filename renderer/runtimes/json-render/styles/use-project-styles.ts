import { useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { classCandidates } from '#shared/formats/json-render/styles/class-candidates';
import type { AskHost } from '#shared/protocol/resources';
import { createSerialQueue } from '#shared/util/serial-queue';
import type { Inputs } from '../../runtime';
import { mediaCacheKey, type MediaResolver } from '../../kit/media-resolver';
import type { SurfaceContext } from '../surface';
import { replaceUrls, takeRemoteImports } from './css-urls';
import { ProjectSheet } from './project-sheet';

/** Every word in shadcn's components that could be a class, filled in by the build. */
declare const SHADCN_CLASSES: string;

/** Compiles the classes in `text` on the host, where the app's Tailwind is. Undefined until the first answer. */
function useCompiledCss({ host, logger }: SurfaceContext, bundled: string, text: string): string | undefined {
  const [css, setCss] = useState<string>();
  const classes = useMemo(() => classCandidates(text).sort().join(' '), [text]);
  // One request at a time, so that fast typing skips the classes in between.
  const [enqueue] = useState(createSerialQueue);
  useEffect(() => {
    let isCurrent = true;
    void enqueue(async () => {
      if (!isCurrent) return;
      const answer = await host.ask('styles', { classes: `${SHADCN_CLASSES} ${classes}` }).catch(() => undefined);
      if (answer?.problem !== undefined) logger.log('warning', `The classes cannot be compiled. ${answer.problem}`);
      setCss((before) => answer?.css ?? before ?? bundled);
    });
    return () => {
      isCurrent = false;
    };
  }, [host, logger, enqueue, bundled, classes]);
  return css;
}

async function fetchSheet(ask: AskHost, media: MediaResolver, url: string): Promise<string> {
  // This reports a host that is not allowed.
  if (media.mediaUrl(url) === undefined) return '';
  const response = await ask('fetch', { method: 'GET', url, headers: {} }).catch(() => undefined);
  if (response?.outcome !== 'response' || response.status >= 400) return '';
  return replaceUrls(response.body, (inner) => (inner.startsWith('#') ? inner : new URL(inner, url).href));
}

/** `urls` has one on each line. */
function useRemoteCss({ host, media }: SurfaceContext, urls: string, mediaKey: string): string {
  const [css, setCss] = useState('');
  useEffect(() => {
    let isCurrent = true;
    const sheets = urls.split('\n').flatMap((url) => (url === '' ? [] : fetchSheet(host.ask, media, url)));
    void Promise.all(sheets).then((texts) => isCurrent && setCss(texts.join('\n')));
    return () => {
      isCurrent = false;
    };
  }, [host, media, urls, mediaKey]);
  return css;
}

/** Applies the project's own sheets, with the classes in `text`. Returns false until they apply. */
export function useProjectStyles(context: SurfaceContext, inputs: Inputs, text: string): boolean {
  const { media, projectCode } = context;
  const { colorScheme, textScale } = inputs.device;
  const mediaKey = mediaCacheKey(inputs);
  const compiled = useCompiledCss(context, projectCode.css ?? '', text);
  const { css, urls } = useMemo(() => takeRemoteImports(compiled ?? ''), [compiled]);
  const remoteCss = useRemoteCss(context, urls.join('\n'), mediaKey);

  const [sheet, setSheet] = useState<ProjectSheet>();
  useLayoutEffect(() => {
    const created = new ProjectSheet();
    // eslint-disable-next-line react-hooks/set-state-in-effect -- The sheet is in the page only while this is mounted.
    setSheet(created);
    return () => created.remove();
  }, []);
  useLayoutEffect(() => sheet?.setSettings({ colorScheme, textScale }), [sheet, colorScheme, textScale]);
  useLayoutEffect(
    () => sheet?.setCss(`${remoteCss}\n${css}`, (url) => media.pageUrl(url)),
    [sheet, media, mediaKey, remoteCss, css],
  );
  return compiled !== undefined;
}
