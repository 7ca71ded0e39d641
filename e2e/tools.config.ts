import { defineConfig } from '@playwright/test';
import tests from '../playwright.config';

/** Tools drive the product as the tests do, one at a time, and run only when they are asked for. */
export default defineConfig(tests, {
  testDir: '.',
  testMatch: '*.tool.ts',
  outputDir: '../test-results',
  workers: 1,
  timeout: 0,
});
