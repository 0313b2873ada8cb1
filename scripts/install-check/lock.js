// What every way of loading the package must be able to do. It is handed `assert`, since CommonJS that
// requires one of Node's own modules cannot be part of an ES bundle.
exports.takeLock = async ({ assert, connect, Mutex, ZkError }, connectString, transport) => {
  const client = await connect(connectString, { transport });
  try {
    const mutex = new Mutex(client, `/install-check-${process.pid}`);
    await mutex.withLock(async (lease) => {
      assert.equal(lease.held, true);
      assert.equal(await mutex.tryAcquire(), null);
    });
    await assert.rejects(client.get('/install-check/missing'), ZkError);
  } finally {
    await client.close();
  }
};
