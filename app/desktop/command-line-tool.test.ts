import { spawnSync } from 'node:child_process';
import fs, { chmodSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { scratch } from '../testing/scratch';
import { commandLineMenu } from './command-line-menu';
import { commandLineTool, installTool } from './command-line-tool';

const ECHO = '#!/bin/sh\nprintf "[%s]" "$@"\nexit 3\n';
const TOOL = '.local/bin/tendril';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

function diskWithProgram(name, script = ECHO) {
  const disk = scratch({ [name]: script });
  chmodSync(disk.at(name), 0o755);
  return disk;
}

function run(file, ...args) {
  const { status, stdout } = spawnSync(file, args, { encoding: 'utf8' });
  return [status, stdout];
}

/** Clicks the menu item, and resolves to the last message shown to the user. */
function choose(app, home, answer = 'Cancel') {
  return new Promise((resolve) => {
    const dialog = {
      showErrorBox: (_title, content) => resolve(content),
      showMessageBox: async (_window, { message, detail, buttons }) => {
        if (!buttons || answer === 'Cancel') resolve(`${message} ${detail}`);
        return { response: buttons?.indexOf(answer) };
      },
    };
    const system = { platform: 'linux', env: { PATH: '/usr/bin' }, home };
    commandLineMenu(dialog, {}, { executable: '/mounted/tendril-desktop', launcher: '', ...app }, system)[1].click();
  });
}

test('npm’s package and the deb, which provide the command, have no menu item', () => {
  expect(commandLineMenu({}, {})).toEqual([]);
  expect(commandLineMenu({}, {}, { executable: '/opt/Tendril/tendril-desktop' })).toEqual([]);
});

describe.skipIf(process.platform === 'win32')('Install Command Line Tool', () => {
  test('writes a script that passes on arguments and the exit code, and says if it is off the path', async () => {
    const disk = diskWithProgram("Ada's apps/tendril");
    const app = { launcher: disk.at("Ada's apps/tendril") };
    expect(await choose(app, disk.root)).toContain(`Add ${disk.at('.local/bin')} to your PATH`);
    expect(run(disk.at(TOOL), 'validate', 'a b')).toEqual([3, '[validate][a b]']);
    expect(await choose(app, disk.root)).toContain('is installed');
  });

  test('refers to an AppImage by its file, since its mount point is temporary', async () => {
    const disk = diskWithProgram('Tendril.AppImage');
    await choose({ launcher: '/mounted/tendril', appImage: disk.at('Tendril.AppImage') }, disk.root);
    expect(run(disk.at(TOOL), '--json')).toEqual([3, '[--cli][--json]']);
  });

  test('asks before it replaces a link, and does not change the link’s target', async () => {
    const disk = diskWithProgram('cli.js');
    mkdirSync(disk.at('.local/bin'), { recursive: true });
    symlinkSync(disk.at('cli.js'), disk.at(TOOL));
    expect(await choose({}, disk.root)).toContain('Replace');
    expect(disk.read(TOOL)).toBe(ECHO);
    await choose({}, disk.root, 'Replace');
    expect([disk.read('cli.js'), disk.read(TOOL)]).toEqual([ECHO, expect.stringContaining('Installed by Tendril')]);
  });

  test('says why it cannot write', async () => {
    const disk = scratch({ '.local': '' });
    expect(await choose({}, disk.root)).toBe(
      `Cannot write ${disk.at(TOOL)}: part of that path is a file, not a folder.`,
    );
  });

  test.each([
    ['runs the same steps as an administrator', 'shift 6; sh -c "$1"', true],
    ['does nothing if the user cancels', 'echo "execution error: User canceled. (-128)" >&2; exit 1', false],
  ])('on a Mac whose /usr/local/bin is root’s, %s', async (_, osascript, isInstalled) => {
    const disk = diskWithProgram('osascript', `#!/bin/sh\n${osascript}\n`);
    vi.stubEnv('PATH', `${disk.root}:${process.env.PATH}`);
    vi.spyOn(fs.promises, 'mkdir').mockRejectedValue(Object.assign(new Error(), { code: 'EACCES' }));
    const tool = { file: disk.at('local bin/tendril'), script: `#!/bin/sh\necho 'it ran' "$@"\n` };
    expect([await installTool(tool, 'darwin'), existsSync(tool.file)]).toEqual([isInstalled, isInstalled]);
    if (isInstalled) expect(run(tool.file, 'x')).toEqual([0, 'it ran x\n']);
  });
});

test.each(['/Volumes/Tendril 0.1.0', '/private/var/folders/x/AppTranslocation/1/d'])(
  'a Mac app in %s must be moved first',
  (folder) => {
    const app = { launcher: `${folder}/Tendril.app/Contents/Resources/bin/tendril` };
    expect(() => commandLineTool(app, { platform: 'darwin' })).toThrow('Move Tendril to the Applications folder');
  },
);

describe('on Windows', () => {
  const LOCAL = 'C:\\Users\\Zoë\\AppData\\Local';
  const toolFor = (folder) =>
    commandLineTool({ launcher: `${folder}\\tendril.cmd` }, { platform: 'win32', env: { LOCALAPPDATA: LOCAL } });

  test('the script is in a folder that is on the path, and holds only ASCII', () => {
    expect(toolFor(`${LOCAL}\\Programs\\Tendril`)).toEqual({
      file: `${LOCAL}\\Microsoft\\WindowsApps\\tendril.cmd`,
      script: '@rem Installed by Tendril.\r\n@"%LOCALAPPDATA%\\Programs\\Tendril\\tendril.cmd" %*\r\n',
    });
    expect(toolFor('C:\\Program Files\\Tendril').script).toContain('"C:\\Program Files\\Tendril\\tendril.cmd" %*');
  });

  test('a folder whose path cannot be written in a script is refused', () => {
    expect(() => toolFor('D:\\Größe')).toThrow('Add D:\\Größe to your PATH');
  });
});
