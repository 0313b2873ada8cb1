import type { Client } from '@zk-docent/core';
import { coreOf } from '../../../core/src/core';
import { waitForDeletion, waitForNode } from '@zk-docent/recipes';
import { backends, until, useWorld } from '#support';
import { code } from './rig';

describe.each(backends)('waiting for a node on %s', (backend) => {
  const world = useWorld(backend);
  const watching = (client: Client) => until(async () => (await world.watchCount(client)) === 1);
  const watches = async (client: Client) => [
    coreOf(client).watches.size,
    await world.watchCount(client),
  ];

  it('ends at once, with no watch left, if there is nothing to wait for', async () => {
    const client = await world.connect();
    await waitForDeletion(client, world.root);
    await client.create(world.root);
    expect(await waitForNode(client, world.root)).toEqual(await client.exists(world.root));
    expect(await watches(client)).toEqual([0, 0]);
  });

  it('sees a node come below parents that were missing, and go after a change', async () => {
    const [client, other] = [await world.connect(), await world.connect()];
    const path = `${world.root}/a/b`;
    const created = waitForNode(client, path);
    await watching(client);
    await other.create(path, 'abc', { parents: true });
    expect(await created).toMatchObject({ dataLength: 3 });

    const deleted = jest.fn();
    const waiting = waitForDeletion(client, path).then(deleted);
    await watching(client);
    await other.set(path, 'changed');
    await watching(client);
    expect(deleted).not.toHaveBeenCalled();
    await other.delete(path);
    await waiting;
    expect(await watches(client)).toEqual([0, 0]);
  });

  it('sees what happened while its session was lost, even a node made again', async () => {
    const [client, other] = [await world.connect(), await world.connect()];
    await other.create(world.root);
    const path = `${world.root}-late`;
    const waits = [waitForDeletion(client, world.root), waitForNode(client, path)];
    await until(async () => (await world.watchCount(client)) === 2);
    await client.sync();
    world.faults(client).partition();
    await world.faults(client).expire();
    await other.delete(world.root);
    await other.create(world.root);
    await other.create(path);
    world.faults(client).heal();
    world.faults(client).cut();
    expect(await Promise.all(waits)).toEqual([undefined, await other.exists(path)]);
  });

  it('ends on a timeout, an abort or a close, and takes its watch back', async () => {
    const client = await world.connect();
    await client.create(world.root);
    const missing = `${world.root}/none`;
    const once = { timeout: 0 };
    await expect(waitForNode(client, missing, once)).rejects.toMatchObject(
      code('TIMEOUT', /did not appear/),
    );
    await expect(waitForDeletion(client, world.root, once)).rejects.toMatchObject(
      code('TIMEOUT', /not deleted/),
    );
    expect(await watches(client)).toEqual([0, 0]);
    await expect(waitForNode(client, missing, { timeout: 30 })).rejects.toMatchObject(
      code('TIMEOUT'),
    );
    const stop = new AbortController();
    const aborted = waitForDeletion(client, world.root, { signal: stop.signal });
    await client.sync();
    stop.abort('enough');
    await expect(aborted).rejects.toBe('enough');
    expect(coreOf(client).watches.size).toBe(0);

    const closed = expect(waitForNode(client, missing)).rejects.toMatchObject(code('CLOSED'));
    await client.sync();
    await Promise.all([client.close(), closed]);
  });
});
