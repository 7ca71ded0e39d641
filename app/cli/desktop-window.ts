import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { DESKTOP_STARTED, LAUNCH_VARIABLE, type LaunchOptions } from '../host/launch-options';
import { DESKTOP_ENTRY } from '../host/locations';

/** Runs the desktop shell until it ends. Resolves to its exit code, or to undefined if Electron never got going. */
export function runDesktop(binary: string, options: LaunchOptions): Promise<number | undefined> {
  const env: NodeJS.ProcessEnv = { ...process.env, [LAUNCH_VARIABLE]: JSON.stringify(options) };
  // Some editors leave this set in their terminals, and it would start Electron as plain Node.
  delete env.ELECTRON_RUN_AS_NODE;
  const child = spawn(binary, [DESKTOP_ENTRY], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.once(signal, () => child.kill(signal));

  let hasStarted = false;
  createInterface({ input: child.stdout }).on('line', (line) => {
    if (line === DESKTOP_STARTED) hasStarted = true;
    else if (line !== '') console.log(line);
  });

  return new Promise((resolve) => {
    child.on('error', () => resolve(undefined));
    child.on('close', (code) => resolve(hasStarted || child.killed || code === 0 ? (code ?? 0) : undefined));
  });
}
