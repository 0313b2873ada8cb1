import { Acl, connect, Perms } from '@zk-docent/core';
import { Mutex } from '@zk-docent/recipes';
import { codeOf } from '../../../../test/support/code-of';
import { until } from '../../../../test/support/until';

const users = { alice: 'secret', 'zoë, "z"': 'pä,ss"word' };
const as = (user, password = users[user]) => ({
  sasl: { mechanism: 'DIGEST-MD5', user, password },
});
const byScheme = (a, b) => a.scheme.localeCompare(b.scheme);

/**
 * What a server with SASL users does. `start(options)` gives one as
 * `{ connectString, transport, cut(client), close() }`.
 */
export function describeUsers(start) {
  function serverWith(options) {
    const clients = [];
    let server;
    beforeAll(async () => (server = await start(options)));
    afterEach(() => Promise.all(clients.splice(0).map((client) => client.close())));
    afterAll(() => server.close());
    const join = async (more = {}) => {
      clients.push(await connect(server.connectString, { transport: server.transport, ...more }));
      return clients.at(-1);
    };
    return { join, cut: (client) => server.cut(client) };
  }

  describe('with users', () => {
    const { join, cut } = serverWith({ sasl: { users } });

    test.each(Object.keys(users))('whoAmI lists the address, a digest and %s', async (user) => {
      const client = await join({
        ...as(user),
        credentials: [{ scheme: 'digest', auth: 'bob:word' }],
      });
      expect((await client.whoAmI()).toSorted(byScheme)).toEqual([
        { scheme: 'digest', id: 'bob' },
        { scheme: 'ip', id: '127.0.0.1' },
        { scheme: 'sasl', id: user },
      ]);
    });

    test('a sasl ACL admits its user alone, and no digest of that name', async () => {
      const alice = await join(as('alice'));
      await alice.create('/own', 'x', { acl: Acl.sasl('alice') });
      expect(String((await alice.get('/own')).data)).toBe('x');
      const namesake = { credentials: [{ scheme: 'digest', auth: 'alice:secret' }] };
      for (const options of [{}, as('zoë, "z"'), namesake]) {
        expect(await codeOf((await join(options)).get('/own'))).toBe('NO_AUTH');
      }
    });

    test('an auth ACL stands for every identity of its author', async () => {
      const client = await join({
        ...as('alice'),
        credentials: [{ scheme: 'digest', auth: 'bob:word' }],
      });
      await client.create('/made', '', { acl: Acl.creator() });
      expect((await client.getAcl('/made')).acl.toSorted(byScheme)).toEqual([
        ...Acl.digest('bob', 'word'),
        ...Acl.sasl('alice'),
      ]);
    });

    test('a sasl ACL may name a stranger or a principal, but not a malformed one', async () => {
      const client = await join();
      const make = (id) =>
        client.create('/named-', '', {
          mode: 'persistent-sequential',
          acl: [{ scheme: 'sasl', id, perms: Perms.READ }],
        });
      for (const id of ['nobody', 'a/host@REALM', 'a/b/c']) await make(id);
      for (const id of ['a@b@c', 'a/b/c@REALM']) expect(await codeOf(make(id))).toBe('INVALID_ACL');
    });

    test('a protected lock is kept through a reconnect, and keeps a guest out', async () => {
      const alice = await join(as('alice'));
      await alice.create('/lock', '', { acl: Acl.sasl('alice') });
      const lease = await new Mutex(alice, '/lock').acquire();
      cut(alice);
      await until(() => alice.state === 'reconnected');
      expect([lease.held, (await alice.children('/lock')).length]).toEqual([true, 1]);
      expect(await codeOf(new Mutex(await join(), '/lock').acquire())).toBe('NO_AUTH');
    });

    test.each(['alice', 'mallory', 'constructor'])(
      '%s is refused a wrong password',
      async (user) => {
        const error = await join(as(user, 'a-guess')).catch((thrown) => thrown);
        expect(error).toMatchObject({
          code: 'AUTH_FAILED',
          message: expect.stringMatching(/password/),
        });
        expect(error.message).not.toContain('a-guess');
      },
    );
  });

  describe('that demands SASL', () => {
    const { join } = serverWith({ sasl: { users, required: true } });

    test('a user is served', async () => {
      expect(await (await join(as('alice'))).exists('/')).not.toBeNull();
    });

    test.each([
      ['a guest', {}],
      ['a digest', { credentials: [{ scheme: 'digest', auth: 'alice:secret' }] }],
      ['a wrong password', as('alice', 'a-guess')],
    ])('%s is turned away', async (_, options) => {
      expect(await codeOf(join(options).then((client) => client.exists('/')))).toBe('AUTH_FAILED');
    });
  });

  describe('without SASL', () => {
    const { join } = serverWith({});

    test('a login fails, and a sasl ACL is invalid', async () => {
      expect(await codeOf(join(as('alice')))).toBe('AUTH_FAILED');
      const creating = (await join()).create('/a', '', { acl: Acl.sasl('alice') });
      expect(await codeOf(creating)).toBe('INVALID_ACL');
    });
  });
}
