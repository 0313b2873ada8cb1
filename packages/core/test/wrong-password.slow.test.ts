import { codeOf, until } from '#support';
import { connect, Mutex } from 'zk-docent';
import { startServer } from 'zk-docent/testing';
import { wireTransport } from 'zk-docent/wire';

const sasl = { mechanism: 'DIGEST-MD5', user: 'app', password: 'right' } as const;

// Were the server to end the session along with the connection, the lease would outlive its node.
test.concurrent.each([false, true])(
  'a password that turns wrong frees no lock under its lease, with SASL required: %s',
  async (required) => {
    await using server = await startServer({
      stock: true,
      sasl: { users: { app: 'right' }, required },
    });
    const wire = wireTransport();
    let password = 'right';
    let breakConnection;
    const transport = {
      ...wire,
      open(options, listener) {
        const connection = wire.open({ ...options, sasl: { ...sasl, password } }, listener);
        breakConnection = () => listener.ended({ code: 'CONNECTION_LOSS' });
        return connection;
      },
    };
    await using client = await connect(server.connectString, { transport, sasl });
    await using rival = await connect(server.connectString, { sasl });
    const lease = await new Mutex(client, '/lock').acquire();
    const turnWrong = async () => {
      password = 'wrong';
      breakConnection();
      expect(await codeOf(client.get('/'))).toBe('AUTH_FAILED');
    };

    await turnWrong();
    expect(await rival.exists(lease.path)).not.toBeNull();
    password = 'right';
    await until(() => client.state === 'reconnected');
    expect([lease.held, (await client.exists(lease.path)).ephemeralOwner]).toEqual([
      true,
      client.sessionId,
    ]);

    await turnWrong();
    await using next = await new Mutex(rival, '/lock').acquire({ timeout: 60_000 });
    expect([lease.held, next.held, client.state]).toEqual([false, true, 'lost']);
    password = 'right';
    await until(() => client.state === 'reconnected');
    expect(await client.whoAmI()).toContainEqual({ scheme: 'sasl', id: 'app' });
  },
);
