import { element, specOf } from '../shared/testing/projects';
import { expect, node, test } from './support/test';

test.use({ codeOnDemand: true });

/** Opens a screen of these elements with the project's code, and trusts it. */
async function openTrusted(tendril, page, { root, children, code, files }) {
  for (const [file, text] of Object.entries(files)) tendril.write(file, text);
  tendril.write('.tendril/spec.json/settings.json', { version: 1, code });
  const spec = specOf({ page: element(root, {}, Object.keys(children)), ...children }, { state: { zip: '' } });
  const editor = await tendril.open(tendril.write('spec.json', spec), '--share');
  const phone = await tendril.phone(editor.host.urls.companion);
  const trust = async () => {
    await editor.button('Trust…').click();
    await page.getByRole('button', { name: 'Trust', exact: true }).click();
  };
  return { editor, phone, trust };
}

const WEB_UI = `import { createContext, useContext } from 'react';
  import { defineRegistry } from '@json-render/react';
  import Link from 'next/link';
  import Image from 'next/image';
  import dynamic from 'next/dynamic';
  import { useRouter, usePathname } from 'next/navigation';
  import { Space_Grotesk } from 'next/font/google';
  import localFont from 'next/font/local';
  import { useTheme } from 'next-themes';
  import { Pie } from 'pie-charts';
  import logo from './logo.svg';
  import { Broken } from './broken';
  const [grotesk, brand] = [Space_Grotesk({ subsets: ['latin'] }), localFont({ src: './brand.woff2' })];
  const Late = dynamic(() => import('./late'));
  const Palette = createContext(null);
  export const wrapper = ({ children }) => <Palette value={{ ink: 'rgb(1, 2, 3)' }}>{children}</Palette>;
  export const directives = [
    { name: '$shout', resolve: (value) => value.$shout.toUpperCase() },
    { name: '$fail', resolve() { throw new Error('No rate today'); } },
  ];
  export const checks = { isPostcode: (value) => /^\\d{4}$/.test(value) };
  export const fallback = ({ element }) => <p>No {element.type} yet</p>;
  export const registry = defineRegistry({ data: {} }, { components: {
    Note: () => <p className={grotesk.className} style={{ color: useContext(Palette).ink }}>{import.meta.env.VITE_SHOP}</p>,
    Menu() {
      const router = useRouter();
      return (
        <nav style={brand.style}>
          <Link href={{ pathname: '/about', query: { tab: 2 } }} prefetch={false}>About</Link>
          <button onClick={() => router.push('/cart')}>Cart</button>
          <Image src={logo} alt="Logo" width={20} height={20} priority />
          <Late /> at {usePathname()} in {useTheme().resolvedTheme}
        </nav>
      );
    },
    Chart: () => <Pie />,
    Broken,
  } });`;

