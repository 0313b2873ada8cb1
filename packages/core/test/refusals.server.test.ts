import { codeOf, realBackends } from '#support';
import { connect, Mutex } from 'zk-docent';
import { startServer, type TestServer } from 'zk-docent/testing';
import { transportFor } from '../../../test/support/backends';
import { intercepted } from '../../../test/support/intercepted';
import { dialCounting } from './meddling';

let server: TestServer;
beforeAll(async () => {
  const properties = {
    'zookeeper.enforce.auth.enabled': true,
    'zookeeper.enforce.auth.schemes': 'digest',
  };
  server = await startServer({ properties });
});
afterAll(() => server?.close());

describe.each(realBackends)('a server that demands credentials, on %s', (backend) => {
  const credential = { scheme: 'digest', auth: 'user:password' };
  const open = () => connect(server.connectString, { transport: transportFor(backend) });

  test('fails every kind of call with AUTH_FAILED, at the first refusal that it hears', async () => {
    // Dials cannot be counted: the server hangs up with requests unread, and that reset can overtake its refusal.
    let refusals = 0;
    const transport = intercepted(transportFor(backend), (request, reply, connection) =>
      connection.send(request, (failure, result) => {
        if (failure?.code === 'AUTH_FAILED') refusals++;
        reply(failure, result);
      }),
    );
    await using client = await connect(server.connectString, { transport });
    await expect(client.get('/')).rejects.toThrow(/^AUTH_FAILED.*enforce\.auth\.enabled/);
    expect(await codeOf(client.create('/node'))).toBe('AUTH_FAILED');
    expect(await codeOf(new Mutex(client, '/lock').acquire())).toBe('AUTH_FAILED');
    expect(refusals).toBe(3);
  });

  test('lets addAuth go ahead of the read that follows the ensemble', async () => {
    const dials = [];
    const transport = dialCounting(transportFor(backend), dials);
    await using client = await connect(server.connectString, { transport, followEnsemble: true });
    await client.addAuth(credential);
    expect([await codeOf(client.get('/')), dials.length]).toEqual(['OK', 1]);
  });

  test('serves a client that adds them after connecting, even after a refusal', async () => {
    await using prompt = await open();
    await prompt.addAuth(credential);
    await using late = await open();
    await codeOf(late.get('/'));
    await late.addAuth(credential);
    expect(await Promise.all([prompt, late].map((each) => codeOf(each.get('/'))))).toEqual([
      'OK',
      'OK',
    ]);
  });
});
