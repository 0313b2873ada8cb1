import type { Transport } from '@zk-docent/core';
import { ensurePath, Federation, type FederationOptions } from '@zk-docent/recipes';
import { FakeZooKeeper, fakeTransport } from '@zk-docent/transport-fake';
import { backends, until, useWorld } from '#support';
import { transportFor } from '../../../../test/support/backends';
import { code } from '../trees/rig';

describe.each(backends)('Federation on %s', (backend) => {
  const world = useWorld(backend);
  let zk: Federation;
  let far: FakeZooKeeper;
  let opened: number;

  /** Two cells on the backend, and one on an ensemble of its own that the test can stop. */
  function federate(options: Partial<FederationOptions> = {}) {
    const inner = transportFor(backend);
    const transport: Transport = Object.create(inner, {
      open: { value: (...args: Parameters<Transport['open']>) => (opened++, inner.open(...args)) },
    });
    const cells = {
      west: `${world.connectString}${world.root}/west`,
      east: { connectString: world.connectString, namespace: `${world.root}/east` },
      far: { connectString: far.connectString, transport: fakeTransport() },
    };
    return new Federation(cells, { transport, ...options });
  }

  beforeEach(() => {
    [far, opened] = [new FakeZooKeeper(), 0];
    zk = federate();
  });
  afterEach(async () => {
    await zk.close();
    await far.close();
  });

  it('sends each call to its cell, and gives federated paths back', async () => {
    expect(await zk.create('/zk/east/a/b', 'one', { parents: true })).toBe('/zk/east/a/b');
    expect(await zk.create('/zk/far/a', 'two')).toBe('/zk/far/a');
    expect(await zk.create('/zk/far/a/', '', { mode: 'persistent-sequential' })).toBe(
      '/zk/far/a/0000000000',
    );
    expect(await zk.set('/zk/east/a/b', 'three', { version: 0 })).toMatchObject({ version: 1 });
    const direct = await world.connect();
    expect(await zk.get('/zk/east/a/b')).toEqual(await direct.get(`${world.root}/east/a/b`));
    expect(String(far.get('/a')?.data)).toBe('two');
    expect(await zk.exists('/zk/west/a')).toBeNull();
    expect(await zk.children('/zk/east')).toEqual(['a']);
    expect(await zk.children('/zk')).toEqual(['east', 'far', 'west']);
    await zk.delete('/zk/east/a/b');
    await expect(zk.get('/zk/east/a/b')).rejects.toMatchObject({
      ...code('NO_NODE', /^NO_NODE \(get \/zk\/east\/a\/b\): the node/),
      path: '/zk/east/a/b',
    });
  });

  it('opens a client on first use, shares it, and replaces one that a user closed', async () => {
    expect(opened).toBe(0);
    const [a, b] = await Promise.all([zk.resolve('/zk/east/x/y'), zk.resolve('/zk/east')]);
    expect([a.cell, a.path, b.path, a.client === b.client]).toEqual(['east', '/x/y', '/', true]);
    expect([opened, far.sessions()]).toEqual([1, []]);
    await ensurePath(a.client, a.path);
    await a.client.close();
    expect(await zk.children('/zk/east/x')).toEqual(['y']);
  });

  it('globs across cells, and opens only those that the pattern names', async () => {
    await zk.create('/zk/far/jobs/1', '', { parents: true });
    expect(await zk.glob('/zk/f*/jobs/*')).toEqual({ paths: ['/zk/far/jobs/1'], failures: [] });
    expect(opened).toBe(0);
    await zk.create('/zk/west/jobs/2', '', { parents: true });
    expect(await zk.glob('/zk/*/jobs/*')).toEqual({
      paths: ['/zk/far/jobs/1', '/zk/west/jobs/2'],
      failures: [],
    });
  });

  it('serves the other cells while one is down, and that one once it is back', async () => {
    far.stop();
    const stalled = zk.exists('/zk/far');
    await zk.create('/zk/east/a');
    const onCell = jest.fn();
    const spanning = zk.glob('/zk/*/a', { onCell });
    await until(() => onCell.mock.calls.length === 2);
    expect(onCell).toHaveBeenCalledWith('east', ['/zk/east/a']);
    await expect(zk.get('/zk/far/a', { timeout: 20 })).rejects.toMatchObject(
      code('TIMEOUT', /\/zk\/far\/a.*out of reach/),
    );
    far.start();
    expect(await stalled).not.toBeNull();
    expect(await spanning).toEqual({ paths: ['/zk/east/a'], failures: [] });
  });

  it('reports a cell that fails beside the matches of the others', async () => {
    await zk.create('/zk/east/a');
    const { client } = await zk.resolve('/zk/far');
    void far.failNext(client, { op: 'exists' }, 'NO_AUTH');
    expect(await zk.glob('/zk/*/a')).toMatchObject({
      paths: ['/zk/east/a'],
      failures: [{ cell: 'far', error: { code: 'NO_AUTH', path: '/zk/far/a' } }],
    });
    far.stop();
    expect(await zk.glob('/zk/f*/a', { timeout: 20 })).toMatchObject({
      failures: [{ cell: 'far', error: code('TIMEOUT') }],
    });
  });

  it('tries again after a cell could not be opened', async () => {
    zk = federate({ connectTimeout: 200 });
    far.stop();
    await expect(zk.exists('/zk/far')).rejects.toMatchObject(code('TIMEOUT', /\/zk\/far/));
    far.start();
    expect(await zk.exists('/zk/far')).not.toBeNull();
  });

  it('works on after a lost session', async () => {
    const { client } = await zk.resolve('/zk/far');
    await zk.create('/zk/far/a', 'kept');
    far.expire(client);
    expect(String((await zk.get('/zk/far/a')).data)).toBe('kept');
  });

  it('aborts one caller without failing another that waits for the same cell', async () => {
    const stop = new AbortController();
    const aborted = [zk.exists('/zk/far', stop), zk.glob('/zk/*/a', stop)];
    const patient = zk.exists('/zk/far');
    stop.abort('enough');
    await Promise.all(aborted.map((call) => expect(call).rejects.toBe('enough')));
    expect(await patient).not.toBeNull();
  });

  it('closes its clients, stops connecting, and refuses later calls', async () => {
    const { client } = await zk.resolve('/zk/east');
    far.stop();
    const closed = (call: Promise<unknown>) => expect(call).rejects.toMatchObject(code('CLOSED'));
    await Promise.all([closed(zk.get('/zk/far/a')), closed(zk.glob('/zk/*/a')), zk.close()]);
    expect(client.state).toBe('closed');
    await closed(zk.get('/zk/west/a'));
    await closed(zk.children('/zk'));
  });

  it('lists the known cells for an unknown one, and opens nothing for a bad call', async () => {
    const unknown = code('BAD_ARGUMENTS', /no cell ".*"; the cells are east, far, west/);
    await expect(zk.get('/zk/north/a')).rejects.toMatchObject(unknown);
    await expect(zk.resolve('/zk/constructor')).rejects.toMatchObject(unknown);
    await expect(zk.glob('/zk/north/*')).rejects.toMatchObject(unknown);
    for (const path of ['/', '/zk', '/east/a', '/zkeast/a', '/zk/east/', '/zk/east/../west']) {
      await expect(zk.get(path)).rejects.toMatchObject(code('INVALID_PATH'));
    }
    for (const options of [{ timeout: -1 }, { watch() {} }, 5]) {
      const call = zk.get('/zk/east/a', options as never);
      await expect(call).rejects.toMatchObject(code('BAD_ARGUMENTS'));
    }
    expect(opened).toBe(0);
  });
});
