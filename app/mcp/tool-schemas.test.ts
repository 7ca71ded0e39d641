import { expect, test } from 'vitest';
import { connectMcp } from '../testing/mcp-client';
import { MODULE, scratch } from '../testing/scratch';

async function connect() {
  const disk = scratch({ 'a.json': MODULE });
  const { client } = await connectMcp(disk, 'a.json');
  return { disk, client, tools: (await client.listTools()).tools };
}

/** The parts of a schema that a strict client refuses. */
function looseParts(schema, place) {
  if (schema?.anyOf) return schema.anyOf.flatMap((choice) => looseParts(choice, place));
  if (typeof schema?.type !== 'string' || '$ref' in schema) return [place];
  if (schema.type === 'array') return looseParts(schema.items, `${place}[]`);
  return Object.entries(schema.properties ?? {}).flatMap(([key, part]) => looseParts(part, `${place}.${key}`));
}

test('every part of every tool’s input has a type', async () => {
  const { tools } = await connect();
  expect(tools.flatMap(({ name, inputSchema }) => looseParts(inputSchema, name))).toEqual([]);
});

test('the tools that overwrite are marked as destructive', async () => {
  const { tools } = await connect();
  const destructive = tools.filter(({ annotations }) => annotations.destructiveHint);
  expect(destructive.map(({ name }) => name)).toEqual(['move', 'set', 'remove']);
});

test.each([['text'], [0], [false], [null], [{ a: [{ b: null }] }], [[[[[1]]]]]])('set takes %j', async (value) => {
  const { client, disk } = await connect();
  await client.callTool({ name: 'set', arguments: { path: 'state/n', value } });
  expect(JSON.parse(disk.read('a.json')).state.n).toEqual(value);
});
