import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { asDict, asInteger, asString, isTruthy } from '#shared/formats/stemjson/language/value';
import { classNames } from '../../../../common/class-names';
import { drawPage, openPdf } from '../../../kit/pdf';
import type { ContentProps } from '../../component-renderer';
import { useSourceUrl } from '../../render-context';
import { MediaFallback } from './images';

interface Opened {
  readonly url: string;
  readonly document?: PDFDocumentProxy;
  readonly size?: { readonly width: number; readonly height: number };
}

export default function Pdf({ view }: ContentProps): ReactNode {
  const url = useSourceUrl(view);
  const opened = usePdf(url);
  if (url !== undefined && !opened) return <div className="embedded bone" />;
  if (!opened?.document || !opened.size) return <MediaFallback view={view} symbol="doc.richtext" />;

  const { document, size } = opened;
  const settings = asDict(view.style.get('pdf'));
  const mode = asString(settings.get('displayMode')) ?? 'singlePage';
  const className = classNames(
    'embedded pdf',
    mode.startsWith('twoUp') && 'two-up',
    !mode.endsWith('Continuous') && 'page-by-page',
    settings.get('displayDirection') === 'horizontal' && 'sideways',
  );
  const style = {
    aspectRatio: size.width / size.height,
    width: settings.get('autoScales') === false ? size.width : undefined,
  };

  return (
    <div className={className}>
      {Array.from({ length: document.numPages }, (_, index) => (
        <figure key={index} style={style}>
          <Page document={document} number={index + 1} isStart={index + 1 === asInteger(view.props.get('page'))} />
          {isTruthy(settings.get('showPageNumbers')) && (
            <figcaption>{`${index + 1} / ${document.numPages}`}</figcaption>
          )}
        </figure>
      ))}
    </div>
  );
}

/** Undefined while it loads, and with no `document` if it cannot be read. */
function usePdf(url: string | undefined): Opened | undefined {
  const [opened, setOpened] = useState<Opened>();
  useEffect(() => {
    if (url === undefined) return;
    const task = openPdf({ url });
    task.promise
      .then(async (document) => ({ url, document, size: (await document.getPage(1)).getViewport({ scale: 1 }) }))
      .then(setOpened, () => task.destroyed || setOpened({ url }));
    return () => void task.destroy();
  }, [url]);
  return opened?.url === url ? opened : undefined;
}

/** Drawn when it first comes into view. */
function Page({
  document,
  number,
  isStart,
}: {
  document: PDFDocumentProxy;
  number: number;
  isStart: boolean;
}): ReactNode {
  const ref = useRef<HTMLCanvasElement>(null);

  useEffect(() => {
    const canvas = ref.current;
    if (!canvas) return;
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      // Drawing is cancelled when the document is closed, and a page that fails stays blank.
      drawPage(document, number, canvas).catch(() => undefined);
    });
    observer.observe(canvas);
    return () => observer.disconnect();
  }, [document, number]);

  useEffect(() => {
    const figure = ref.current?.parentElement;
    if (isStart && number > 1) figure?.parentElement?.scrollTo(figure.offsetLeft, figure.offsetTop);
  }, [isStart, number]);

  return <canvas ref={ref} role="img" aria-label={`Page ${number}`} />;
}
