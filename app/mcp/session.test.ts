import { expect, onTestFinished, test } from 'vitest';
import { Host } from '../host/host';
import { connectMcp } from '../testing/mcp-client';
import { MODULE, replaceIn, scratch } from '../testing/scratch';

const FLOWS = '.tendril/a.json/flows.json';
const FILES = {
  'a.json': MODULE,
  [FLOWS]: JSON.stringify({ version: 1, flows: { One: { steps: [{ do: 'tap', node: 'root' }] } } }),
};
const RENAME = { id: 'root', path: 'id', value: 'home' };
const tapped = (text) => JSON.parse(text).flows.One.steps[0].node;

async function connectToOpenProject() {
  const disk = scratch(FILES);
  const host = await Host.start({ home: disk.at('home'), path: disk.at('a.json') });
  onTestFinished(() => host.close());
  return { disk, host, ...(await connectMcp(disk, 'a.json')) };
}

test('a rename in a closed project is saved with its flows', async () => {
  const disk = scratch(FILES);
  const { call } = await connectMcp(disk, 'a.json');
  expect(await call('set', RENAME)).toContain('It is saved');
  expect([JSON.parse(disk.read('a.json')).id, tapped(disk.read(FLOWS))]).toEqual(['home', 'home']);
});

test('a rename in an open project reaches its flows, and stays unsaved', async () => {
  const { disk, host, call } = await connectToOpenProject();
  expect(await call('set', RENAME)).toContain('It shows in Tendril');
  expect(tapped(host.access.flows.text)).toBe('home');
  expect([disk.read('a.json'), tapped(disk.read(FLOWS))]).toEqual([MODULE, 'root']);
});

test('the tools see the unsaved text and flows of an open project', async () => {
  const { host, session, call } = await connectToOpenProject();
  replaceIn(host.manager, 'root', 'typed');
  expect(tapped((await session.read()).sideTexts['flows.json'])).toBe('typed');
  expect(await call('outline')).toContain('typed: module');
});
