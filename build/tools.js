// Runs the tools in e2e/ whose path holds the first argument, against a production build.
import { build, install, runTool } from './steps.js';
import { installTestTools } from './test-tools.js';

install();
build();
installTestTools();
runTool('@playwright/test/cli.js', ['test', '--config', 'e2e/tools.config.ts', ...process.argv.slice(2)]);
