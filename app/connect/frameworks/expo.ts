import type { AppFolder } from '../app-folder';
import { type Framework, routeFile, withExtensions } from './framework';

const SHOW_SCREEN =
  'Show the screen from your app, in development only: ' +
  "const TendrilPreview = __DEV__ ? require('./tendril/preview').default : null;";
const PAIR = 'On that screen, enter the address and the code that Tendril shows under Connect device.';

export function expoFramework(app: AppFolder): Framework | undefined {
  if (!app.dependsOn('expo') && !app.dependsOn('@json-render/react-native')) return undefined;
  // Expo Router prefers src/app.
  const routes = app.dependsOn('expo-router') ? ['src/app', 'app'].find((folder) => app.has(folder)) : undefined;
  const base = app.dependsOn('expo') ? 'Expo' : 'React Native';
  return {
    name: routes ? 'Expo Router' : base,
    renderers: ['react-native'],
    hasLayout: routes !== undefined,
    planPage(preview) {
      const openings = [{ flags: ['--share'] }];
      if (!routes) return { steps: [SHOW_SCREEN, PAIR], openings };
      const taken = withExtensions([`${routes}/tendril`, `${routes}/tendril/index`]);
      const file = `${routes}/tendril.${app.isTypeScript ? 'tsx' : 'jsx'}`;
      return {
        files: [routeFile(file, 'expo/route.jsx', preview, taken)],
        steps: ['Open the route /tendril in your app, by a link or from /_sitemap.', PAIR],
        openings,
      };
    },
  };
}
