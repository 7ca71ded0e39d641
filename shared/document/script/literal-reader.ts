import type { ArrayExpression, Node, ObjectExpression, TemplateLiteral } from '@babel/types';
import { type ContainerNode, type Entry, entryOf, isContainer, type JsonKey, type JsonNode } from '../json-tree';
import { MAX_DEPTH, MAX_TEXT_BYTES, MAX_VALUES, tooDeep, tooLargeAsJson, tooManyValues } from '../limits';
import { indexLockedParts, type Lock, lockedParts, lockOf, placeholderFor, withLock } from '../locks';
import { plainValue } from '../plain-json';
import { dedentedCode } from './code-indent';
import { type Member, MEMBERS } from './members';
import { rangeOfNode, staticName, unwrap } from './parse-program';
import type { Scope } from './scope';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** Reads the expressions of one script as the tree that JSON gives. What is not plain data becomes a locked node. */
export class LiteralReader {
  /** Undefined while the node is being read, which ends a cycle of constants. */
  readonly #results = new Map<Node, JsonNode | undefined>();
  #depth = 0;
  #copiedValues = 0;

  constructor(private readonly text: string) {}

  /** Throws a `ParseError` if the value is past a limit. */
  read(wrapped: Node, scope: Scope): JsonNode {
    const node = unwrap(wrapped);
    if (this.#results.has(node)) return this.#results.get(node) ?? this.#placeholder(node, 'value');
    if (this.#depth > MAX_DEPTH) throw tooDeep(rangeOfNode(node).start);
    this.#results.set(node, undefined);
    this.#depth += 1;
    const result = this.#literal(node, scope) ?? this.#code(node, scope);
    this.#depth -= 1;
    this.#results.set(node, result);
    return result;
  }

  #literal(node: Node, scope: Scope): JsonNode | undefined {
    const width = widthOf(node);
    switch (node.type) {
      case 'ObjectExpression':
      case 'ArrayExpression':
        return this.#container(node, scope);
      case 'StringLiteral':
        return { kind: 'string', width, value: node.value };
      case 'TemplateLiteral':
        return node.expressions.length > 0 ? undefined : { kind: 'string', width, value: joinTemplate(node, []) };
      case 'BooleanLiteral':
        return { kind: 'boolean', width, value: node.value };
      case 'NullLiteral':
        return { kind: 'null', width };
      case 'NumericLiteral':
        return this.#number(node, node.value);
      case 'UnaryExpression':
        if (node.argument.type !== 'NumericLiteral' || !['-', '+'].includes(node.operator)) return undefined;
        return this.#number(node, node.operator === '-' ? -node.argument.value : node.argument.value);
      default:
        return undefined;
    }
  }

  #number(node: Node, value: number): JsonNode | undefined {
    const source = this.#sourceOf(node);
    if (JSON_NUMBER.test(source) && Number.isFinite(value))
      return { kind: 'number', width: source.length, spelling: source };
    return Number.isFinite(value) ? { kind: 'number', width: widthOf(node), spelling: String(value) } : undefined;
  }

