// TypeScript 7 checks the source several times faster. ESLint and knip need the API of version 6, so both are installed.
import { runTool } from './steps.js';

for (const project of ['shared', 'app', 'renderer', '.']) runTool('typescript-7/bin/tsc', ['-p', project]);
