import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import react from '@vitejs/plugin-react';
import { build, createServer, preview } from 'vite';
import { ROOT } from '../support/cli';
import { groupsOf } from './screens';

const LOOPBACK = { host: '127.0.0.1', port: 0 };

/** Its imports find the checkout's packages through a link. */
function site(root, script) {
  mkdirSync(root);
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(root, 'node_modules'), 'junction');
  writeFileSync(path.join(root, 'index.html'), '<div id="root"></div><script type="module" src="./main.jsx"></script>');
  writeFileSync(path.join(root, 'main.jsx'), script);
  return { root, configFile: false, logLevel: 'error', cacheDir: path.join(root, '.cache'), plugins: [react()] };
}

export async function servePuck(folder) {
  const config = site(folder, `import ${JSON.stringify(path.join(ROOT, 'e2e/bench/puck.js'))};`);
  process.env.NODE_ENV = 'production';
  await build(config);
  const server = await preview({ ...config, preview: LOOPBACK });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}

/** Fast Refresh exists only in a development server. The screen is one component, as it is one file in Tendril. */
export async function serveFastRefresh(folder, size) {
  const config = site(
    folder,
    `import { createRoot } from 'react-dom/client';
     import Screen from './screen.jsx';
     createRoot(document.getElementById('root')).render(<Screen />);`,
  );
  const groups = groupsOf(size).map(({ texts }) => texts.map(({ id, text }) => `<p data-node-id="${id}">${text}</p>`));
  const source = `export default function Screen() {
    return <main>${groups.map((rows) => `<div>\n${rows.join('\n')}\n</div>`).join('\n')}</main>;
  }`;
  const write = (change = (text) => text) => writeFileSync(path.join(config.root, 'screen.jsx'), change(source));
  write();
  process.env.NODE_ENV = 'development';
  const server = await (await createServer({ ...config, server: LOOPBACK })).listen();
  return { url: server.resolvedUrls.local[0], write, close: () => server.close() };
}
