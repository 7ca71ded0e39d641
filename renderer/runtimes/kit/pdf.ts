import {
  getDocument,
  GlobalWorkerOptions,
  type PDFDocumentLoadingTask,
  type PDFDocumentProxy,
  PDFWorker,
} from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';

GlobalWorkerOptions.workerSrc = workerUrl;

/** The width of a rendered page in pixels: sharp on a phone, and still cheap. */
const PAGE_PIXELS = 1200;

/** Shared by all documents, since starting it takes longer than rendering a page. */
let worker: PDFWorker | undefined;

export function openPdf(source: { url: string } | { data: Uint8Array }): PDFDocumentLoadingTask {
  worker ??= new PDFWorker();
  return getDocument({ ...source, worker, isEvalSupported: false, disableRange: true, verbosity: 0 });
}

export async function drawPage(document: PDFDocumentProxy, number: number, canvas: HTMLCanvasElement): Promise<void> {
  const page = await document.getPage(number);
  const viewport = page.getViewport({ scale: PAGE_PIXELS / page.getViewport({ scale: 1 }).width });
  const canvasContext = Object.assign(canvas, { width: viewport.width, height: viewport.height }).getContext('2d');
  if (canvasContext) await page.render({ canvasContext, viewport }).promise;
}
