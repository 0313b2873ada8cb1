import { coreOf } from '../../../core/src/core';
import { backends, until, useWorld } from '#support';
import { Acl, Barrier, DoubleBarrier, Perms } from 'zk-docent';

describe.each(backends)('barriers on %s', (backend) => {
  const world = useWorld(backend);
  const timedOut = { code: 'TIMEOUT' };

  async function members(count, size = count) {
    const clients = await Promise.all(Array.from({ length: count }, () => world.connect()));
    const all = clients.map((client) => new DoubleBarrier(client, world.root, { size }));
    const present = async () => (await clients.at(-1).exists(world.root))?.numChildren ?? 0;
    return { clients, all, present };
  }

  test('a barrier holds waiters until it is removed, even if it is set again at once', async () => {
    const [waiter, keeper] = await Promise.all([world.connect(), world.connect()]);
    const [mine, theirs] = [waiter, keeper].map((each) => new Barrier(each, `${world.root}/b`));
    await mine.wait();
    await theirs.set();
    await theirs.set();
    await expect(mine.wait({ timeout: 30 })).rejects.toMatchObject(timedOut);
    const passed = mine.wait();
    await waiter.sync();
    await Promise.all([theirs.remove(), keeper.create(theirs.path)]);
    await passed;
    await theirs.remove();
    await theirs.remove();
    expect(await keeper.exists(theirs.path)).toBeNull();
  });

  test('a remove whose reply is lost does not open the next barrier', async () => {
    const [client, other] = await Promise.all([world.connect(), world.connect()]);
    const [mine, theirs] = [client, other].map((each) => new Barrier(each, world.root));
    await mine.set();
    const faults = world.faults(client);
    const lost = faults.loseReply({ op: 'delete' });
    client.once('state', () => faults.partition());
    const outcome = mine.remove().catch(({ code }) => code);
    await lost;
    await until(() => client.state === 'suspended');
    await theirs.wait();
    await theirs.set();
    faults.heal();
    expect([undefined, 'OUTCOME_UNKNOWN']).toContain(await outcome);
    expect(await other.exists(world.root)).not.toBeNull();
  });

  test('a remove outlasts a lost request, and opens a barrier that has been written', async () => {
    const client = await world.connect();
    const barrier = new Barrier(client, world.root);
    await barrier.set();
    await client.set(world.root, 'why');
    await Promise.all([world.faults(client).loseRequest({ op: 'delete' }), barrier.remove()]);
    expect(await client.exists(world.root)).toBeNull();
  });

  test('members enter together and leave together, round after round', async () => {
    const { all, present } = await members(3);
    const log = [];
    const rounds = async (member) => {
      for (const round of [1, 2, 3]) {
        log.push(`come ${round}`);
        await member.enter();
        log.push(`work ${round}`);
        await member.leave();
      }
    };
    await Promise.all(all.map(rounds));
    const steps = [1, 2, 3].flatMap((round) => [`come ${round}`, `work ${round}`]);
    expect(log).toEqual(steps.flatMap((step) => [step, step, step]));
    expect(await present()).toBe(0);
  });

  test('neither a reconnect nor a new session lets too few in, and the member still counts', async () => {
    const { clients, all, present } = await members(2);
    let entered = false;
    const waiting = all[0].enter().then(() => (entered = true));
    await until(async () => (await present()) === 1);
    world.faults(clients[0]).cut();
    await until(() => clients[0].state === 'reconnected');
    const session = clients[0].sessionId;
    await world.faults(clients[0]).expire();
    await until(async () => clients[0].sessionId !== session && (await present()) === 1);
    expect(entered).toBe(false);
    await Promise.all([waiting, all[1].enter()]);
  });

  test('a member whose session ends while it joins comes back under another name', async () => {
    const { clients, all } = await members(2);
    await clients[0].create(world.root);
    const faults = world.faults(clients[0]);
    const lost = faults.loseReply({ op: 'create' });
    clients[0].once('state', () => faults.partition());
    const waiting = all[0].enter();
    await lost;
    await until(() => clients[0].state === 'suspended');
    const [first] = await clients[1].children(world.root);
    await faults.expire();
    faults.heal();
    await Promise.all([waiting, all[1].enter()]);
    expect(await clients[1].children(world.root)).not.toContain(first);
  });

  test('members that gave up no longer count', async () => {
    const { all, present } = await members(3);
    await expect(all[0].enter({ timeout: 50 })).rejects.toMatchObject(timedOut);
    await expect(all[1].enter({ signal: AbortSignal.timeout(50) })).rejects.toBeDefined();
    await until(async () => (await present()) === 0);
    await expect(all[2].enter({ timeout: 100 })).rejects.toMatchObject(timedOut);
    await Promise.all(all.map((member) => member.enter()));
  });

  test('a ready node left from another round admits nobody', async () => {
    const { clients, all } = await members(2);
    await clients[0].create(`${world.root}/ready`, '', { parents: true });
    await expect(all[0].enter({ timeout: 100 })).rejects.toMatchObject(timedOut);
    await Promise.all(all.map((member) => member.enter()));
  });

  test('a leave that times out has left, and does not disturb those inside', async () => {
    const { clients, all, present } = await members(2);
    await Promise.all(all.map((member) => member.enter()));
    await expect(all[0].leave({ timeout: 100 })).rejects.toMatchObject(timedOut);
    await until(async () => (await present()) === 2);
    expect(await clients[1].children(world.root)).toContain('ready');
    await all[1].leave();
    expect(await present()).toBe(0);
  });

  test.each(['the same object', 'a new object'])(
    'a member whose leave timed out waits for the next round, as %s',
    async (kind) => {
      const { clients, all } = await members(3);
      await Promise.all(all.map((member) => member.enter()));
      await expect(all[0].leave({ timeout: 50 })).rejects.toMatchObject(timedOut);
      if (kind === 'a new object') all[0] = new DoubleBarrier(clients[0], world.root, { size: 3 });
      await expect(all[0].enter({ timeout: 150 })).rejects.toMatchObject(timedOut);
      const next = all[0].enter();
      await Promise.all([all[1].leave(), all[2].leave()]);
      await Promise.all([next, all[1].enter(), all[2].enter()]);
    },
  );

  test('one member too many joins a round that nobody has left, but only once', async () => {
    const { all } = await members(3, 2);
    await Promise.all([all[0].enter(), all[1].enter()]);
    await all[2].enter();
    await expect(all[2].leave({ timeout: 50 })).rejects.toMatchObject(timedOut);
    await expect(all[2].enter({ timeout: 150 })).rejects.toMatchObject(timedOut);
    await Promise.all([all[0].leave(), all[1].leave()]);
  });

  /** Three members inside, in the order of their nodes' names. */
  async function inside() {
    const { clients, all } = await members(3);
    await Promise.all(all.map((member) => member.enter()));
    const names = (await clients[0].children(world.root)).filter((name) => name !== 'ready');
    const seats = names.sort().map(async (name) => {
      const node = `${world.root}/${name}`;
      const { ephemeralOwner } = await clients[0].exists(node);
      const at = clients.findIndex(({ sessionId }) => sessionId === ephemeralOwner);
      return { node, client: clients[at], member: all[at] };
    });
    return Promise.all(seats);
  }

  const watches = (client, path) =>
    world.requests(client).some((request) => request.path === path && request.watch);

  test('the lowest node goes last, though its member leaves first', async () => {
    const [lowest, middle, highest] = await inside();
    world.requests(lowest.client).length = 0;
    const leaving = [lowest.member.leave(), middle.member.leave()];
    await until(() => watches(lowest.client, highest.node));
    await until(async () => !(await highest.client.exists(middle.node)));
    expect(await lowest.client.exists(lowest.node)).not.toBeNull();
    await Promise.all([...leaving, highest.member.leave()]);
  });

  test('when the lowest member dies, the others still wait for each other', async () => {
    const [lowest, middle, highest] = await inside();
    const leaving = highest.member.leave();
    await until(async () => !(await middle.client.exists(highest.node)));
    world.requests(highest.client).length = 0;
    await lowest.client.close();
    const waits = until(() => watches(highest.client, middle.node));
    expect(await Promise.race([leaving, waits])).toBe(true);
    await Promise.all([leaving, middle.member.leave()]);
  });

  test('a leave whose delete is refused says so', async () => {
    const { clients, all } = await members(1);
    await all[0].enter();
    await clients[0].setAcl(world.root, [{ ...Acl.open()[0], perms: Perms.READ | Perms.ADMIN }]);
    await expect(all[0].leave({ timeout: 5000 })).rejects.toMatchObject({ code: 'NO_AUTH' });
  });

  test('a group is seen to be complete though its last member tells nobody', async () => {
    const { clients, all, present } = await members(3, 4);
    await clients[0].create(`${world.root}/ready`, '', { parents: true });
    const entering = Promise.all(all.map((member) => member.enter()));
    await until(async () => (await present()) === 4);
    // As a Curator member does, when it finds a ready node.
    await clients[0].create(`${world.root}/0`, '', { mode: 'ephemeral' });
    await entering;
    expect((await clients[0].exists(`${world.root}/ready`)).version).toBe(1);
  });

  test('a node that an observer delivers late is removed', async () => {
    const { clients, all, present } = await members(2);
    const [client] = clients;
    await client.create(world.root);
    coreOf(client).connector.session.relayed = true;
    const lost = world.faults(client).loseRequest({ op: 'create' });
    await Promise.all([all[0].enter(), lost.then(() => all[1].enter())]);
    const { path } = world.requests(client).find(({ mode }) => mode === 'ephemeral');
    await client.create(path, '', { mode: 'ephemeral' });
    await until(async () => !(await client.exists(path)));
    expect(await present()).toBe(3);
  });

  test('a lost create reply leaves one node', async () => {
    const { clients, all, present } = await members(2);
    await clients[0].create(world.root);
    const lost = world.faults(clients[0]).loseReply({ op: 'create' });
    const waiting = all[0].enter();
    await lost;
    await Promise.all([waiting, all[1].enter()]);
    expect(await present()).toBe(3);
  });

  test('misuse gets a clear error, and closing the client ends a wait', async () => {
    const { clients, all } = await members(1, 2);
    expect(() => new DoubleBarrier(clients[0], world.root, { size: 0 })).toThrow(/size/);
    await expect(all[0].leave()).rejects.toThrow(/not inside/);
    const outcome = all[0].enter().catch(({ code }) => code);
    await expect(all[0].enter()).rejects.toThrow(/entered already/);
    await clients[0].close();
    expect(await outcome).toBe('CLOSED');
  });
});
