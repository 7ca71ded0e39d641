import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { expect, onTestFinished, test } from 'vitest';
import { inspect } from '../cli/inspect';
import { MODULE, scratch } from '../testing/scratch';
import { McpSession } from './session';
import { addEditingTools } from './editing-tools';
import { addReadingTools } from './reading-tools';
import { addRunningTools } from './running-tools';

async function connect() {
  const disk = scratch({ 'a.json': MODULE });
  const session = new McpSession(
    disk.at('a.json'),
    disk.at('home'),
    async () => (await inspect(disk.at('a.json'))).module,
  );
  const [server, client] = [new McpServer({ name: 'a', version: '1' }), new Client({ name: 'b', version: '1' })];
  for (const add of [addReadingTools, addEditingTools, addRunningTools]) add(server, session, {});
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  onTestFinished(() => client.close());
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
