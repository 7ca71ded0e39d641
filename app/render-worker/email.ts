import { renderToHtml, renderToPlainText, standardComponents } from '@json-render/react-email';
import { createElement, type ReactNode } from 'react';
import type { RenderResult, RenderJob } from './jobs';
import { type TrackedElement, labelOf, ElementTracker } from './element-tracker';

function unknown({ element, children }: TrackedElement): ReactNode {
  const style = { padding: 8, border: '1px dashed #8e8e93', borderRadius: 6, font: '12px monospace' };
  return createElement('div', { style }, labelOf(element), children);
}

export async function renderEmail(job: RenderJob): Promise<RenderResult> {
  const sheet = new ElementTracker(job);
  const registry = await sheet.registry(standardComponents, {
    unknown,
    mark: ({ id }) => ({ 'data-node-id': id }),
    embeds: false,
  });
  const render = job.kind === 'text' ? renderToPlainText : renderToHtml;
  return sheet.finish(await render(sheet.spec, { registry }));
}
