const unit = require('./jest.unit.config.js');

// The tests that need MIT Kerberos installed. They start a realm and servers of their own.
module.exports = {
  ...unit,
  testMatch: ['<rootDir>/{packages,test}/**/*.kerberos.test.ts'],
  testPathIgnorePatterns: ['/node_modules/'],
  testTimeout: 240_000,
  maxWorkers: 1,
};
