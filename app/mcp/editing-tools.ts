import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { z } from 'zod';
import { clearEdits, EditRefused } from '#shared/document/json-edit';
import { entriesOf, type JsonDocument, type JsonKey, type JsonPath, nodeAt } from '#shared/document/json-tree';
import { parseJson } from '#shared/document/parse-json';
import { keysOfPointer } from '#shared/document/pointer';
import { tryParse, ParseError } from '#shared/document/parse-error';
import { printBlock, styleOf } from '#shared/document/text-style';
import { type Address, isWithin, layerAt, sibling, slotAt } from '#shared/formats/interface/outline';
import { staysInPlace, whyNotInsertAll, whyNotMove } from '#shared/formats/refactoring/drop-rules';
import type { LoadedModule } from '../host/project/loaded-module';
import { describeEdit } from './results';
import type { McpSession, PlannedEdit } from './session';
import { FILE, fileOf, gapAt, ID, layerOf, INSERT_POSITION, type InsertPosition } from './layers';

/** In MCP, a tool is destructive unless it only adds. */
const ADDS = { destructiveHint: false, openWorldHint: false };
const OVERWRITES = { destructiveHint: true, openWorldHint: false };
const PATH = z.string().min(1).describe('Keys joined by “/”, such as context/_text, props/label or state/count');
const JSON_TEXT = z.string().optional().describe('JSON text, written as it is, so that 1.0 stays 1.0');

// Strict clients drop or refuse a tool whose schema has a part with no `type`, a list with no `items`, or a `$ref`.
// So the published schemas spell the types out, and stop at lists of lists. Any JSON is still accepted.
const OBJECT = { type: 'object' };
const SINGLE_VALUES = [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }, { type: 'null' }, OBJECT];
const LIST = { type: 'array', items: { anyOf: SINGLE_VALUES } };
const VALUE = z.unknown().meta({
  description: 'The new value. For lists nested more than two deep, use “json”',
  anyOf: [...SINGLE_VALUES, { type: 'array', items: { anyOf: [...SINGLE_VALUES, LIST] } }],
});
const LAYERS = z.unknown().meta({
  description: 'The layer, or a list of layers',
  anyOf: [OBJECT, { type: 'array', items: OBJECT }],
});

function refuse(reason: string | undefined): void {
  if (reason !== undefined) throw new EditRefused(reason);
}

function sourceFrom(document: JsonDocument, { value, json }: { value?: unknown; json?: string }): string {
  if ((value === undefined) === (json === undefined)) throw new EditRefused('Give either “value” or “json”.');
  if (json === undefined) return printBlock(z.json().parse(value), styleOf(document));
  const parsed = tryParse(() => parseJson(json));
  if (parsed instanceof ParseError) throw new EditRefused(`“json” does not parse: ${parsed.message}`);
  return json;
}

/** A number is an index unless an object is there. One past a list's end, or “-”, adds to it. */
function pathFrom({ root }: JsonDocument, start: JsonPath, pointer: string): JsonPath {
  return keysOfPointer(pointer).reduce<JsonKey[]>(
    (path, key) => {
      const parent = nodeAt(root, path);
      const isIndex = parent?.kind !== 'object' && /^(\d+|-)$/.test(key);
      if (isIndex) return [...path, Math.min(key === '-' ? Infinity : Number(key), entriesOf(parent, 'array').length)];
      if (path.length === start.length && /^(style|context|props|state)\./.test(key) && !nodeAt(parent, [key]))
        throw new EditRefused(`Join keys with “/”, as in ${pointer.replaceAll('.', '/')}.`);
      return [...path, key];
    },
    [...start],
  );
}

/** Paths start at a layer or, with no id, at the top of the file. */
function valueAt(
  module: LoadedModule,
  input: { id?: string; file?: string; path: string },
): { file: string; json: JsonDocument; path: JsonPath } {
  const found = input.id === undefined ? undefined : layerOf(module, input.id, input.file);
  const { file, json } = found ?? fileOf(module, input.file);
  const start = found ? module.format.structure.pathOf(json.root, found.address) : [];
  return { file, json, path: pathFrom(json, start, input.path) };
}

