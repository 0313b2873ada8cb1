import { until } from '#support';
import { Acl, connect, Mutex } from 'zk-docent';
import { startProxy } from 'zk-docent/testing';
import { enqueue } from '../../packages/recipes/test/locks/contend';
import { briefly, excludeEachOther } from '../interop/exclusion';
import { startCurator } from '../peers';

const sessionTimeout = 40_000;

/** Resolves once `fault` has cost the client a connection, and it has the next. */
export async function reconnect(client, fault) {
  const states = [];
  const note = (state) => states.push(state);
  client.on('state', note);
  await fault();
  await until(() => states.includes('reconnected'));
  client.off('state', note);
  return states;
}

/**
 * Docent and Curator log in as the two `ids`, and share a lock that only they may use. Each holds
 * and each waits through a cut and a restart of the server.
 */
export async function shareProtectedLock(server, { sasl, jvmFlags, ids }) {
  const acl = ids.flatMap((id) => Acl.sasl(id));
  const opened = [];
  const open = async (opening) => opened[opened.push(await opening) - 1];
  try {
    const proxy = await open(startProxy(server));
    const { connectString } = proxy;
    const client = await open(connect(connectString, { sasl, defaultAcl: acl, sessionTimeout }));
    const java = await open(
      startCurator(connectString, { jvmFlags, saslAcl: ids, sessionTimeout }),
    );
    const stranger = await open(connect(server.connectString, { sessionTimeout }));
    await client.create('/guarded');
    const path = '/guarded/job';
    const [ours, theirs] = [new Mutex(client, path), await java.mutex(path)];
    const sessions = async () => [client.sessionId, await java.sessionId()];
    const before = await sessions();

    const keptOut = async () => {
      const noAuth = { code: 'NO_AUTH' };
      await expect(new Mutex(stranger, path).tryAcquire()).rejects.toMatchObject(noAuth);
      for (const name of (await client.exists(path)) ? await client.children(path) : []) {
        expect((await client.getAcl(`${path}/${name}`)).acl).toEqual(acl);
        await expect(stranger.delete(`${path}/${name}`)).rejects.toMatchObject(noAuth);
      }
    };

    await keptOut();
    await excludeEachOther(ours, theirs);
    for (const fault of [() => proxy.cut(), () => server.restart()]) {
      const lease = await ours.acquire();
      const entering = theirs.acquire();
      await until(async () => (await client.children(path)).length === 2);
      await reconnect(client, fault);
      await keptOut();
      expect([lease.held, await theirs.held()]).toEqual([true, false]);
      await lease.release();
      expect(await entering).toBe(true);

      const waiter = await enqueue(ours);
      await reconnect(client, fault);
      expect(await theirs.participants()).toHaveLength(2);
      await theirs.release();
      const next = await waiter.promise;
      expect([next.token > lease.token, await theirs.acquire(briefly)]).toEqual([true, false]);
      await next.release();
    }
    expect(await sessions()).toEqual(before);
    expect(await client.whoAmI()).toContainEqual({ scheme: 'sasl', id: ids[0] });
  } finally {
    for (const each of opened.reverse()) await each.close();
  }
}
