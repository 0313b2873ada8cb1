// The tests that need no server. Package names map to sources, so they need no build either.
module.exports = {
  testMatch: ['<rootDir>/{packages,proof,test}/**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', '\\.(server|slow|kerberos)\\.test\\.ts$'],
  modulePathIgnorePatterns: ['<rootDir>/\\.cache/'],
  moduleNameMapper: {
    '^@zk-docent/([a-z-]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^@zk-docent/core/internal$': '<rootDir>/packages/core/src/internal.ts',
    '^zk-docent$': '<rootDir>/src/index.ts',
    '^zk-docent/([a-z]+)$': '<rootDir>/src/$1.ts',
    '^#support$': '<rootDir>/test/support/index.ts',
  },
  transform: {
    '\\.[jt]s$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript' },
          experimental: { keepImportAttributes: true },
        },
      },
    ],
  },
  // p-retry and its one dependency ship as ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!\\.pnpm/|p-retry/|is-network-error/)', '/dist/'],
  testTimeout: 60_000,
  // Gives a rejection in the last tick of a test the time to fail that test.
  waitForUnhandledRejections: true,
  // Most tests wait on timers and sockets, so three workers pay off even on two cores.
  maxWorkers: 3,
  // On a busy machine, a worker that holds nothing open can take over the default 500 ms to go.
  workerGracefulExitTimeout: 5000,
};
