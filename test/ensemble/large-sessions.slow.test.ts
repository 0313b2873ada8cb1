import { randomUUID } from 'node:crypto';
import { codeOf, realBackends } from '#support';
import { connect, Mutex } from 'zk-docent';
import { startServer } from 'zk-docent/testing';
import { transportFor } from '../support/backends';
import { useCluster } from './cluster';

jest.setTimeout(600_000);

const logger = { debug() {}, info() {}, warn() {}, error() {} };

test.each(realBackends)(
  'a server restarts after 20,000 locks were asked for, on %s',
  async (backend) => {
    await using server = await startServer();
    const options = { transport: transportFor(backend), sessionTimeout: 120_000, logger };
    const client = await connect(server.connectString, options);
    const acquire = () => codeOf(new Mutex(client, `/locks/invoices/${randomUUID()}`).acquire());
    const codes = [];
    while (codes.length < 20_000)
      codes.push(...(await Promise.all(Array.from({ length: 500 }, acquire))));
    await client.close();
    await server.restart();
    // 48 bytes, and 112 for each node, in 2,097,150.
    expect(codes.filter((code) => code === 'OK')).toHaveLength(18_724);
    expect(new Set(codes)).toEqual(new Set(['OK', 'TOO_LARGE']));
  },
);

describe("the limit on a session's ephemeral paths", () => {
  const cluster = useCluster({ observers: 1 });

  /** Ends a session whose record takes this many bytes. Gives the members that could not read it. */
  async function endSession(bytes: number, maxRequestSize?: number) {
    const { leader, followers, observers } = await cluster.roles();
    const { client } = await cluster.connect('wire', leader, { logger, maxRequestSize });
    const witnesses = await Promise.all(
      [...followers, ...observers].map((server) => cluster.connect('wire', server)),
    );
    const dropped = new Set();
    for (const each of witnesses) each.client.once('state', () => dropped.add(each));
    for (let left = bytes - 48; left > 0; left -= 100_000) {
      const path = `/${left}`.padEnd(Math.min(left, 100_000) - 4, 'x');
      await client.create(path, '', { mode: 'ephemeral' });
    }
    const oneMore = await codeOf(client.create('/a', '', { mode: 'ephemeral' }));
    if (oneMore === 'OK') await client.delete('/a');
    await client.close();
    await Promise.all(witnesses.map((each) => codeOf(each.client.sync('/', { timeout: 10_000 }))));
    return { oneMore, dropped: dropped.size };
  }

  test('is a record that every member takes, and reads again after a restart', async () => {
    expect(await endSession(2_097_150)).toEqual({ oneMore: 'TOO_LARGE', dropped: 0 });
    await Promise.all(cluster.ensemble.servers.map((server) => server.restart()));
    await cluster.ensemble.ready({ timeout: 120_000 });
  });

  test('is tight: one byte more, and members drop out', async () => {
    expect((await endSession(2_097_151, 2_000_000)).dropped).toBeGreaterThan(0);
  });
});
