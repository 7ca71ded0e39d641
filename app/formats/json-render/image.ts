import { renderToSvg, standardComponents } from '@json-render/image';
import { createElement, type ReactNode } from 'react';
import satori, { type Font } from 'satori';
import type { RenderedBox } from '#shared/protocol/rendering';
import { FONTS, toPng } from './image-tools';
import type { RenderResult, RenderJob } from '../../render-worker/jobs';
import { type TrackedElement, labelOf, type Registry, ElementTracker } from './element-tracker';
import { escapedForSvg } from './svg-escaping';

const MAX_PIXELS = 64_000_000;

function Placeholder(props: TrackedElement): ReactNode {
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
    createElement('div', { style: { display: 'flex', fontSize: 18 } }, labelOf(props)),
    props.children,
  );
}

/** The renderer reads the root's width and height literally, and evaluates no bindings in them. */
function checkSize({ elements, root }: ElementTracker['spec']): void {
  for (const side of ['width', 'height']) {
    const length = elements[root]?.props[side] ?? 1;
    const isNumber = typeof length === 'number' || (typeof length === 'string' && /^[\d.]+$/.test(length));
    if (!isNumber) throw new Error(`An image’s ${side} must be a plain number.`);
  }
}

/** An imported font file is a data URL, which Satori does not read. */
function projectFonts({ code }: ElementTracker): Font[] {
  return (code?.part('fonts') ?? []).map(({ data, ...font }) => ({
    ...font,
    data: typeof data === 'string' ? Buffer.from(data.slice(data.indexOf(',') + 1), 'base64') : (data as ArrayBuffer),
  }));
}

export async function renderImage(job: RenderJob): Promise<RenderResult> {
  const tracker = await ElementTracker.create(job);
  const { spec } = tracker;
  checkSize(spec);
  const registry: Registry = tracker.registry(standardComponents, {
    placeholder: Placeholder,
    takesWrapper: false,
    mark: ({ id }) => ({ nodeId: id }),
    embedsPictures: true,
  });

  let tree: ReactNode;
  const capturingTree =
    (draw: Registry[string]): Registry[string] =>
    (props) => {
      if (props.element.id !== spec.root) return draw(props);
      tree = escapedForSvg(draw(props));
      return tree;
    };
  const capturing = Object.fromEntries(Object.entries(registry).map(([type, draw]) => [type, capturingTree(draw)]));
  const fonts = [...projectFonts(tracker), ...FONTS];
  const svg = await renderToSvg(spec, { registry: capturing as never, fonts });

  const [width = 0, height = 0] = /width="([\d.]+)" height="([\d.]+)"/.exec(svg)?.slice(1).map(Number) ?? [];
  if (width * height > MAX_PIXELS) throw new Error(`An image can have at most ${MAX_PIXELS / 1e6} million pixels.`);
  if (!job.isPreview) return tracker.finish(job.kind === 'png' ? await toPng(svg) : svg);

  // renderToSvg reports no positions, so its tree is laid out once more, without drawing the text.
  const boxes: RenderedBox[] = [];
  await satori(tree, {
    width,
    height,
    fonts,
    embedFont: false,
    onNodeDetected: ({ props, left: x, top: y, ...size }) => {
      if (typeof props.nodeId === 'string')
        boxes.push({ id: props.nodeId, x, y, width: size.width, height: size.height });
    },
  });
  return tracker.finish(svg, [{ width, height, boxes }]);
}
