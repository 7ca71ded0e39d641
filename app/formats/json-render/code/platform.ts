import type { CustomCatalog } from '#shared/protocol/setup';

type Platform = NonNullable<CustomCatalog['platform']>;

/**
 * The first that matches wins. React Native comes before the web because early native apps used `@json-render/react`,
 * and because Expo's own packages import `react-dom`.
 */
const SIGNS: readonly (readonly [Platform, RegExp])[] = [
  ['email', /^@json-render\/react-email(\/|$)/],
  ['pdf', /^@json-render\/react-pdf(\/|$)/],
  ['image', /^@json-render\/image(\/|$)/],
  ['native', /^(@json-render\/react-native|react-native)(\/|$)/],
  ['web', /^@json-render\/(react|shadcn|next)(\/|$)/],
  ['video', /^@json-render\/remotion(\/|$)/],
  ['other', /^@json-render\/(vue|svelte|solid)(\/|$)/],
  ['email', /^@react-email\//],
  ['pdf', /^@react-pdf\//],
  ['native', /^(expo(-|\/|$)|@expo\/|react-native-)/],
  ['web', /^(react-dom|next)(\/|$)/],
];

/** What a project's code draws on, judged by the packages that it imports. */
export function platformOf(imports: readonly string[]): Platform | undefined {
  return SIGNS.find(([, pattern]) => imports.some((name) => pattern.test(name)))?.[0];
}
