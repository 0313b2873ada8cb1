// Jest maps no package names for this file, so tsx loads the sources.
const { require: requireSource } = require('tsx/cjs/api');

/** Starts the one server that all test files share, unless DOCENT_TEST_SERVER names one. */
module.exports = async () => {
  if (process.env.DOCENT_TEST_SERVER) return;
  const { startServer } = requireSource('../../packages/testing/src/server/server.ts', __filename);
  globalThis.sharedZooKeeper = await startServer();
  process.env.DOCENT_TEST_SERVER = globalThis.sharedZooKeeper.connectString;
};
