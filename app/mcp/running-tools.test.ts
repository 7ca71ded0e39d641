import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { connectMcp } from '../testing/mcp-client';
import { MODULE, scratch, unzipped } from '../testing/scratch';

const ZIP = 'app/.tendril/app.zip';

test('pack writes the zip module into the folder beside the project', async () => {
  const disk = scratch({ 'app/main.json': MODULE });
  const { call } = await connectMcp(disk, 'app');
  expect(await call('pack')).toBe(`Packed 1 file into ${disk.at(ZIP)}`);
  expect([...unzipped(disk.bytes(ZIP)).keys()]).toEqual(['main.json']);
});

test('pack writes nothing for a project with errors', async () => {
  const disk = scratch({ 'app/main.json': MODULE.replace('}', '') });
  const { call } = await connectMcp(disk, 'app');
  await expect(call('pack')).rejects.toThrow('Nothing was packed');
  expect(existsSync(disk.at(ZIP))).toBe(false);
});
