import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';

export const ROOT = path.resolve(import.meta.dirname, '..', '..');
export const CLI = path.join(ROOT, 'dist', 'app', 'cli.js');

export function optionsFor(folder, env = {}) {
  const isolation = { TENDRIL_HOME: path.join(folder, '.home'), HOME: folder, ELECTRON_SKIP_BINARY_DOWNLOAD: '1' };
  return { cwd: folder, env: { ...process.env, NO_COLOR: undefined, ...isolation, ...env } };
}

export function runCli(folder, args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    ...optionsFor(folder),
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

/** Starts `tendril open`, and waits for its line of URLs. */
export async function startCli(folder, args, env?, cli = CLI) {
  const child = spawn(process.execPath, [cli, ...args, '--json', '--share-host', '127.0.0.1'], optionsFor(folder, env));
  let errors = '';
  child.stderr.on('data', (data) => (errors += data));
  const exited = once(child, 'exit');
  const [line] = await Promise.race([once(createInterface({ input: child.stdout }), 'line'), exited]);
  if (typeof line !== 'string') throw new Error(`tendril ended with ${line}: ${errors}`);

  const stop = async (signal?) => {
    child.kill(signal);
    await exited;
  };
  return { urls: JSON.parse(line), errors: () => errors, stop };
}

/** Starts `tendril open` as a person would, and waits until it has printed `last`. */
export async function watchCli(folder, args, last) {
  const child = spawn(process.execPath, [CLI, ...args, '--share-host', '127.0.0.1'], optionsFor(folder));
  const exited = once(child, 'exit');
  let output = '';
  await new Promise((resolve) => child.stdout.on('data', (data) => last.test((output += data)) && resolve(output)));
  // Wait for the exit, because Windows cannot remove a running process's working directory.
  return { output, stop: () => child.kill() && exited };
}
