import { expect, onTestFinished, test } from 'vitest';
import { MODULE, scratch } from '../../testing/scratch';
import { Host } from '../host';

const FLOWS = '.tendril/a.json/flows.json';

test('flows follow a name that is retyped, and go back with it when it is not saved', async () => {
  const flows = { version: 1, flows: { One: { steps: [{ do: 'tap', node: 'root' }] } } };
  const disk = scratch({ 'a.json': MODULE, [FLOWS]: JSON.stringify(flows) });
  const host = await Host.start({ home: disk.at('home'), path: disk.at('a.json') });
  onTestFinished(() => host.close());
  const { workspace } = host;
  const tapped = () => JSON.parse(disk.read(FLOWS)).flows.One.steps[0].node;

  for (const name of ['', 'h', 'home'])
    workspace.edit(workspace.copy.editTowards('a.json', MODULE.replace('root', name)), 'an editor');
  await expect.poll(tapped, { timeout: 15_000 }).toBe('home');
  await workspace.close();
  expect(tapped()).toBe('root');
});
