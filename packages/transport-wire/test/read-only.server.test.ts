import { startServer } from '@zk-docent/testing';
import { link } from './link';

let server;
beforeAll(async () => {
  server = await startServer({ readOnlyMode: true });
});
afterAll(() => server?.close());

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
