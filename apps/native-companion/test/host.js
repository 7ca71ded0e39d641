import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';

const CLI = path.resolve(__dirname, '../../../dist/app/cli.js');

/** Runs the built `tendril open`, and connects to it as the editor does. */
export async function startHost(files) {
  const folder = mkdtempSync(path.join(tmpdir(), 'tendril-'));
  const at = (name) => path.join(folder, name);
  const write = (name, value) => {
    mkdirSync(path.dirname(at(name)), { recursive: true });
    writeFileSync(at(name), JSON.stringify(value, null, 2));
  };
  for (const [name, value] of Object.entries(files)) write(name, value);

  const args = [CLI, 'open', at('spec.json'), '--no-window', '--json', '--share', '--share-host', '127.0.0.1'];
  const env = { ...process.env, TENDRIL_HOME: at('home') };
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  const [line] = await Promise.race([once(createInterface({ input: child.stdout }), 'line'), exited]);
  if (typeof line !== 'string') throw new Error(`tendril ended with ${line}.`);

  const socket = new WebSocket(`${JSON.parse(line).editor.replace('http', 'ws')}socket`);
  const host = {
    at,
    write,
    /** The state of the Devices dialog. */
    sharing: undefined,
    /** The messages that devices have sent to the editor. */
    heard: [],
    notify: (name, input) => socket.send(JSON.stringify({ t: 'q', m: name, a: [input] })),
    tell: (message) => host.notify('tellDevice', { id: host.sharing.devices[0].id, message }),
    entries: (type) => host.heard.filter((message) => message.type === type).flatMap(({ entries }) => entries),
    last: (type) => host.heard.findLast((message) => message.type === type),
    async stop() {
      socket.close();
      child.kill();
      await exited;
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
  await new Promise((resolve, reject) => {
    socket.on('error', reject).on('message', (data) => {
      const { m: name, a: [input] = [] } = JSON.parse(String(data));
      if (name === 'heardDevice') host.heard.push(input.message);
      if (name === 'state') host.sharing = input.sharing;
      if (host.sharing) resolve();
    });
  });
  return host;
}
