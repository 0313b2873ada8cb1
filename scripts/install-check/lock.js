// What every way of loading the package must be able to do.
const assert = require('node:assert/strict');

exports.takeLock = async ({ connect, Mutex, ZkError }, connectString, transport) => {
  const client = await connect(connectString, { transport });
  try {
    const mutex = new Mutex(client, '/install-check');
    await mutex.withLock(async (lease) => {
      assert.equal(lease.held, true);
      assert.equal(await mutex.tryAcquire(), null);
    });
    await assert.rejects(client.get('/install-check/missing'), ZkError);
  } finally {
    await client.close();
  }
};
