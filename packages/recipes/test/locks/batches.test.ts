import { backends, codeOf, isHousekeeping, transportFor, until, useWorld } from '#support';
import {
  Acl,
  type Client,
  MultiLock,
  Mutex,
  Perms,
  Semaphore,
  SharedLock,
  systemRuntime,
  type Transport,
} from 'zk-docent';
import { wireTransport } from 'zk-docent/wire';
import { settle, track } from './contend';

for (const backend of backends.filter((name) => name !== 'native')) {
  describe(`lock traffic on ${backend}`, () => {
    const world = useWorld(backend);
    let skipped = 0;
    const pathsOf = (count, kind = 'old') =>
      Array.from({ length: count }, (_, at) => `${world.root}/${kind}/${at}`);
    const takeAll = (client, paths, options?) =>
      paths.map((path) => new Mutex(client, path).acquire(options));
    const releaseAll = (leases) => Promise.all(leases.map((lease) => lease.release()));
    const make = (client, paths) =>
      Promise.all(paths.map((path) => client.create(path, '', { parents: true })));

    /** The writes and listings sent from now on, with the number of parts of each batch. */
    function sentBy(client) {
      // A batch that held up the setting of the scene is forgotten.
      skipped += 1000;
      const from = world.requests(client).length;
      const isLockTraffic = (request) => !isHousekeeping(request) && request.op !== 'get';
      return () =>
        world
          .requests(client)
          .slice(from)
          .filter(isLockTraffic)
          .map(({ op, requests }) => (requests ? `${op} ${requests.length}` : op));
    }

    function open(options): Promise<Client> {
      // No holder is watched and no folder removed, as those timers would fire amid a test's batches.
      const now = () => systemRuntime.now() + skipped;
      const after = (delay, task) =>
        systemRuntime.after(delay === 1000 || delay === 20 ? 600_000 : delay, task);
      return world.connect({
        runtime: { ...systemRuntime, now, after },
        sessionTimeout: 120_000,
        ...options,
      });
    }

    /** A client that has seen that folders under `old` exist and those under `new` do not. */
    async function seasoned(options = {}): Promise<Client> {
      const client = await open(options);
      const old = ['a', 'b'].map((name) => `${world.root}/old/${name}`);
      await make(client, [...old, `${world.root}/new`]);
      await releaseAll(
        await Promise.all(
          takeAll(
            client,
            ['a', 'b'].map((name) => `${world.root}/new/${name}`),
          ),
        ),
      );
      await until(async () => {
        skipped += 1000;
        await releaseAll(await Promise.all(takeAll(client, old)));
        return sawVersion(client);
      });
      return client;
    }
    const sawVersion = (client) => world.requests(client).some(({ op }) => op === 'multiRead');

    test('200 locks whose folders exist take four requests, and go in two', async () => {
      const client = await seasoned();
      await make(client, pathsOf(200));
      const sent = sentBy(client);
      const leases = await Promise.all(takeAll(client, pathsOf(200)));
      expect(sent()).toEqual(['multi 128', 'multiRead 128', 'multi 72', 'multiRead 72']);
      const stats = await Promise.all(leases.map(({ path }) => client.exists(path)));
      expect(leases.map(({ token }) => token)).toEqual(stats.map(({ czxid }) => czxid));
      const released = sentBy(client);
      await releaseAll(leases);
      expect(released().slice(0, 2)).toEqual(['multi 128', 'multi 72']);
    });

    test('100 new locks take one request, folders included', async () => {
      const client = await seasoned();
      const sent = sentBy(client);
      const leases = await Promise.all(takeAll(client, pathsOf(100, 'new')));
      expect(sent()).toEqual(['multi 200']);
      const stats = await Promise.all(leases.map(({ path }) => client.exists(path)));
      expect(leases.map(({ token }) => token)).toEqual(stats.map(({ czxid }) => czxid));
    });

    test.each([
      ['semaphores', (client, path) => new Semaphore(client, path, { max: 2 })],
      [
        'MultiLocks',
        (client, path) =>
          new MultiLock(['leases', 'locks'].map((name) => new Mutex(client, `${path}/${name}`))),
      ],
    ])('%s share requests too', async (_, lockAt) => {
      const client = await seasoned();
      await make(
        client,
        pathsOf(20).flatMap((path) => [`${path}/locks`, `${path}/leases`]),
      );
      const locks = pathsOf(20).map((path) => lockAt(client, path));
      await releaseAll(await Promise.all(locks.map((lock) => lock.acquire())));
      await settle(client);
      const sent = sentBy(client);
      await Promise.all(locks.map((lock) => lock.acquire()));
      expect(sent().slice(0, 4)).toEqual(['multi 20', 'multiRead 20', 'multi 20', 'multiRead 20']);
    });

    test('two contenders of one lock never share a transaction, or a token', async () => {
      const client = await seasoned();
      const paths = pathsOf(3, 'new');
      const tokens = await Promise.all(
        [...paths, ...paths].map((path) => new Mutex(client, path).withLock(({ token }) => token)),
      );
      expect(paths.map((_, at) => tokens[at] < tokens[at + 3])).toEqual([true, true, true]);
    });

    test.each([1, 3, 20])(
      '%i that are refused fail alone, and hold up the rest for two round trips at most',
      async (count) => {
        const client = await seasoned();
        const paths = pathsOf(40);
        await make(client, paths);
        const forbidden = paths.filter((_, at) => at % 2 === 1).slice(0, count);
        const readOnly = [{ ...Acl.open()[0], perms: Perms.READ }];
        await Promise.all(forbidden.map((path) => client.setAcl(path, readOnly)));
        const sent = sentBy(client);
        const outcomes = await Promise.all(
          takeAll(client, paths).map((call) =>
            call.then(
              ({ held }) => held,
              ({ code, path }) => [code, path],
            ),
          ),
        );
        expect(outcomes).toEqual(
          paths.map((path) => (forbidden.includes(path) ? ['NO_AUTH', path] : true)),
        );
        expect(sent().filter((each) => each.startsWith('multi '))).toEqual([
          'multi 40',
          'multi 39',
        ]);
      },
    );

    test('a wrong guess about a folder fails nobody', async () => {
      const client = await seasoned();
      const [old, fresh] = [pathsOf(10), pathsOf(10, 'new')];
      await make(client, [...old.slice(0, 5), ...fresh.slice(0, 5)]);
      const leases = await Promise.all(takeAll(client, [...old, ...fresh]));
      const nodes = await Promise.all([...old, ...fresh].map((path) => client.children(path)));
      expect(nodes).toEqual(leases.map(({ path }) => [path.split('/').at(-1)]));
    });

    test("the user's calls come behind lock traffic that has to be sent again", async () => {
      const [client, other] = [await seasoned(), await world.connect()];
      const leases = await Promise.all(takeAll(client, pathsOf(10, 'new')));
      // These deletes fail, and undo the batch that they are in.
      await Promise.all([leases[0], leases[4]].map(({ path }) => other.delete(path)));
      const sent = sentBy(client);
      const released = releaseAll(leases);
      await new Promise((turn) => setImmediate(turn));
      expect(sent()).toEqual(['multi 10']);
      const nodes = await Promise.all(leases.map(({ path }) => client.exists(path)));
      expect(nodes).toEqual(leases.map(() => null));
      await released;
    });

    test('no batch is made that would hold up what is waiting behind it', async () => {
      const client = await seasoned();
      const sent = sentBy(client);
      const writes = () => sent().filter((each) => each === 'create' || each.startsWith('multi '));
      const two = ['a', 'b'].map((name) => new SharedLock(client, `${world.root}/old/${name}`));
      await Promise.all([...two, ...two, ...two].map((lock) => lock.acquire()));
      expect(writes()).toEqual(['create', 'create', 'create', 'create', 'multi 2']);
      await Promise.all([...two.map((lock) => lock.acquire()), client.exists(world.root)]);
      expect(writes().slice(5)).toEqual(['create', 'create']);
    });

    test('contenders whose folder may not be made all fail in one go', async () => {
      const client = await seasoned();
      await client.setAcl(`${world.root}/new`, [{ ...Acl.open()[0], perms: Perms.READ }]);
      const sent = sentBy(client);
      const calls = takeAll(client, Array(50).fill(`${world.root}/new/forbidden`));
      expect(await Promise.all(calls.map(codeOf))).toEqual(calls.map(() => 'NO_AUTH'));
      expect(sent().length).toBeLessThan(3 * 50);
    });

    test("a fault aimed at a transaction waits for the user's own", async () => {
      const client = await seasoned();
      const lost = track(world.faults(client).loseRequest({ op: 'multi' }));
      await Promise.all(takeAll(client, pathsOf(3, 'new')));
      expect(lost.settled).toBe(false);
      await Promise.all([client.transaction([{ op: 'check', path: world.root }]), lost.promise]);
    });

    if (backend === 'fake') {
      test.each([{ op: 'create' }, {}])(
        'a refusal aimed at %j fails that lock alone',
        async (match) => {
          const client = await seasoned();
          await make(client, [`${world.root}/unknown`]);
          for (const paths of [pathsOf(3, 'new'), pathsOf(3, 'unknown')]) {
            void world.fake.failNext(client, { ...match, path: paths[1] } as never, 'NO_AUTH');
            const outcomes = await Promise.allSettled(takeAll(client, paths));
            expect(outcomes.map(({ status }) => status)).toEqual([
              'fulfilled',
              'rejected',
              'fulfilled',
            ]);
            await until(() => !world.fake.paths().some((path) => path.startsWith(`${paths[1]}/`)));
          }
        },
      );
    }

    test('a create that is aborted in flight is not sent again when another undoes its batch', async () => {
      const client = await seasoned();
      const [aborted, ...rest] = pathsOf(3);
      await make(client, [aborted, rest[0]]);
      skipped += 1000;
      const stop = new AbortController();
      const calls = [
        ...takeAll(client, [aborted], { signal: stop.signal }),
        ...takeAll(client, rest),
      ];
      await new Promise((turn) => setImmediate(turn));
      stop.abort();
      await Promise.allSettled(calls);
      expect((await client.exists(aborted)).cversion).toBe(0);
    });

    test('tokens are right behind a transport that hands its replies on late', async () => {
      const inner = transportFor(backend);
      const late: Transport['open'] = (options, listener) => {
        const connection = inner.open(options, listener);
        const send = connection.send.bind(connection);
        connection.send = (request, reply) =>
          send(request, (...answer) => void setTimeout(() => reply(...answer), 5));
        return connection;
      };
      const client = await seasoned({ transport: { ...inner, open: late } });
      const leases = await Promise.all(takeAll(client, pathsOf(130, 'new')));
      const stats = await Promise.all(leases.map(({ path }) => client.exists(path)));
      expect(leases.map(({ token }) => token)).toEqual(stats.map(({ czxid }) => czxid));
    });

    test('an abort takes its create out of the batch, and touches no other', async () => {
      const client = await seasoned();
      const stop = new AbortController();
      const sent = sentBy(client);
      const [first, ...rest] = pathsOf(5, 'new');
      const [aborted] = takeAll(client, [first], { signal: stop.signal });
      const others = takeAll(client, rest);
      stop.abort('enough');
      await expect(aborted).rejects.toBe('enough');
      await Promise.all(others);
      expect([sent()[0], await client.exists(first)]).toEqual(['multi 8', null]);
    });

    test.each(['old', 'new'])(
      'a lost reply to a batch of %s locks leaves each one node',
      async (kind) => {
        const client = await seasoned();
        const paths = pathsOf(10, kind);
        if (kind === 'old') await make(client, paths);
        skipped += 1000;
        // A fault that is aimed at a lock's create finds it inside the batch.
        const lost = world.faults(client).loseReply({ op: 'create', path: /\/7\/.*lock-$/ });
        const leases = await Promise.all(takeAll(client, paths));
        await lost;
        const nodes = await Promise.all(paths.map((path) => client.children(path)));
        expect(nodes).toEqual(leases.map(({ path }) => [path.split('/').at(-1)]));
        const lostRequest = world.faults(client).loseRequest({ op: 'delete' });
        await Promise.all([releaseAll(leases), lostRequest]);
        await until(
          async () =>
            !(await Promise.all(leases.map(({ path }) => client.exists(path)))).some(Boolean),
        );
      },
    );

    test('batches stay well under the size limit', async () => {
      const client = await seasoned({ maxRequestSize: 8000 });
      const sent = sentBy(client);
      const id = 'x'.repeat(700);
      await Promise.all(pathsOf(6, 'new').map((path) => new Mutex(client, path, { id }).acquire()));
      expect(sent()).toEqual(['multi 4', 'multi 4', 'multi 4']);
    });

    test('before 3.6 the writes are batched, and the listings go alone', async () => {
      const inner = transportFor(backend);
      const transport: Transport = {
        ...inner,
        open(options, listener) {
          const connection = inner.open(options, listener);
          connection.askVersion = (answer) => (
            queueMicrotask(() => answer('3.5.10')),
            () => undefined
          );
          return connection;
        },
      };
      const client = await open({ transport });
      await make(client, pathsOf(3));
      for (let round = 0; round < 2; round++)
        await releaseAll(await Promise.all(takeAll(client, pathsOf(3))));
      const sent = sentBy(client);
      await Promise.all(takeAll(client, pathsOf(3)));
      expect(sent()).toEqual(['multi 3', 'children', 'children', 'children']);
    });

    if (backend !== 'wire') return;

    test('listings that are too large together are asked for one by one', async () => {
      const client = await seasoned({ transport: wireTransport({ maxReplySize: 2000 }) });
      const paths = pathsOf(5);
      await make(
        client,
        paths.map((path) => `${path}/${'x'.repeat(900)}`),
      );
      const sent = sentBy(client);
      await Promise.all(takeAll(client, paths));
      expect(sent()).toEqual(['multi 5', 'multiRead 5', ...paths.map(() => 'children')]);
    });
  });
}
