import type { ContainerNode, JsonNode, JsonPath } from './json-tree';

/** A part of a script that is code and not plain data. It can be moved or removed whole, but not changed. */
export interface Lock {
  /** The code, with its indentation removed. */
  readonly source: string;
  /** A `member` supplies whole entries, as a spread or a computed key does. An `inner` node lies inside locked code. */
  readonly role: 'value' | 'member' | 'inner';
  /** A `known` value comes from constants of the same file. An `absent` one is `undefined`, which JSON leaves out. */
  readonly value: 'known' | 'unknown' | 'absent';
  /** What the preview shows for an unknown text. */
  readonly preview?: string;
}

export interface LockedPart {
  readonly lock: Lock;
  readonly path: JsonPath;
}

/**
 * The tree and the edits hold only JSON, so code stands in them as a placeholder: a string of this noncharacter and the
 * source. Unicode reserves noncharacters for internal use, so no real text starts with one.
 */
const CODE_MARK = '\ufdd0';
const MAX_LABEL_LENGTH = 60;

const locks = new WeakMap<JsonNode, Lock>();
const partsByContainer = new WeakMap<JsonNode, readonly LockedPart[]>();

export function withLock(node: JsonNode, lock: Lock): JsonNode {
  locks.set(node, lock);
  return node;
}

export function lockOf(node: JsonNode | undefined): Lock | undefined {
  return node && locks.get(node);
}

export function isUnknown(node: JsonNode | undefined): boolean {
  return lockOf(node)?.value === 'unknown';
}

export function placeholderFor(source: string): string {
  return CODE_MARK + source;
}

/** The code that a key or a string stands for, if it is a placeholder. */
export function codeIn(text: unknown): string | undefined {
  return typeof text === 'string' && text.startsWith(CODE_MARK) ? withoutCodeMarks(text) : undefined;
}

export function hasPlaceholder(json: string): boolean {
  return json.includes(`"${CODE_MARK}`);
}

/** Code on one short line, for labels and messages. */
export function abbreviate(source: string): string {
  const line = source.replace(/\s+/g, ' ');
  return line.length > MAX_LABEL_LENGTH ? `${line.slice(0, MAX_LABEL_LENGTH - 1)}…` : line;
}

/** Call for each container that a script's reader makes. Other documents then pay nothing for a search. */
export function indexLockedParts(container: ContainerNode): void {
  const parts = container.entries.flatMap(({ key, node }) =>
    lockedParts(node).map(({ lock, path }) => ({ lock, path: [key, ...path] })),
  );
  partsByContainer.set(container, parts);
}

/** The outermost locked parts of a value, with their paths from it. */
export function lockedParts(node: JsonNode): readonly LockedPart[] {
  const lock = lockOf(node);
  return lock ? [{ lock, path: [] }] : (partsByContainer.get(node) ?? []);
}

/** The parts whose value only running the code would give. */
export function unknownParts(node: JsonNode | undefined): LockedPart[] {
  return node ? lockedParts(node).filter(({ lock }) => lock.value === 'unknown') : [];
}

/** A text for display, with any placeholder in it shown as its code. */
export function withoutCodeMarks(text: string): string {
  return text.replaceAll(CODE_MARK, '');
}
