import { installTestTools } from './test-tools.js';
import { build, install, runTool } from './steps.js';

process.env.ELECTRON_SKIP_BINARY_DOWNLOAD = '1';

install();
installTestTools();
build();
runTool('vitest/vitest.mjs', ['run']);
runTool('@playwright/test/cli.js', ['test']);
