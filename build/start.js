import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, install, ROOT } from './steps.js';

install();
build();

// npm runs scripts in the project's folder, but a path on the command line is meant from where the user stands.
process.chdir(process.env.INIT_CWD ?? ROOT);
await import(pathToFileURL(path.join(ROOT, 'dist/app/cli.js')).href);
