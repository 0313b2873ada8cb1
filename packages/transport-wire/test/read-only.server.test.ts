import { until } from '#support';
import { connect } from '@zk-docent/core';
import { startEnsemble } from '@zk-docent/testing';
import { wireTransport } from '../src';
import { link } from './link';

let ensemble, server, peer;
beforeAll(async () => {
  ensemble = await startEnsemble({ size: 2, readOnlyMode: true });
  [server, peer] = ensemble.servers;
});
afterAll(() => ensemble?.close());

async function loseQuorum() {
  await peer.kill();
  const status = () => server.command('srvr').catch(() => '');
  await until(async () => (await status()).includes('Mode: read-only'));
}
beforeEach(loseQuorum);

test('a server without a quorum serves reads to a connection that allows it', async () => {
  const { outcome, call } = link(server.port, {}, { readOnly: true });
  expect(await outcome).toMatchObject({ readOnly: true });
  expect((await call({ op: 'children', path: '/', watch: false })).children).toContain('zookeeper');
  expect(await call({ op: 'delete', path: '/a', version: -1 })).toEqual({ code: 'NOT_READ_ONLY' });
  expect(await call({ op: 'ping' })).toBeUndefined();
});

test('it turns away a connection that does not', async () => {
  expect(await link(server.port).outcome).toMatchObject({
    code: 'CONNECTION_LOSS',
    detail: expect.stringMatching(/no quorum/),
  });
});

test('a read-only client reads, cannot write, and writes once the quorum is back', async () => {
  const client = await connect(server.connectString, {
    transport: wireTransport(),
    readOnly: true,
  });
  try {
    expect(client.state).toBe('read-only');
    expect(await client.children('/')).toContain('zookeeper');
    await expect(client.create('/written')).rejects.toMatchObject({ code: 'NOT_READ_ONLY' });
    const mixed = Array.from({ length: 200 }, (_, n) =>
      n % 2 ? client.create('/written') : client.get('/'),
    );
    const codes = await Promise.all(
      mixed.map((call) =>
        call.then(
          () => 'OK',
          ({ code }) => code,
        ),
      ),
    );
    expect(codes).toEqual(mixed.map((_, n) => (n % 2 ? 'NOT_READ_ONLY' : 'OK')));

    const writable = new Promise((resolve) =>
      client.on('state', (state) => /connected$/.test(state) && resolve(state)),
    );
    await peer.restart();
    await writable;
    expect(await client.create('/written')).toBe('/written');
  } finally {
    await client.close();
  }
});
