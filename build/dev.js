// Serves the editor and the companion with hot reload, and restarts the host when its source changes.
import { rmSync } from 'node:fs';
import path from 'node:path';
import { install, ROOT } from './steps.js';

install();
// The development build of the host replaces the production one, which `npm start` must then build again.
rmSync(path.join(ROOT, 'dist/.stamp'), { force: true });
process.env.NODE_ENV = 'development';

const { startDevelopment } = await import('./dev-servers.js');
await startDevelopment(process.argv.slice(2));
