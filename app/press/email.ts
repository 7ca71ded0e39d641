import { renderToHtml, renderToPlainText, standardComponents } from '@json-render/react-email';
import { createElement, type ReactNode } from 'react';
import type { Printed, PrintJob } from './jobs';
import { type Drawn, labelOf, Sheet } from './sheet';

function unknown({ element, children }: Drawn): ReactNode {
  const style = { padding: 8, border: '1px dashed #8e8e93', borderRadius: 6, font: '12px monospace' };
  return createElement('div', { style }, labelOf(element), children);
}

export async function printEmail(job: PrintJob): Promise<Printed> {
  const sheet = new Sheet(job);
  const registry = await sheet.registry(standardComponents, {
    unknown,
    mark: ({ id }) => ({ 'data-node-id': id }),
    embeds: false,
  });
  const render = job.kind === 'text' ? renderToPlainText : renderToHtml;
  return sheet.finish(await render(sheet.spec, { registry }));
}
