import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { CLI, optionsFor } from './cli';

const EXPO = `
const { EXPO_NO_TELEMETRY: isTelemetryOff, EXPO_EXIT_CODE = 0 } = process.env;
console.log(JSON.stringify({ args: process.argv.slice(2), cwd: process.cwd(), isTelemetryOff }));
process.exitCode = Number(EXPO_EXIT_CODE);`;

/** Writes an `npm` that logs each install to installs.log, and installs an Expo that only prints how it was started. */
export function standInNpm(disk, { installs }) {
  disk.write(
    'bin/npm.cjs',
    `const fs = require('node:fs');
    if (process.argv[2] === '--version') process.exit(0);
    fs.appendFileSync(${JSON.stringify(disk.at('installs.log'))}, process.argv.slice(2).join(' ') + '\\n');
    if (!${installs}) process.exit(1);
    fs.mkdirSync('node_modules/expo/bin', { recursive: true });
    fs.writeFileSync('node_modules/expo/bin/cli', ${JSON.stringify(EXPO)});`,
  );
  const command = `"${process.execPath}" "${disk.at('bin/npm.cjs')}"`;
  disk.write('bin/npm.cmd', `@${command} %*`);
  disk.write('bin/npm', `#!/bin/sh\nexec ${command} "$@"`);
  chmodSync(disk.at('bin/npm'), 0o755);
}

/** Runs the command where the only npm is the stand-in. */
export function runNativeCompanion(disk, args = [], env = {}) {
  const options = optionsFor(disk.root, { PATH: disk.at('bin'), ...env });
  return spawnSync(process.execPath, [CLI, 'native-companion', ...args], { ...options, encoding: 'utf8' });
}
