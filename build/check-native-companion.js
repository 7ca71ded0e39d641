// Type-checks and lints the Expo app. This needs the app's own packages, and the built client's types.
import path from 'node:path';
import { build, install, ROOT, runTool } from './steps.js';

const APP = 'apps/native-companion';

install();
install(APP);
build();
runTool('typescript-7/bin/tsc', ['-p', APP]);
runTool('eslint/bin/eslint.js', ['index.ts', 'src'], { cwd: path.join(ROOT, APP) });
