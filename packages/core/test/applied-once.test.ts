import { backends, codeOf, until, useWorld } from '#support';
import { Acl, type Client, Perms, Retry } from 'zk-docent';

describe.each(backends)('a write in doubt, while others change the tree, on %s', (backend) => {
  const world = useWorld(backend);
  let client: Client, other: Client, node: string;
  beforeEach(async () => {
    [client, other] = await Promise.all([world.connect(), world.connect()]);
    node = `${world.root}/node`;
    await client.create(node, '', { parents: true });
    await client.exists(world.root);
  });

  /** Loses the reply to `write`, and keeps the client away until `meanwhile` is done. */
  async function interrupted(op, write, meanwhile) {
    const faults = world.faults(client);
    void faults.loseReply({ op });
    client.once('state', () => faults.partition());
    const outcome = codeOf(write());
    await until(() => client.state === 'suspended');
    await meanwhile();
    faults.heal();
    return outcome;
  }
  const replaceNode = async () => {
    if (await other.exists(node)) await other.delete(node);
    await other.create(node);
  };
  /** A background delete takes two round trips at most, and these queue behind them. */
  const swept = async () => {
    for (let trip = 0; trip < 3; trip++) await client.sync();
  };

  test('a protected node that somebody has consumed is not made again', async () => {
    const options = { mode: 'persistent-sequential', protected: true } as const;
    const outcome = await interrupted(
      'create',
      () => client.create(`${node}/job-`, '', options),
      async () => other.delete(`${node}/${(await other.children(node))[0]}`),
    );
    expect([outcome, await other.children(node)]).toEqual(['OUTCOME_UNKNOWN', []]);
  });

  test('a protected create under a parent that it cannot list is not reported as refused', async () => {
    await other.setAcl(node, [{ scheme: 'world', id: 'anyone', perms: Perms.CREATE }]);
    void world.faults(client).loseReply({ op: 'create' });
    const created = client.create(`${node}/job`, '', { protected: true });
    expect(await codeOf(created)).toBe('OUTCOME_UNKNOWN');
  });

  test.each([
    ['with retries', undefined],
    ['without retries', Retry.never()],
  ])('a guaranteed, versioned delete %s spares the next node at its path', async (_, retry) => {
    const write = () => client.delete(node, { version: 0, guaranteed: true, retry });
    expect(await interrupted('delete', write, replaceNode)).toBe('OUTCOME_UNKNOWN');
    await swept();
    expect(await other.exists(node)).not.toBeNull();
  });

  test('a guaranteed, versioned delete whose request is lost still goes through', async () => {
    void world.faults(client).loseRequest({ op: 'delete' });
    const options = { version: 0, guaranteed: true, retry: Retry.never() };
    expect(await codeOf(client.delete(node, options))).toBe('OUTCOME_UNKNOWN');
    await until(async () => !(await other.exists(node)));
  });

  test('a versioned setAcl does not reach the next node at its path', async () => {
    const write = () => client.setAcl(node, Acl.readOnly(), { version: 0 });
    expect(await interrupted('setAcl', write, replaceNode)).toBe('OUTCOME_UNKNOWN');
    expect((await other.exists(node)).aversion).toBe(0);
  });

  test('creating the root of a missing chroot does not conflict with its own parents', async () => {
    const rooted = await world.connect({ chroot: `${world.root}/a/b` });
    expect(await rooted.create('/', 'mine')).toBe('/');
    expect(String((await other.get(`${world.root}/a/b`)).data)).toBe('mine');
    const queue = await world.connect({ chroot: `${world.root}/c/d` });
    expect(await queue.create('/', '', { mode: 'persistent-sequential' })).toBe('/0000000000');
  });
});

describe('a write in doubt, on the fake', () => {
  const world = useWorld('fake');

  test("is not settled by a read-only server's tree, which may be behind", async () => {
    const client = await world.connect({ readOnly: true });
    await client.create(world.root);
    await client.exists(world.root);
    void world.fake.loseRequest(client, { op: 'set' });
    client.once('state', () => {
      world.fake.expire(client);
      client.once('state', () => world.fake.start({ readOnly: true }));
    });
    const set = client.set(world.root, 'new', { version: 0 });
    expect([await codeOf(set), client.state]).toEqual(['OUTCOME_UNKNOWN', 'read-only']);
  });
});
