const all = require('./jest.config.js');

// The tests that wait out real timeouts. One file at a time, since most start an ensemble.
module.exports = {
  ...all,
  testMatch: ['<rootDir>/{packages,proof,test}/**/*.slow.test.ts'],
  testPathIgnorePatterns: ['/node_modules/'],
  testTimeout: 240_000,
  maxWorkers: 1,
};
