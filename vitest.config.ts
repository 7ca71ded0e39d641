import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{app,renderer,shared,e2e,build}/**/*.test.ts'],
    // Style sheets are otherwise empty in tests, even when they are imported as text.
    css: { include: [/\.css\?raw$/] },
    env: { TZ: 'UTC' },
    // No test changes a module, and loading each one again for every file takes longer than the tests do.
    isolate: false,
    maxWorkers: 2,
    testTimeout: 60_000,
    expect: { poll: { timeout: 10_000 } },
  },
});
