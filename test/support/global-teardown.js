module.exports = async () => {
  if (!globalThis.sharedZooKeeper) return;
  await globalThis.sharedZooKeeper.close();
  // In watch mode the next run starts a server of its own.
  delete globalThis.sharedZooKeeper;
  delete process.env.DOCENT_TEST_SERVER;
};
