// npm runs this after it installs, before it packs, and in the clone that it makes of a git dependency.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { build, install, ROOT } from './steps.js';

if (!existsSync(path.join(ROOT, 'node_modules', 'vite'))) install();
build();
