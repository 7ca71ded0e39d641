import path from 'node:path';
import type { AppFolder } from './app-folder';
import type { Plan } from './plan';
import { template } from './templates';

const NOT_COMPILED = 'was not compiled here, so build it before you rely on it';
const GRADLE_FILES = ['build.gradle', 'build.gradle.kts'];
const ANDROID_APPLICATION = /android[.-]?application(?!.*apply\W+false)/i;

export function planXcode(app: AppFolder): Plan | undefined {
  const project = app.list().find((name) => /\.(xcodeproj|xcworkspace)$/.test(name) || name === 'Package.swift');
  if (!project) return undefined;
  const { name } = path.parse(project);
  const file = `${app.list(name).length > 0 ? name : 'tendril'}/TendrilDebugView.swift`;
  return {
    recognised: ['Xcode'],
    files: [{ path: file, text: template('native/TendrilDebugView.swift') }],
    steps: [
      `Add ${file} to a target that has StemRuntimeSDK, if Xcode has not. It ${NOT_COMPILED}.`,
      'Show TendrilDebugView() from a debug menu, inside #if DEBUG.',
      'In Info.plist, add NSLocalNetworkUsageDescription, and NSAllowsLocalNetworking under NSAppTransportSecurity.',
      'In the view, enter the “Native app” address from Tendril’s Devices dialog.',
    ],
    openings: [{ flags: ['--share'] }],
  };
}

export function planGradle(app: AppFolder): Plan | undefined {
  if (![...GRADLE_FILES, 'settings.gradle', 'settings.gradle.kts'].some((file) => app.has(file))) return undefined;
  const buildFileOf = (folder: string): string => GRADLE_FILES.map((file) => app.read(`${folder}/${file}`)).join('');
  const module = [...app.list(), '.'].find((folder) => ANDROID_APPLICATION.test(buildFileOf(folder)));
  const debug = path.posix.join(module ?? (app.has('app') ? 'app' : '.'), 'src/debug');
  const [view, manifest] = [`${debug}/java/tendril/TendrilDebugView.kt`, `${debug}/AndroidManifest.xml`];
  return {
    recognised: ['Gradle'],
    files: [
      { path: view, text: template('native/TendrilDebugView.kt') },
      {
        path: manifest,
        text: template('native/AndroidManifest.xml'),
        ifKept:
          `In ${manifest}, add the launcher activity tendril.TendrilDebugActivity, usesCleartextTraffic="true", ` +
          'and the permissions INTERNET and ACCESS_LOCAL_NETWORK.',
      },
    ],
    steps: [
      `${view} needs com.stemjson:stem-runtime-sdk, activity-compose and Material 3. It ${NOT_COMPILED}.`,
      'Install a debug build, open its Tendril icon, and enter the “Native app” address from Tendril’s Devices dialog.',
    ],
    openings: [{ flags: ['--share'] }],
  };
}
