import { type ReactNode, useEffect, useState } from 'react';
import type { RenderedPage } from '#shared/protocol/rendering';
import { drawPage, openPdf } from '../kit/pdf';
import { PageView } from './rendered-pages';
import type { SurfaceProps } from './surface';
import { type ServerRender, useServerRender } from './use-server-render';

/** Each rendered page takes several megabytes. */
const MAX_PAGES = 30;

type PageCanvases = readonly { readonly page: RenderedPage; readonly canvas: HTMLCanvasElement }[];

/** Pages are rendered off screen and then swapped in, so that an edit does not flash. */
async function renderPages({ content, pages }: ServerRender, signal: AbortSignal): Promise<PageCanvases> {
  const task = openPdf({ data: Uint8Array.from(atob(content), (character) => character.charCodeAt(0)) });
  try {
    const pdf = await task.promise;
    const canvases = pages.slice(0, MAX_PAGES).map((page) => ({ page, canvas: document.createElement('canvas') }));
    for (const [index, { canvas }] of canvases.entries()) if (!signal.aborted) await drawPage(pdf, index + 1, canvas);
    return canvases;
  } finally {
    void task.destroy();
  }
}

export function PdfSurface(props: SurfaceProps): ReactNode {
  const rendered = useServerRender('pdf', props);
  const [canvases, setCanvases] = useState<PageCanvases>([]);
  const { host } = props.renderContext;
  useEffect(() => {
    if (!rendered) return;
    const rendering = new AbortController();
    renderPages(rendered, rendering.signal).then(
      (pages) => rendering.signal.aborted || setCanvases(pages),
      () => rendering.signal.aborted || host.onFault('The PDF was made, but cannot be shown.'),
    );
    return () => rendering.abort();
  }, [rendered, host]);

  return (
    <div className="page-surface sheets">
      {canvases.map(({ page, canvas }, index) => (
        <PageView key={index} {...props} page={page}>
          <div role="img" aria-label={`Page ${index + 1}`} ref={(holder) => holder?.replaceChildren(canvas)} />
        </PageView>
      ))}
      {rendered && rendered.pages.length > MAX_PAGES && (
        <p>And {rendered.pages.length - MAX_PAGES} more pages in the export.</p>
      )}
    </div>
  );
}
