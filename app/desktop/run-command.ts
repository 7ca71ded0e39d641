import { spawnSync } from 'node:child_process';
import { CLI_ENTRY } from '../host/locations';
import { describeError } from '../host/system-error';

/**
 * Runs the command line with this executable as Node, and returns its exit code. It blocks, so that Electron never
 * tries to connect to a display.
 */
export function runCommand(args: readonly string[]): number {
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const { status, error } = spawnSync(process.execPath, [CLI_ENTRY, ...args], { env, stdio: 'inherit' });
  if (error) console.error(`Cannot run the command line: ${describeError(error)}.`);
  return status ?? 2;
}
