import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { bundleClient } from './bundle-client.js';

const folder = path.resolve(import.meta.dirname, '../dist/client');
const files = await bundleClient();
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const [name, text] of files) writeFileSync(path.join(folder, name), text);