function planInsert(
  module: LoadedModule,
  input: InsertPosition & { type?: string; value?: unknown; json?: string },
): PlannedEdit & { gap: Address } {
  const { format, project } = module;
  const { file, json, outline, gap } = gapAt(module, input);
  if (input.type !== undefined) {
    const item =
      format.authoring.palette.find(({ id }) => id === input.type) ??
      format.authoring.palette.find(({ type }) => type === input.type);
    if (!item) throw new EditRefused(`There is no type “${input.type}”. “catalog” lists them.`);
    if ((input.value ?? input.json) !== undefined) throw new EditRefused('Give either “type” or the layer’s own JSON.');
    refuse(whyNotInsertAll(outline, [item.type], gap));
    return { file, gap, label: `add ${item.type}`, edits: format.structure.insert(json, item.id, gap, project) };
  }
  const clip = sourceFrom(json, input);
  const types = format.structure.typesIn(clip);
  if (types.length === 0)
    throw new EditRefused('That is not a layer of this format. “read_node” shows what one looks like.');
  refuse(whyNotInsertAll(outline, types, gap));
  return { file, gap, label: `add ${types.join(', ')}`, edits: format.structure.paste(json, clip, gap, project) };
}

function planMove(module: LoadedModule, { id, ...place }: InsertPosition & { id: string }): PlannedEdit {
  const { file, json, outline, address } = layerOf(module, id, place.file);
  const { gap } = gapAt(module, { ...place, file });
  const [from, to] = [address.at(-1), gap.at(-1)];
  // A gap is counted before the layer leaves its place, and an index after.
  const isSameList = gap.length === address.length && isWithin(gap, address.slice(0, -1)) && from?.slot === to?.slot;
  const isFurther = isSameList && (to?.index ?? 0) > (from?.index ?? 0) && layerAt(outline, gap) !== undefined;
  const target = isFurther ? sibling(gap, 1) : gap;
  if (staysInPlace(address, target)) return { file, label: `move ${id}`, edits: [] };
  refuse(whyNotMove(outline, address, target));
  return { file, label: `move ${id}`, edits: module.format.structure.move(json, address, target) };
}

function planRemove(
  module: LoadedModule,
  { id, file, path }: { id?: string; file?: string; path?: string },
): PlannedEdit {
  if (path !== undefined) {
    const at = valueAt(module, { id, file, path });
    const edits = clearEdits(at.json, at.path, at.path.length);
    if (edits.length === 0) throw new EditRefused(`There is nothing at ${path}.`);
    return { file: at.file, label: `remove ${[path, id].filter(Boolean).join(' of ')}`, edits };
  }
  if (id === undefined) throw new EditRefused('Give an “id”, a “path” or both.');
  const found = layerOf(module, id, file);
  refuse(slotAt(found.outline, found.address)?.isFixed ? 'The root cannot be removed.' : undefined);
  return { file: found.file, label: `remove ${id}`, edits: module.format.structure.remove(found.json, found.address) };
}

export function addEditingTools(server: McpServer, session: McpSession): void {
  server.registerTool(
    'insert',
    {
      description:
        'Adds a layer: a catalog type with good defaults, or your own JSON. In your own, write children inside their parent, also in a flat format, where “id” becomes the key. An id that is taken gets a number.',
      inputSchema: {
        ...INSERT_POSITION,
        type: z.string().optional(),
        value: LAYERS.optional(),
        json: JSON_TEXT,
      },
      annotations: ADDS,
    },
    async (input) => {
      let gap: Address = [];
      const edited = await session.edit((module) => {
        const planned = planInsert(module, input);
        gap = planned.gap;
        return planned;
      });
      const { outline } = fileOf({ ...edited.before, project: edited.after }, edited.file);
      return describeEdit(edited, `Its id is ${layerAt(outline, gap)?.id}.`);
    },
  );

  server.registerTool(
    'move',
    {
      description: 'Moves a layer within its file.',
      inputSchema: { id: ID, ...INSERT_POSITION },
      annotations: OVERWRITES,
    },
    async (input) => describeEdit(await session.edit((module) => planMove(module, input))),
  );

  server.registerTool(
    'set',
    {
      description: 'Sets one value in a layer or, with no id, from the top of the file. Missing parents are made.',
      inputSchema: { id: ID.optional(), path: PATH, value: VALUE.optional(), json: JSON_TEXT, file: FILE },
      annotations: OVERWRITES,
    },
    async (input) => {
      const plan = (module: LoadedModule): PlannedEdit => {
        const { file, json, path } = valueAt(module, input);
        const label = `set ${[input.path, input.id].filter(Boolean).join(' of ')}`;
        return { file, label, edits: [{ op: 'set', path, source: sourceFrom(json, input) }] };
      };
      return describeEdit(await session.edit(plan));
    },
  );

  server.registerTool(
    'remove',
    {
      description: 'Removes a layer and its children or, with a path, one value.',
      inputSchema: { id: ID.optional(), path: PATH.optional(), file: FILE },
      annotations: OVERWRITES,
    },
    async (input) => describeEdit(await session.edit((module) => planRemove(module, input))),
  );
}
