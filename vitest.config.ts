import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{app,renderer,shared}/**/*.test.ts'],
    env: { TZ: 'UTC' },
    testTimeout: 60_000,
    expect: { poll: { timeout: 10_000 } },
  },
});
