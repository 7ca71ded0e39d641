module.exports = {
  preset: 'jest-expo',
  roots: ['<rootDir>/test'],
  setupFiles: ['<rootDir>/test/setup.js'],
  // The client is used as built. Babel's helpers for it are in this folder.
  moduleNameMapper: { '^\\.\\./client/(.*)$': '<rootDir>/../../dist/client/$1' },
  modulePaths: ['<rootDir>/node_modules'],
  testTimeout: 120_000,
};
