const unit = require('./jest.unit.config.js');

// Every test but the slow and the Kerberos ones, with one real server that the files share through
// DOCENT_TEST_SERVER.
module.exports = {
  ...unit,
  testPathIgnorePatterns: ['/node_modules/', '\\.(slow|kerberos)\\.test\\.ts$'],
  globalSetup: '<rootDir>/test/support/global-setup.js',
  globalTeardown: '<rootDir>/test/support/global-teardown.js',
};
