import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { realBackends, until, useWorld } from '#support';
import { connect } from 'zk-docent';
import { startProxy, startServer } from 'zk-docent/testing';
import { transportFor } from '../../../test/support/backends';
import { settleAtRoot } from './root-children';

describe.each(realBackends)('real servers on %s', (backend) => {
  const world = useWorld(backend);

  test('close is safe during every kind of request, and the process then exits', async () => {
    const args = [
      '--import',
      'tsx',
      join(__dirname, 'closing.ts'),
      backend,
      world.connectString,
      world.root,
    ];
    const output = await promisify(execFile)(process.execPath, args, { timeout: 50_000 });
    expect(output).toEqual({ stdout: 'CLOSED,OK\n', stderr: '' });
  });

  test('connect names each unreachable address and its error', async () => {
    await using refusing = await startProxy(world.connectString);
    await using silent = await startProxy(world.connectString);
    refusing.refuse();
    silent.silence();
    const both = `${refusing.connectString},${silent.connectString}`;
    const options = { transport: transportFor(backend), connectTimeout: 1000 };
    const error = await connect(both, options).catch((thrown) => thrown);
    expect(error.code).toBe('TIMEOUT');
    expect(error.message).toContain(`${refusing.connectString} (CONNECTION_LOSS`);
    expect(error.message).toContain(`${silent.connectString} (TIMEOUT: no answer`);
  });

  test('the session moves to whichever host is up', async () => {
    await using one = await startProxy(world.connectString);
    await using two = await startProxy(world.connectString);
    const both = `${one.connectString},localhost:${two.port}`;
    await using client = await connect(both, { transport: transportFor(backend) });
    await client.create(world.root, '', { mode: 'ephemeral' });
    for (const [down, up] of [
      [one, two],
      [two, one],
    ]) {
      up.heal();
      down.refuse();
      down.cut();
      expect((await client.exists(world.root)).ephemeralOwner).toBe(client.sessionId);
    }
  });
});

test("a new server's built-in child of the root is not taken for a deleted one", async () => {
  await using server = await startServer();
  await using proxy = await startProxy(server);
  await using client = await connect(proxy.connectString, { transport: transportFor('wire') });
  await settleAtRoot(client, proxy);
});

test('clients and their watches come back on a server that was wiped', async () => {
  await using server = await startServer();
  const events = [];
  const clients = await Promise.all(
    realBackends.map(async (backend) => {
      const options = { transport: transportFor(backend), sessionTimeout: 2000 };
      const client = await connect(server.connectString, options);
      await client.get(await client.create(`/${backend}`), {
        watch: ({ type }) => events.push(type),
      });
      return client;
    }),
  );
  await server.restart({ wipe: true });
  await until(() => events.length === clients.length);
  await Promise.all(clients.map((client) => client.close()));
  expect(events).toEqual(clients.map(() => 'deleted'));
});