  #container(node: ObjectExpression | ArrayExpression, scope: Scope): ContainerNode | undefined {
    const kind = node.type === 'ObjectExpression' ? 'object' : 'array';
    const parts: (Node | null)[] = node.type === 'ObjectExpression' ? node.properties : node.elements;
    // An array with holes has no JSON form.
    if (!parts.every((part) => part !== null)) return undefined;
    const origin = rangeOfNode(node).start;
    const members: Member[] = [];
    let count = 0;
    for (const part of parts) {
      const { start, end } = rangeOfNode(part);
      const member = { start: start - origin, end: end - origin };
      const plain = this.#plainEntry(part, count, origin, scope);
      const { lock, values } = plain ? { lock: undefined, values: [] } : this.#lockedMember(part, kind, scope);
      const supplied = values.map(([key, value], index) =>
        entryAt(member.start, kind === 'array' ? count + index : key, value),
      );
      const entries = plain ? [plain] : supplied;
      members.push({ ...member, entries, lock });
      count += entries.length;
    }
    const container: ContainerNode = { kind, width: widthOf(node), entries: visibleEntries(members) };
    MEMBERS.set(container, members);
    indexLockedParts(container);
    return container;
  }

  /** The entry for an item, or for a property with a fixed key. Its value may still be code. */
  #plainEntry(part: Node, index: number, origin: number, scope: Scope): Entry | undefined {
    if (part.type === 'SpreadElement' || part.type === 'ObjectMethod') return undefined;
    const startOf = (node: Node): number => rangeOfNode(unwrap(node)).start - origin;
    if (part.type !== 'ObjectProperty') return entryAt(startOf(part), index, this.read(part, scope));
    const key = part.computed ? undefined : staticName(part.key, false);
    if (key === undefined) return undefined;
    const keyEnd = rangeOfNode(part.key).end - origin;
    return {
      key,
      start: startOf(part.key),
      keyEnd,
      valueStart: startOf(part.value),
      node: this.read(part.value, scope),
    };
  }

  #lockedMember(
    part: Node,
    kind: ContainerNode['kind'],
    scope: Scope,
  ): { lock: Lock | undefined; values: (readonly [JsonKey, JsonNode])[] } {
    const supplied = this.#suppliedBy(part, kind, scope);
    if (supplied) {
      const lock: Lock = { source: this.#sourceOf(part), role: 'member', value: 'known' };
      return { lock, values: supplied.map(([key, value]) => [key, this.#lockedCopy(value, part, lock)]) };
    }
    const placeholder = this.#placeholder(part, 'member');
    return { lock: lockOf(placeholder), values: [[placeholderFor(this.#sourceOf(part)), placeholder]] };
  }

  #suppliedBy(part: Node, kind: ContainerNode['kind'], scope: Scope): (readonly [JsonKey, JsonNode])[] | undefined {
    if (part.type === 'SpreadElement') {
      const spread = this.#known(part.argument, scope);
      return isContainer(spread) && spread.kind === kind
        ? spread.entries.map(({ key, node }) => [key, node])
        : undefined;
    }
    if (part.type !== 'ObjectProperty') return undefined;
    const [key, value] = [this.#knownText(part.key, scope), this.#known(part.value, scope)];
    return key === undefined || !value ? undefined : [[key, value]];
  }

  #code(node: Node, scope: Scope): JsonNode {
    const value = this.#resolve(node, scope);
    if (value) return this.#lockedCopy(value, node, { source: this.#sourceOf(node), role: 'value', value: 'known' });
    if (node.type === 'Identifier' && node.name === 'undefined')
      return this.#placeholder(node, 'value', { value: 'absent' });
    if (node.type !== 'TemplateLiteral') return this.#placeholder(node, 'value');
    const texts = node.expressions.map((expression) => this.#knownText(expression, scope) ?? '…');
    return this.#placeholder(node, 'value', { preview: joinTemplate(node, texts) });
  }

  /** The value of code that only names or joins constants of the same file. */
  #resolve(node: Node, scope: Scope): JsonNode | undefined {
    switch (node.type) {
      case 'Identifier': {
        const constant = scope.constant(node.name);
        return constant && this.#known(constant.node, constant.scope);
      }
      case 'MemberExpression': {
        const object = this.#known(node.object, scope);
        const key = node.computed ? this.#knownText(node.property, scope) : staticName(node.property, false);
        return key === undefined ? undefined : entryOf(object, object?.kind === 'array' ? Number(key) : key)?.node;
      }
      case 'TemplateLiteral': {
        const texts = node.expressions.map((expression) => this.#knownText(expression, scope));
        return texts.every((text) => text !== undefined) ? joinedText(node, joinTemplate(node, texts)) : undefined;
      }
      case 'BinaryExpression': {
        if (node.operator !== '+') return undefined;
        const [left, right] = [this.#known(node.left, scope), this.#known(node.right, scope)];
        return left?.kind === 'string' && right?.kind === 'string'
          ? joinedText(node, left.value + right.value)
          : undefined;
      }
      default:
        return undefined;
    }
  }

  #known(node: Node, scope: Scope): JsonNode | undefined {
    const value = this.read(node, scope);
    return lockedParts(value).every(({ lock }) => lock.value === 'known') ? value : undefined;
  }

  #knownText(node: Node, scope: Scope): string | undefined {
    const known = this.#known(node, scope);
    const value = known && plainValue(known);
    return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
  }

  /** Every part of the copy has the range of `code`, since that is all the text it has in the literal. */
  #lockedCopy(value: JsonNode, code: Node, lock: Lock): JsonNode {
    if (++this.#copiedValues > MAX_VALUES) throw tooManyValues(rangeOfNode(code).start);
    const width = widthOf(code);
    if (!isContainer(value)) return withLock({ ...value, width }, lock);
    const inner: Lock = { ...lock, role: 'inner' };
    const entries = value.entries.map(({ key, node }) => entryAt(0, key, this.#lockedCopy(node, code, inner)));
    return withLock({ kind: value.kind, width, entries }, lock);
  }

  #placeholder(node: Node, role: Lock['role'], details?: Partial<Lock>): JsonNode {
    const source = this.#sourceOf(node);
    const placeholder: JsonNode = { kind: 'string', width: widthOf(node), value: placeholderFor(source) };
    return withLock(placeholder, { source, role, value: 'unknown', ...details });
  }

  #sourceOf(node: Node): string {
    return dedentedCode(this.text, rangeOfNode(node));
  }
}

function widthOf(node: Node): number {
  const { start, end } = rangeOfNode(node);
  return end - start;
}

function entryAt(start: number, key: JsonKey, node: JsonNode): Entry {
  return { key, start, keyEnd: start, valueStart: start, node };
}

/** Of entries with the same key, only the last counts. */
function visibleEntries(members: readonly Member[]): Entry[] {
  const entries = members.flatMap((member) => member.entries);
  const last = new Map(entries.map((entry) => [entry.key, entry]));
  return entries.filter((entry) => last.get(entry.key) === entry);
}

function joinTemplate({ quasis }: TemplateLiteral, texts: readonly string[]): string {
  return quasis.map(({ value }, index) => (value.cooked ?? '') + (texts[index] ?? '')).join('');
}

function joinedText(node: Node, value: string): JsonNode {
  if (value.length > MAX_TEXT_BYTES) throw tooLargeAsJson(rangeOfNode(node).start);
  return { kind: 'string', width: 0, value };
}
