import { expect, test } from 'vitest';
import { moduleOf, stack, text } from '#shared/testing/projects';
import { connectMcp } from '../testing/mcp-client';
import { scratch } from '../testing/scratch';

const GREETING = text('greeting', '${nmae}');
const MAIN = JSON.stringify(moduleOf([stack('page', [GREETING])]));
const OTHER = JSON.stringify(moduleOf([text('detail')], { id: 'other' }));
const connect = () => connectMcp(scratch({ 'app/main.json': MAIN, 'app/other.json': OTHER }), 'app');

test('outline lists the format, the files and the nested layers', async () => {
  const { call } = await connect();
  const outline = await call('outline');
  expect(outline).toContain('Format: stemjson\nFiles: main.json, other.json');
  expect(outline).toMatch(/^root: module.*\n {2}page: vstack.*\n {4}greeting: text/m);
  expect(await call('outline', { id: 'page' })).toMatch(/Layers of page:\ngreeting: text/);
});

test('read_node returns a layer from any file, or a whole file', async () => {
  const { call } = await connect();
  expect(JSON.parse(await call('read_node', { id: 'greeting' }))).toEqual(GREETING);
  expect(JSON.parse(await call('read_node', { id: 'detail' }))).toEqual(text('detail'));
  expect(await call('read_node', { file: 'other.json' })).toBe(OTHER);
});

test('catalog lists the types, and the property paths of one type', async () => {
  const { call } = await connect();
  expect(await call('catalog')).toMatch(/Components:[^]*\nvstack: [^]*Actions:/);
  expect(await call('catalog', { type: 'text' })).toContain('context/_text');
  await expect(call('catalog', { type: 'txet' })).rejects.toThrow('The catalog has no “txet”');
});

test('validate reports the findings', async () => {
  const { call } = await connect();
  expect(await call('validate')).toMatch(/nmae[^]*undeclared-state/);
});
