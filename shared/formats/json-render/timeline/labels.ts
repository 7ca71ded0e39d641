import { type JsonNode, stringAt } from '../../../document/json-tree';
import { type Clip, endOf, numberAt, readTimeline } from './model';

const TEXT_PROPS = ['title', 'text', 'quote', 'label', 'leftTitle', 'alt'];

function secondsOf(frames: number, fps: number): number {
  return Number((frames / fps).toFixed(2));
}

/** Such as "3–5.5 s". Empty if the clip has no length. */
export function timeRangeOf(clip: Clip, fps: number): string {
  return clip.duration === undefined ? '' : `${secondsOf(clip.from ?? 0, fps)}–${secondsOf(endOf(clip), fps)} s`;
}

/** The clip's main text, or else the name of the file that it plays. */
export function captionOf({ node }: Clip): string {
  const text = ['name', ...TEXT_PROPS].map((key) => stringAt(node, ['props', key])).find(Boolean);
  const source = stringAt(node, ['props', 'src']) ?? stringAt(node, ['src']) ?? '';
  return text ?? source.slice(source.lastIndexOf('/') + 1);
}

export function joinLabels(...labels: (string | false)[]): string {
  return labels.filter(Boolean).join(' · ');
}

/** Such as "10 s · 1920 × 1080 · 30 fps", with only what the file gives. */
export function compositionSummary(root: JsonNode): string {
  const { duration, fps } = readTimeline(root);
  const [width, height, rate] = ['width', 'height', 'fps'].map((key) => numberAt(root, ['composition', key]));
  return joinLabels(
    duration !== undefined && `${secondsOf(duration, fps)} s`,
    width !== undefined && height !== undefined && `${width} × ${height}`,
    rate !== undefined && `${rate} fps`,
  );
}
