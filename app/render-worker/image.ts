import { renderToSvg, standardComponents } from '@json-render/image';
import { createElement, type ReactNode } from 'react';
import satori from 'satori';
import type { RenderedBox } from '#shared/protocol/rendering';
import { FONTS, toPng } from './image-tools';
import type { RenderResult, RenderJob } from './jobs';
import { type TrackedElement, labelOf, type Registry, ElementTracker } from './element-tracker';
import { escapedForSvg } from './svg-escaping';

const MAX_PIXELS = 64_000_000;

function unknown({ element, children }: TrackedElement): ReactNode {
  const style = {
    display: 'flex',
    flexDirection: 'column',
    padding: 12,
    border: '2px dashed #8e8e93',
    color: '#8e8e93',
  } as const;
  return createElement(
    'div',
    { style },
    createElement('div', { style: { display: 'flex', fontSize: 18 } }, labelOf(element)),
    children,
  );
}

/** The renderer takes these from the root as they are written, and works out no binding. */
function checkSize({ elements, root }: ElementTracker['spec']): void {
  for (const side of ['width', 'height']) {
    const length = elements[root]?.props[side] ?? 1;
    const isNumber = typeof length === 'number' || (typeof length === 'string' && /^[\d.]+$/.test(length));
    if (!isNumber) throw new Error(`An image’s ${side} must be a plain number.`);
  }
}

export async function renderImage(job: RenderJob): Promise<RenderResult> {
  const sheet = new ElementTracker(job);
  const { spec } = sheet;
  checkSize(spec);
  const registry: Registry = await sheet.registry(standardComponents, {
    unknown,
    mark: ({ id }) => ({ nodeId: id }),
    embeds: true,
  });

  let tree: ReactNode;
  const keepingTree =
    (draw: Registry[string]): Registry[string] =>
    (props) => {
      if (props.element.id !== spec.root) return draw(props);
      tree = escapedForSvg(draw(props));
      return tree;
    };
  const keeping = Object.fromEntries(Object.entries(registry).map(([type, draw]) => [type, keepingTree(draw)]));
  const svg = await renderToSvg(spec, { registry: keeping as never, fonts: FONTS });

  const [width = 0, height = 0] = /width="([\d.]+)" height="([\d.]+)"/.exec(svg)?.slice(1).map(Number) ?? [];
  if (width * height > MAX_PIXELS) throw new Error(`An image can have at most ${MAX_PIXELS / 1e6} million pixels.`);
  if (!job.isPreview) return sheet.finish(job.kind === 'png' ? await toPng(svg) : svg);

  // renderToSvg does not tell where anything went, so its own tree is laid out once more, without drawing the text.
  const boxes: RenderedBox[] = [];
  await satori(tree, {
    width,
    height,
    fonts: FONTS,
    embedFont: false,
    onNodeDetected: ({ props, left: x, top: y, ...size }) => {
      if (typeof props.nodeId === 'string')
        boxes.push({ id: props.nodeId, x, y, width: size.width, height: size.height });
    },
  });
  return sheet.finish(svg, [{ width, height, boxes }]);
}
