import { backends, codeOf, isHousekeeping, until, useWorld } from '#support';
import { transportFor } from '../../../../test/support/backends';
import { busyClient } from '../../../../test/support/busy';
import { DoubleBarrier, systemRuntime } from 'zk-docent';

describe('the requests of a double barrier', () => {
  const world = useWorld('fake');

  /** Requests for each member, to enter and to leave. */
  async function cost(size, { staggered, stale }) {
    const client = await world.connect();
    const path = `${world.root}/${size}`;
    if (stale) await client.create(`${path}/ready`, '', { parents: true });
    const members = Array.from({ length: size }, () => new DoubleBarrier(client, path, { size }));
    const requests = world.requests(client);
    const all = async (step) => {
      const [before, calls] = [requests.length, []];
      for (const member of members) {
        calls.push(member[step]());
        // Each comes only when those before it have nothing more to ask.
        for (let seen = -1; staggered && seen < requests.length;) {
          seen = requests.length;
          for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
        }
      }
      await Promise.all(calls);
      return requests.slice(before).filter((each) => !isHousekeeping(each)).length / size;
    };
    return { enter: await all('enter'), leave: await all('leave') };
  }

  test.each([
    { staggered: false, stale: false },
    { staggered: true, stale: false },
    { staggered: false, stale: true },
    { staggered: true, stale: true },
  ])('stay a few for each of a hundred members: %j', async (how) => {
    const { enter, leave } = await cost(100, how);
    expect(enter).toBeLessThan(25);
    expect(leave).toBeLessThan(12);
  });

  // A request that nobody awaits would end the process when it rejects.
  test('are all awaited, between whichever two of them the time runs out', async () => {
    const outcomes = [];
    for (let step = 0; outcomes.at(-1) !== 'OK'; step++) {
      let [skew, reads] = [0, 0];
      const runtime = { ...systemRuntime, now: () => systemRuntime.now() + skew };
      const client = await world.connect({ runtime, sessionTimeout: 40_000 });
      const path = `${world.root}/${step}`;
      for (const name of ['ready', 'a'])
        await client.create(`${path}/${name}`, '', { parents: true });
      const unheard = new Set();
      for (const method of ['exists', 'children']) {
        const read = client[method].bind(client);
        client[method] = (...args) => {
          const answer = read(...args);
          unheard.add(answer);
          if (reads++ === step) skew = 10_000;
          return { then: (...tasks) => (unheard.delete(answer), answer.then(...tasks)) };
        };
      }
      const member = new DoubleBarrier(client, path, { size: 2 });
      outcomes.push(await codeOf(member.enter({ timeout: 10_000 })));
      expect([step, unheard.size]).toEqual([step, 0]);
    }
    expect(outcomes.filter((code) => code === 'TIMEOUT').length).toBeGreaterThanOrEqual(5);
  });
});

describe.each(backends)('a node that goes just before its watch is set, on %s', (backend) => {
  const world = useWorld(backend);

  /** A client that deletes a node right ahead of the first watched read or transaction that `choose` names one for. */
  async function saboteur() {
    const inner = transportFor(backend);
    const trap = { choose: undefined, sprung: 0 };
    const open = (options, listener) => {
      const connection = inner.open(options, listener);
      return {
        get lastZxid() {
          return connection.lastZxid;
        },
        drop: () => connection.drop(),
        send(request, reply) {
          const path = (request.watch || request.op === 'multi') && trap.choose?.(request);
          if (path) {
            trap.choose = undefined;
            connection.send({ op: 'delete', path, version: -1 }, (failure) => {
              if (!failure) trap.sprung++;
            });
          }
          connection.send(request, reply);
        },
      };
    };
    const { name, capabilities, scheme } = inner;
    const transport = { name, capabilities, scheme, resolve: inner.resolve?.bind(inner), open };
    const client = await world.connect({ transport });
    return { trap, client, member: new DoubleBarrier(client, world.root, { size: 2 }) };
  }

  test.each(['its own', 'ready', 'the list'])(
    'a member comes back if its node goes ahead of the watch on %s',
    async (which) => {
      const { trap, client, member } = await saboteur();
      const own = () => world.requests(client).findLast(({ op }) => op === 'create').path;
      const at = {
        'its own': own,
        ready: () => `${world.root}/ready`,
        'the list': () => world.root,
      };
      trap.choose = ({ path }) => path === at[which]() && own();
      const entering = member.enter();
      await until(() => trap.sprung === 1);
      await until(async () => (await client.exists(world.root))?.numChildren === 1);
      const other = new DoubleBarrier(await world.connect(), world.root, { size: 2 });
      await Promise.all([entering, other.enter()]);
    },
  );

  if (transportFor(backend).capabilities.transactions) {
    test('a member whose node goes ahead of its announcement lets nobody in', async () => {
      const { trap, client, member } = await saboteur();
      const other = await client.create(`${world.root}/z`, '', { parents: true });
      const events = [];
      await client.exists(`${world.root}/ready`, { watch: (event) => events.push(event) });
      trap.choose = ({ requests }) => {
        if (!requests?.length) return;
        queueMicrotask(() => void client.delete(other));
        return world.requests(client).findLast(({ op }) => op === 'create').path;
      };
      const stop = new AbortController();
      const outcome = codeOf(member.enter({ signal: stop.signal }));
      await until(() => trap.sprung === 1);
      await until(async () => (await client.children(world.root)).join().startsWith('ffffffff'));
      stop.abort();
      expect([await outcome, events]).toEqual([DOMException.ABORT_ERR, []]);
    });
  }

  test('a member whose node goes during a slow look does not announce the group that it saw', async () => {
    const [operator, [client, busy]] = [await world.connect(), await busyClient(world)];
    await operator.create(`${world.root}/z`, '', { parents: true });
    busy.refuses = ({ path }) => path === `${world.root}/ready` && 'THROTTLED';
    const stop = new AbortController();
    const member = new DoubleBarrier(client, world.root, { size: 2 });
    const outcome = codeOf(member.enter({ signal: stop.signal }));
    await until(() => busy.refused.length > 1);
    for (const name of await operator.children(world.root)) {
      await operator.delete(`${world.root}/${name}`);
    }
    await client.sync(world.root);
    busy.refuses = () => false;
    const names = await until(async () => {
      const found = await operator.children(world.root);
      return found.length > 0 && found;
    });
    expect(names).toEqual([expect.stringMatching(/^ffffffff/)]);
    stop.abort();
    expect(await outcome).toBe(DOMException.ABORT_ERR);
  });

  test('a member still looks out for the last if the one above it goes', async () => {
    const { trap, client } = await saboteur();
    await client.create(`${world.root}/z`, '', { parents: true });
    trap.choose = ({ path }) => path === `${world.root}/z` && path;
    const entering = new DoubleBarrier(client, world.root, { size: 3 }).enter();
    await until(() => trap.sprung === 1);
    for (const name of 'ab') await client.create(`${world.root}/${name}`);
    await entering;
    expect(await client.children(world.root)).toContain('ready');
  });

  test.each(['0', 'z'])('a leave ends if the member %s goes', async (name) => {
    const { trap, client, member } = await saboteur();
    const other = await client.create(`${world.root}/${name}`, '', { parents: true });
    await member.enter();
    trap.choose = ({ path }) => path === other && path;
    await member.leave();
    expect([trap.sprung, await client.children(world.root)]).toEqual([1, []]);
  });
});
