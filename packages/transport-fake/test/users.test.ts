import { inspect } from 'node:util';
import { connect } from '@zk-docent/core';
import { serveFake } from '@zk-docent/fake-server';
import { fakeTransport, FakeZooKeeper } from '@zk-docent/transport-fake';
import { wireTransport } from '@zk-docent/transport-wire';
import { describeUsers } from './rig/users';

describe('a fake', () => {
  describeUsers((options) => {
    const fake = new FakeZooKeeper(options);
    return {
      connectString: fake.connectString,
      transport: fakeTransport(),
      cut: (client) => fake.disconnect(client),
      close: () => fake.close(),
    };
  });
});

describe('a served fake', () => {
  describeUsers(async (options) => {
    const server = await serveFake(options);
    const cut = (client) => server.fake.disconnect(client);
    return { ...server, transport: wireTransport(), cut };
  });
});

test('Kerberos is refused with the remedy, and SASL can be turned off like any capability', async () => {
  await using fake = new FakeZooKeeper({ sasl: { users: { alice: 'secret' } } });
  const sasl = { mechanism: 'GSSAPI' } as const;
  const join = (transport) => connect(fake.connectString, { transport, sasl });
  await expect(join(fakeTransport())).rejects.toThrow(/AUTH_FAILED.*DIGEST-MD5/);
  await expect(join(fakeTransport({ capabilities: { sasl: false } }))).rejects.toThrow(
    'UNSUPPORTED',
  );
  expect(inspect(fake, { depth: 10 })).not.toContain('secret');
});

test.each([
  {},
  null,
  { users: ['alice'] },
  { users: new Map([['alice', 'secret']]) },
  { users: { alice: 1 } },
  { users: {}, required: 'yes' },
  { users: {}, kerberos: {} },
])('sasl: %j is refused', (sasl) => {
  expect(() => new FakeZooKeeper({ sasl })).toThrow('BAD_ARGUMENTS');
});
