import { readFileSync } from 'node:fs';
import { element, specOf } from '../shared/testing/projects';
import { expect, node, test } from './support/test';

test.use({ codeOnDemand: true });

const PHOTO = readFileSync(new URL('../app/testing/pictures/photo.png', import.meta.url));
const FONT = readFileSync(
  new URL('../node_modules/@fontsource/inter/files/inter-latin-400-normal.woff2', import.meta.url),
);

function writeApp(tendril, code, files, elements) {
  for (const [file, content] of Object.entries({ 'package.json': {}, ...files })) tendril.write(file, content);
  tendril.write('.tendril/spec.json/settings.json', { version: 1, code });
  return tendril.write('spec.json', specOf(elements));
}

const loadedFonts = (screen) =>
  screen.locator('body').evaluate(() => [...document.fonts].flatMap((it) => (it.status === 'loaded' ? it.family : [])));

test('a Tailwind 4 sheet alone themes the stock components, follows edits, and spares the companion', async ({
  tendril,
  page,
}) => {
  const remote = await tendril.serve(({ url }) =>
    url === '/fonts.css' ? { body: '@font-face { font-family: Remote; src: url(remote.woff2); }' } : { body: FONT },
  );
  const sheet = (primary) => `@import url("${remote.url}/fonts.css");
    @import "tailwindcss";
    @theme { --color-moss: #228833; --color-primary: ${primary}; --font-sans: var(--font-geist-sans); }
    @font-face { font-family: Near; src: url(./near.woff2); }
    @font-face { font-family: Public; src: url(/public.woff2); }
    :root { --ink: rgb(1 2 3); }
    h2 { color: var(--ink); font-family: Near; }
    button { font-family: Public !important; }
    p { font-family: Remote; }
    main, #root { padding: 50px; }
    body { margin: 10px; background: rgb(250 240 230); }
    @media (prefers-color-scheme: dark) { body { background: rgb(20 10 0); } }`;
  const file = writeApp(
    tendril,
    { styles: ['app.css'] },
    { 'app.css': sheet('#cc0066'), 'near.woff2': FONT, 'public/public.woff2': FONT },
    {
      page: element('Stack', { className: 'pt-1 max-sm:pt-2 h-[50vh]' }, ['title', 'go', 'note']),
      title: element('Heading', { text: 'Hello' }),
      go: element('Button', { label: 'Go' }),
      note: element('Text', { text: 'Note' }),
    },
  );
  const editor = await tendril.open(file, '--share', '--trust');
  const phone = await tendril.phone(editor.host.urls.companion, { colorScheme: 'dark' });
  for (const screen of [editor.canvas, phone]) {
    await expect(screen.getByRole('button', { name: 'Go' })).toHaveCSS('background-color', 'rgb(204, 0, 102)');
    await expect(screen.getByRole('heading')).toHaveCSS('color', 'rgb(1, 2, 3)');
    await expect(node(screen, 'page')).toHaveCSS('font-family', /sans-serif/);
    await expect(screen.locator('main')).toHaveCSS('padding', '0px');
    await expect(screen.locator('body')).toHaveCSS('margin', '0px');
    await expect.poll(() => loadedFonts(screen)).toEqual(['Near', 'Public']);
  }
  await expect(editor.canvas.locator('.page-surface')).toHaveCSS('background-color', 'rgb(250, 240, 230)');
  await expect(phone.locator('.page-surface')).toHaveCSS('background-color', 'rgb(20, 10, 0)');
  await expect(node(phone, 'page')).toHaveCSS('padding-top', '8px');
  await expect(node(editor.canvas, 'page')).toHaveCSS('padding-top', '8px');
  await page.getByLabel('Preview device').selectOption('Desktop browser');
  await expect(node(editor.canvas, 'page')).toHaveCSS('padding-top', '4px');
  await expect(node(editor.canvas, 'page')).toHaveCSS('height', '400px');

  expect(remote.requests).toEqual([]);
  await editor.button('Allow').click();
  await expect.poll(() => loadedFonts(phone)).toContain('Remote');

  tendril.write('spec.json', tendril.read('spec.json').replace('pt-1', 'bg-moss'));
  await expect(node(phone, 'page')).toHaveCSS('background-color', 'rgb(34, 136, 51)');
  tendril.write('app.css', '.a {');
  await expect(page.getByText('app.css:1: Unclosed block')).toBeVisible();
  tendril.write('app.css', sheet('#0000ff'));
  await expect(phone.getByRole('button', { name: 'Go' })).toHaveCSS('background-color', 'rgb(0, 0, 255)');
});

test('a Tailwind 3 app draws with its config, its dark theme and its public pictures', async ({ tendril, page }) => {
  const files = {
    'tailwind.config.ts': `export default { darkMode: ['selector', '[data-theme="dark"]'], theme: { colors: { moss: '#228833' } } };`,
    'app.css': '@tailwind base; @tailwind utilities; .tile { background: url(/tile.png); }',
    'public/logo.png': PHOTO,
    'public/tile.png': PHOTO,
    'public/own.png': PHOTO,
    'ui.tsx': `import './app.css';
      export const registry = {
        Note: () => <p className="tile dark:text-moss">Hello <img alt="Own" src="/own.png?v=1" /></p>,
      };`,
  };
  const file = writeApp(tendril, { registry: 'ui.tsx' }, files, {
    page: element('Stack', {}, ['note', 'logo']),
    note: element('Note'),
    logo: element('Image', { src: '/logo.png', alt: 'Logo' }),
  });
  const { urls } = await tendril.start([file, '--no-window', '--share', '--trust']);
  const tile = page.waitForResponse(/tile\.png/);
  await page.goto(urls.companion);
  expect((await tile).status()).toBe(200);
  for (const name of ['Own', 'Logo'])
    await expect.poll(() => page.getByAltText(name).evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await expect(page.getByText('Hello')).toHaveCSS('color', 'rgb(0, 0, 0)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.getByText('Hello')).toHaveCSS('color', 'rgb(34, 136, 51)');
});