test('a Next.js app’s code draws with its providers, and each failure is one box', async ({ tendril, page }) => {
  tendril.allowFault(/Minified React error|not installed|No rate today/);
  const checks = [{ type: 'isPostcode', message: 'Not a postcode' }];
  const { editor, phone, trust } = await openTrusted(tendril, page, {
    root: 'Stack',
    children: {
      ...Object.fromEntries(['Note', 'Menu', 'Chart', 'Broken', 'Globe'].map((type) => [type, element(type)])),
      loud: element('Text', { text: { $shout: 'hello' } }),
      rate: element('Text', { text: { $fail: 1 } }),
      zip: element('Input', { label: 'Zip', name: 'zip', value: { $bindState: '/zip' }, checks, validateOn: 'change' }),
    },
    code: Object.fromEntries(['registry', 'wrapper', 'directives', 'checks', 'fallback'].map((it) => [it, 'ui.tsx'])),
    files: {
      'package.json': { type: 'module', dependencies: { next: '16' } },
      '.env': 'VITE_SHOP=Corner shop',
      'ui.tsx': WEB_UI,
      'late.tsx': 'export default () => <b>Loaded</b>;',
      'broken.tsx': 'export const Broken = () => <p>{{ price: 5 }}</p>;',
      'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
      'brand.woff2': new Uint8Array(4),
    },
  });
  await expect(node(phone, 'loud')).toHaveText('$shout(hello)');
  await trust();

  await expect(node(phone, 'loud')).toHaveText('HELLO');
  await expect(phone.getByText('Corner shop')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(phone.getByText('Corner shop')).toHaveCSS('font-family', /^"Space Grotesk"/);
  await expect(node(phone, 'Menu')).toContainText('Loaded at / in light');
  await expect(phone.getByAltText('Logo')).toHaveJSProperty('naturalWidth', 7);
  expect(await phone.evaluate(() => [...document.fonts].map(({ family }) => family).join())).toContain('Local font');
  await expect(node(phone, 'Globe')).toHaveText('No Globe yet');
  await phone.getByLabel('Zip').fill('12');
  await expect(phone.getByText('Not a postcode')).toBeVisible();

  await expect(node(phone, 'Chart')).toContainText(/“pie-charts” is not installed.*In ui\.tsx/);
  await expect(node(phone, 'rate')).toContainText(/No rate today.*In ui\.tsx/);
  await expect(node(phone, 'Broken')).toContainText(/given an object.*keys \{price\}.*In broken\.tsx/);
  tendril.write('broken.tsx', 'export const Broken = () => <p>Mended</p>;');
  await expect(node(editor.canvas, 'Broken')).toHaveText('Mended');

  await editor.tab('Actions').click();
  await editor.canvas.getByRole('link', { name: 'About' }).evaluate((link) => link.click());
  await expect(page.getByText('/about?tab=2').first()).toBeVisible();
  await editor.canvas.getByRole('button', { name: 'Cart' }).evaluate((button) => button.click());
  await expect(page.getByText('/cart').first()).toBeVisible();
});

const NATIVE_UI = `import { StyleSheet, Text } from 'react-native';
  import { Link } from 'expo-router';
  import { SafeAreaProvider, useSafeAreaInsets } from 'react-native-safe-area-context';
  const styles = StyleSheet.create({ note: { fontSize: 31 } });
  export const wrapper = SafeAreaProvider;
  export const state = { who: 'Bo' };
  export const onAction = (name) => (window.heard = [name]);
  export const onStateChange = ([{ path }]) => window.heard.push(path);
  export const navigate = (address) => window.heard.push(address);
  export const registry = {
    Note: ({ element }) => <Link href="/me" style={styles.note}>{element.props.name} {useSafeAreaInsets().top}</Link>,
  };`;

test('an Expo app’s code draws, and hears of actions, state changes and navigation', async ({ tendril, page }) => {
  const press = [
    { action: 'save', onSuccess: { set: { '/zip': '1' } } },
    { action: 'save', onSuccess: { navigate: '/done' } },
  ];
  const parts = ['registry', 'wrapper', 'state', 'onAction', 'onStateChange', 'navigate'];
  const { phone, trust } = await openTrusted(tendril, page, {
    root: 'Column',
    children: {
      note: element('Note', { name: { $state: '/who' } }),
      set: element('Button', { label: 'Set' }, [], { on: { press: press[0] } }),
      go: element('Button', { label: 'Go' }, [], { on: { press: press[1] } }),
    },
    code: Object.fromEntries(parts.map((part) => [part, 'ui.tsx'])),
    files: { 'ui.tsx': NATIVE_UI },
  });
  await trust();
  await expect(phone.getByRole('link', { name: 'Bo 0' })).toHaveCSS('font-size', '31px');
  await phone.getByText('Set', { exact: true }).click();
  await expect.poll(() => phone.evaluate('window.heard')).toEqual(['save', '/zip']);
  await phone.getByText('Go', { exact: true }).click();
  await expect.poll(() => phone.evaluate('window.heard')).toEqual(['save', '/done']);
});
