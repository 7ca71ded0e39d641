import { type ReactNode, useEffect, useState } from 'react';
import type { RenderedPage } from '#shared/protocol/rendering';
import { drawPage, openPdf } from '../kit/pdf';
import { PageView } from './rendered-pages';
import type { SurfaceProps } from './surface';
import { type ServerRender, useServerRender } from './use-server-render';

/** Each drawn page holds some megabytes. */
const MAX_PAGES = 30;

type Drawn = readonly { readonly page: RenderedPage; readonly canvas: HTMLCanvasElement }[];

/** Pages are drawn out of sight and then swapped in, so that an edit does not flash. */
async function drawAll({ content, pages }: ServerRender, signal: AbortSignal): Promise<Drawn> {
  const task = openPdf({ data: Uint8Array.from(atob(content), (character) => character.charCodeAt(0)) });
  try {
    const pdf = await task.promise;
    const drawn = pages.slice(0, MAX_PAGES).map((page) => ({ page, canvas: document.createElement('canvas') }));
    for (const [index, { canvas }] of drawn.entries()) if (!signal.aborted) await drawPage(pdf, index + 1, canvas);
    return drawn;
  } finally {
    void task.destroy();
  }
}

export function PdfSurface(props: SurfaceProps): ReactNode {
  const print = useServerRender('pdf', props);
  const [drawn, setDrawn] = useState<Drawn>([]);
  const { host } = props.renderContext;
  useEffect(() => {
    if (!print) return;
    const drawing = new AbortController();
    drawAll(print, drawing.signal).then(
      (pages) => drawing.signal.aborted || setDrawn(pages),
      () => drawing.signal.aborted || host.onFault('The PDF was made, but cannot be shown.'),
    );
    return () => drawing.abort();
  }, [print, host]);

  return (
    <div className="page-surface sheets">
      {drawn.map(({ page, canvas }, index) => (
        <PageView key={index} {...props} page={page}>
          <div role="img" aria-label={`Page ${index + 1}`} ref={(holder) => holder?.replaceChildren(canvas)} />
        </PageView>
      ))}
      {print && print.pages.length > MAX_PAGES && <p>And {print.pages.length - MAX_PAGES} more pages in the export.</p>}
    </div>
  );
}
