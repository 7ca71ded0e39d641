import { entriesOf, type JsonDocument, type JsonPath, nodeAt, stringAt } from '../../../document/json-tree';
import { ParseError, tryParse } from '../../../document/parse-error';
import { parseJson } from '../../../document/parse-json';
import { printList, printMembers, sourceAt, styleOf } from '../../../document/text-style';
import { AUDIO, type Clip, type ItemKind, TRACK, type Track } from './model';

/** An item on its way into a timeline, with its text as it was written. */
export interface CopiedItem {
  readonly kind: ItemKind;
  readonly type: string;
  readonly id: string;
  readonly trackId?: string;
  readonly source: string;
  /** A track's clips. */
  readonly clips: readonly CopiedItem[];
}

const KINDS: readonly ItemKind[] = ['track', 'clip', 'audio'];

function copyAt(document: JsonDocument, kind: ItemKind, path: JsonPath, clips: readonly JsonPath[] = []): CopiedItem {
  const [id = '', component = '', trackId] = ['id', 'component', 'trackId'].map((key) =>
    stringAt(document.root, [...path, key]),
  );
  return {
    kind,
    type: { track: TRACK, audio: AUDIO, clip: component }[kind],
    id,
    trackId,
    source: sourceAt(document, path),
    clips: clips.map((clip) => copyAt(document, 'clip', clip)),
  };
}

export function copyItem(document: JsonDocument, item: Track | Clip): CopiedItem {
  const clips = 'clips' in item ? item.clips.map(({ path }) => path) : [];
  return copyAt(document, item.kind, item.path, clips);
}

/** A list of `{ "clip": … }`, `{ "audio": … }` and `{ "track": …, "clips": […] }`. */
export function printClipboard(document: JsonDocument, items: readonly CopiedItem[]): string {
  const style = styleOf(document);
  const printed = items.map(({ kind, source, clips }) => {
    const sources = clips.map((clip) => clip.source);
    return printMembers({ [kind]: source, ...(clips.length > 0 && { clips: printList(sources, style) }) }, style);
  });
  return printList(printed, style);
}

/** Also reads plain clips, as they are copied from the code. Empty if any part of the text is something else. */
export function parseClipboard(text: string): CopiedItem[] {
  const document = tryParse(() => parseJson(text));
  if (document instanceof ParseError) return [];
  const { root } = document;
  const isList = root.kind === 'array';
  const paths: JsonPath[] = isList ? root.entries.map(({ key }) => [key]) : [[]];
  const items = paths.flatMap((path) => {
    if (stringAt(root, [...path, 'component']) !== undefined) return copyAt(document, 'clip', path);
    // A whole timeline also has `audio`, but is not in a list.
    const kind = isList ? KINDS.find((key) => nodeAt(root, [...path, key])) : undefined;
    const clips = entriesOf(nodeAt(root, [...path, 'clips']), 'array').map(({ key }) => [...path, 'clips', key]);
    return kind ? copyAt(document, kind, [...path, kind], clips) : [];
  });
  return items.length === paths.length ? items : [];
}
