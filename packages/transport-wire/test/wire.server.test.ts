import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { link } from './link';

const [host, portText] = process.env.DOCENT_TEST_SERVER.split(':');
const port = Number(portText);
const empty = Buffer.alloc(0);
const create = (path, mode = 'ephemeral', more = {}) => ({
  op: 'create',
  path,
  data: empty,
  mode,
  ...more,
});

async function session(options = {}) {
  const client = link(port, options, { host, address: host });
  return { ...client, ...(await client.outcome), path: `/wire-${randomUUID()}` };
}

test('an oversize reply fails its own request, and the connection carries on', async () => {
  const { call, path } = await session({ maxReplySize: 1024 });
  const replies = await Promise.all([
    call(create(path, 'ephemeral', { data: Buffer.alloc(500_000) })),
    call({ op: 'get', path, watch: false }),
    call({ op: 'exists', path, watch: false }),
  ]);
  expect(replies).toMatchObject([{ path }, { code: 'TOO_LARGE' }, { dataLength: 500_000 }]);
});

test('a transaction whose reply is over the limit is still reported as applied', async () => {
  const { call, path } = await session({ maxReplySize: 1024 });
  const sets = Array(50).fill({ op: 'set', path, data: empty, version: -1 });
  const results = await call({ op: 'multi', requests: [create(path), ...sets] });
  expect(results).toHaveLength(51);
  expect(results[50].stat.version).toBe(50);
});

test('a create of every mode gives its stat and moves lastZxid to it', async () => {
  const { call, connection, path, sessionId } = await session();
  const modes = [
    ['container', 0n],
    ['ttl', 0n, { ttl: 60_000 }],
    ['ttl-sequential', 0n, { ttl: 60_000 }],
    ['ephemeral-sequential', sessionId],
  ];
  for (const [mode, ephemeralOwner, more] of modes) {
    const made = await call(create(`${path}-${mode}`, mode, more));
    expect(made.stat).toMatchObject({ ephemeralOwner, czxid: connection.lastZxid });
    expect(await call({ op: 'exists', path: made.path, watch: false })).toEqual(made.stat);
    await call({ op: 'delete', path: made.path, version: 0 });
  }
});

test('a transaction creates containers and TTL nodes', async () => {
  const { call, path } = await session();
  const requests = [create(path, 'container'), create(`${path}/é`, 'ttl', { ttl: 1000 })];
  const results = await call({ op: 'multi', requests });
  const { czxid: zxid } = await call({ op: 'exists', path, watch: false });
  expect(results).toEqual([
    { path, zxid },
    { path: `${path}/é`, zxid },
  ]);
});

test('pings keep their place among thousands of pipelined requests', async () => {
  const { call, path } = await session();
  await call(create(path));
  const order = [];
  const set = { op: 'set', path, data: Buffer.alloc(100), version: -1 };
  const requests = Array.from({ length: 3000 }, (_, i) => (i % 3 ? set : { op: 'ping' }));
  const replies = await Promise.all(
    requests.map((request, i) => call(request).finally(() => order.push(i))),
  );
  expect(order).toEqual([...requests.keys()]);
  expect(replies.at(-1).version).toBe(2000);
});

test('it works in a worker thread, which exits by itself after a drop', async () => {
  const script = JSON.stringify(join(__dirname, 'worker.ts'));
  const worker = new Worker(`require('tsx/cjs'); require(${script});`, {
    eval: true,
    workerData: { host, address: host, port },
  });
  const [[children], [exitCode]] = await Promise.all([
    once(worker, 'message'),
    once(worker, 'exit'),
  ]);
  expect(children).toContain('zookeeper');
  expect(exitCode).toBe(0);
});
