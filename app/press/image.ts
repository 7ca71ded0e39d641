import { renderToSvg, standardComponents } from '@json-render/image';
import { createElement, type ReactNode } from 'react';
import satori from 'satori';
import type { PrintedBox } from '#shared/protocol/printing';
import { FONTS, toPng } from './image-tools';
import type { Printed, PrintJob } from './jobs';
import { type Drawn, labelOf, type Registry, Sheet } from './sheet';

const MAX_PIXELS = 64_000_000;

function unknown({ element, children }: Drawn): ReactNode {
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

export async function printImage(job: PrintJob): Promise<Printed> {
  const sheet = new Sheet(job);
  const { spec } = sheet;
  const registry: Registry = await sheet.registry(standardComponents, {
    unknown,
    mark: ({ id }) => ({ nodeId: id }),
    embeds: true,
  });

  let tree: ReactNode;
  const keepingTree =
    (draw: Registry[string]): Registry[string] =>
    (props) =>
      props.element.id === spec.root ? (tree = draw(props)) : draw(props);
  const keeping = Object.fromEntries(Object.entries(registry).map(([type, draw]) => [type, keepingTree(draw)]));
  const svg = await renderToSvg(spec, { registry: keeping as never, fonts: FONTS });

  const [width = 0, height = 0] = /width="([\d.]+)" height="([\d.]+)"/.exec(svg)?.slice(1).map(Number) ?? [];
  if (width * height > MAX_PIXELS) throw new Error(`An image can have at most ${MAX_PIXELS / 1e6} million pixels.`);
  if (!job.isPreview) return sheet.finish(job.kind === 'png' ? await toPng(svg) : svg);

  // renderToSvg does not tell where anything went, so its own tree is laid out once more, without drawing the text.
  const boxes: PrintedBox[] = [];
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
