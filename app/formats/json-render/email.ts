import { renderToHtml, renderToPlainText, standardComponents } from '@json-render/react-email';
import { createElement, type ReactNode } from 'react';
import type { RenderResult, RenderJob } from '../../render-worker/jobs';
import { type TrackedElement, labelOf, ElementTracker } from './element-tracker';

function Placeholder(props: TrackedElement): ReactNode {
  const style = { padding: 8, border: '1px dashed #8e8e93', borderRadius: 6, font: '12px monospace' };
  return createElement('div', { style }, labelOf(props), props.children);
}

export async function renderEmail(job: RenderJob): Promise<RenderResult> {
  const tracker = await ElementTracker.create(job);
  const registry = tracker.registry(standardComponents, {
    placeholder: Placeholder,
    takesWrapper: true,
    mark: ({ id }) => ({ 'data-node-id': id }),
    embedsPictures: false,
  });
  const render = job.kind === 'text' ? renderToPlainText : renderToHtml;
  return tracker.finish(await render(tracker.spec, { registry }));
}
