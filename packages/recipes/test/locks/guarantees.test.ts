import { backends, codeOf, until, useWorld } from '#support';
import { type Client, deleteRecursive } from 'zk-docent';
import { enqueue, exclusives, settle } from './contend';

describe.each(backends)('on %s', (backend) => {
  const world = useWorld(backend);

  describe.each(Object.entries(exclusives))('%s', (_, make) => {
    let a: Client, b: Client, mine, theirs;
    beforeEach(async () => {
      [a, b] = await Promise.all([world.connect(), world.connect()]);
      [mine, theirs] = [make(a, world.root, { id: 'a' }), make(b, world.root, { id: 'b' })];
    });
    const ids = async () => (await theirs.contenders()).map(({ id }) => id).join();
    const reconnected = (client) =>
      new Promise((done) => client.on('state', (state) => state === 'reconnected' && done(null)));

    test('serves in order, and tokens rise, also after the parent was made again', async () => {
      const first = await mine.acquire();
      const [second, third] = [await enqueue(theirs), await enqueue(mine)];
      await settle(a, b);
      expect([await ids(), second.settled]).toEqual(['a,b,a', false]);
      await first.release();
      const next = await second.promise;
      expect([first.held, next.held, third.settled]).toEqual([false, true, false]);
      await next.release();
      const last = await third.promise;
      await last.release();
      await deleteRecursive(a, world.root);
      const tokens = [first, next, last, await theirs.acquire()].map(({ token }) => token);
      expect(tokens.slice(1).map((token, at) => token > tokens[at])).toEqual([true, true, true]);
    });

    test('a timeout and an abort leave no node, and the timeout says that it was busy', async () => {
      const lease = await theirs.acquire();
      const stop = new AbortController();
      const aborted = await enqueue(mine, { signal: stop.signal });
      await expect(mine.acquire({ timeout: 300 })).rejects.toThrow(/^TIMEOUT.*(busy|still led)/);
      stop.abort('enough');
      await expect(aborted.promise).rejects.toBe('enough');
      await until(async () => (await ids()) === 'b');
      await lease.release();
      expect((await theirs.acquire()).held).toBe(true);
    });

    test('a lost create reply leaves one node, and a lost delete none', async () => {
      const faults = world.faults(a);
      await a.create(`${world.root}/locks`, '', { parents: true });
      const lostReply = faults.loseReply({ op: 'create', path: /(lock-|latch-|WRIT__)$/ });
      const lease = await mine.acquire();
      await lostReply;
      await until(async () => (await ids()) === 'a');
      const lostRequest = faults.loseRequest({ op: 'delete', path: lease.path });
      await lease.release();
      await lostRequest;
      await until(async () => (await ids()) === '');
    });

    test('a short cut costs neither the lease nor a place in the line', async () => {
      const lease = await mine.acquire();
      const waiter = await enqueue(theirs);
      await settle(a, b);
      const line = await theirs.contenders();
      const back = [a, b].map(reconnected);
      for (const client of [a, b]) world.faults(client).cut();
      await Promise.all(back);
      await settle(a, b);
      expect([lease.held, lease.signal.aborted, waiter.settled]).toEqual([true, false, false]);
      expect(await theirs.contenders()).toEqual(line);
      await lease.release();
      expect((await waiter.promise).held).toBe(true);
    });

    test('giveUpOnSuspend gives up at the cut', async () => {
      const lease = await make(a, world.root, { giveUpOnSuspend: true }).acquire();
      world.faults(a).cut();
      await until(() => lease.signal.aborted);
      expect([lease.held, lease.signal.reason.code]).toEqual([false, 'LOCK_LOST']);
    });

    test('a holder is told when its node is deleted, its session expires or its client closes', async () => {
      for (const end of [
        (lease) => b.delete(lease.path),
        () => world.faults(a).expire(),
        () => a.close(),
      ]) {
        const lease = await mine.acquire();
        await end(lease);
        await until(() => lease.signal.aborted);
        expect([lease.held, lease.signal.reason.code]).toEqual([false, 'LOCK_LOST']);
        await lease.release();
      }
      expect(await codeOf(mine.acquire())).toBe('CLOSED');
    });

    test('a waiter whose node was deleted, or whose session expired, queues again', async () => {
      const lease = await theirs.acquire();
      const waiter = await enqueue(mine);
      for (const end of [(path) => b.delete(path), () => world.faults(a).expire()]) {
        await settle(a);
        const [, { path }] = await theirs.contenders();
        await end(path);
        // A semaphore's waiter leaves a permit's node behind for a moment, which reads as holding.
        await until(async () => {
          const [, again] = await theirs.contenders();
          return again?.holding === false && again.path !== path;
        });
        expect([await ids(), waiter.settled]).toEqual(['b,a', false]);
      }
      await lease.release();
      const granted = await waiter.promise;
      expect((await b.exists(granted.path)).ephemeralOwner).toBe(a.sessionId);
    });

    test('closing the client ends a wait', async () => {
      await theirs.acquire();
      const waiter = await enqueue(mine);
      await a.close();
      expect([await codeOf(waiter.promise), await ids()]).toEqual(['CLOSED', 'b']);
    });
  });
});
