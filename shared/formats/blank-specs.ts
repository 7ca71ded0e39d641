import { entriesOf, type JsonNode, nodeAt, stringAt } from '../document/json-tree';
import { plainValue } from '../document/plain-json';
import { isTimeline } from './detection';

function print(spec: unknown): string {
  return `${JSON.stringify(spec, undefined, 2)}\n`;
}

function blankTimeline(): string {
  const times = { from: 0, durationInFrames: 90 };
  return print({
    composition: { id: 'video', fps: 30, width: 1920, height: 1080, durationInFrames: 300 },
    tracks: [{ id: 'main', name: 'Main', type: 'video', enabled: true }],
    clips: [{ id: 'title', trackId: 'main', component: 'TitleCard', props: { title: 'New video' }, ...times }],
    audio: { tracks: [] },
  });
}

/** Starts from the root component of `sibling`, because the project's catalog may have none of the standard ones. */
export function blankJsonRender(sibling: JsonNode | undefined): string {
  if (sibling && isTimeline(sibling)) return blankTimeline();
  const root = nodeAt(sibling, ['elements', stringAt(sibling, ['root']) ?? '']);
  const type = stringAt(root, ['type']);
  if (type !== undefined) {
    const isLiteral = (node: JsonNode): boolean =>
      !entriesOf(node, 'object').some(({ key }) => String(key).startsWith('$'));
    const props = entriesOf(nodeAt(root, ['props']), 'object')
      .filter(({ node }) => isLiteral(node))
      .map(({ key, node }) => [key, plainValue(node)] as const);
    return print({ root: 'page', elements: { page: { type, props: Object.fromEntries(props), children: [] } } });
  }
  return print({
    root: 'page',
    elements: {
      page: { type: 'Stack', props: { direction: 'vertical', gap: 'md' }, children: ['title'] },
      title: { type: 'Heading', props: { text: 'New screen', level: 'h1' }, children: [] },
    },
  });
}

export function blankMythik(): string {
  return print({
    root: 'page',
    elements: {
      page: { type: 'stack', style: { padding: 24 }, children: ['title'] },
      title: { type: 'text', props: { content: 'New screen' } },
    },
  });
}

export function blankRnDynamicUi(): string {
  const title = { name: 'Text', props: { testID: 'title', textContent: 'New screen' } };
  return print({ content: [{ name: 'View', props: { testID: 'page', style: { padding: 24 } }, content: [title] }] });
}
