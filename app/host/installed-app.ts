import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { PACKAGE_ROOT } from './locations';

/** An app set up by an installer: Electron's executable, with this package in its resources. */
export interface InstalledApp {
  readonly executable: string;
  /** The script that runs the command line with that executable as Node. */
  readonly launcher: string;
  /** The AppImage that contains the executable and the launcher. In an AppImage, their paths change with each start. */
  readonly appImage?: string;
}

/** Undefined in a checkout or an npm package, even if another app's Electron runs it. */
export function installedApp(): InstalledApp | undefined {
  const { execPath, platform, env } = process;
  const resources = path.join(path.dirname(execPath), platform === 'darwin' ? '../Resources' : 'resources');
  const root = path.join(resources, 'app');
  if (!existsSync(root) || realpathSync.native(root) !== realpathSync.native(PACKAGE_ROOT)) return undefined;

  // A terminal inside another AppImage inherits that app's APPDIR and APPIMAGE.
  const isAppImage = env.APPDIR !== undefined && path.relative(env.APPDIR, path.dirname(execPath)) === '';
  return {
    executable: execPath,
    launcher: path.join(resources, 'bin', platform === 'win32' ? 'tendril.cmd' : 'tendril'),
    appImage: isAppImage ? env.APPIMAGE : undefined,
  };
}
