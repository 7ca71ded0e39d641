// Installs Tendril's packages or, given folders such as `apps/test-next`, those apps'.
import { install } from './steps.js';

const apps = process.argv.slice(2);
if (apps.length === 0) install();
for (const app of apps) install(app);
