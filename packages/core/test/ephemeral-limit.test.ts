import { backends, codeOf, useWorld } from '#support';
import { type Client, Mutex } from 'zk-docent';

describe.each(backends)("the paths of a session's ephemeral nodes, on %s", (backend) => {
  const world = useWorld(backend);
  // Each node takes 1,000 bytes of the record, which has 48 of its own: twenty fit exactly.
  const maxRequestSize = 10_024;
  const ephemeral = { mode: 'ephemeral' } as const;
  let client: Client, other: Client, warn: jest.Mock;
  beforeEach(async () => {
    warn = jest.fn();
    const logger = {
      debug() {},
      info() {},
      error() {},
      warn: (_, text) => /half/.test(text) && warn(),
    };
    client = await world.connect({ chroot: world.root, maxRequestSize, logger });
    other = await world.connect({ chroot: world.root });
    await client.create('/');
  });
  const path = (n: number, shorter = 0) => `/${n}-é`.padEnd(995 - world.root.length - shorter, 'x');
  const make = (n: number) => codeOf(client.create(path(n), '', ephemeral));
  const range = (from: number, to: number) => Array.from({ length: to - from }, (_, i) => from + i);
  const fill = (from: number, to: number) => Promise.all(range(from, to).map(make));
  const ok = (count: number) => Array(count).fill('OK');

  test('draw one warning at half, and are refused at the limit, also all at once', async () => {
    expect([await fill(0, 9), warn.mock.calls.length]).toEqual([ok(9), 0]);
    expect(await fill(9, 22)).toEqual([...ok(11), 'TOO_LARGE', 'TOO_LARGE']);
    expect(warn).toHaveBeenCalledTimes(1);
    expect(await other.children('/')).toHaveLength(20);
    expect(await codeOf(new Mutex(client, '/lock').acquire())).toBe('TOO_LARGE');
    expect(await codeOf(client.create('/persistent'))).toBe('OK');
  });

  test('make room as they are deleted, and as creates fail', async () => {
    await fill(0, 19);
    expect(await Promise.all([make(0), make(19)])).toEqual(['NODE_EXISTS', 'OK']);
    expect(await Promise.all([codeOf(client.delete(path(0))), make(20)])).toEqual(ok(2));
  });

  test('do not count once others have deleted them', async () => {
    for (let n = 0; n < 60; n += 5) {
      expect(await fill(n, n + 5)).toEqual(ok(5));
      await Promise.all(range(n, n + 5).map((each) => other.delete(path(each))));
    }
    expect(warn).not.toHaveBeenCalled();
  });

  test.each([
    ['loseReply', 'TOO_LARGE'],
    ['loseRequest', 'OK'],
  ] as const)('count after %s only if the node was made', async (fault, expected) => {
    await fill(0, 19);
    void world.faults(client)[fault]({ op: 'create' });
    const options = { mode: 'ephemeral-sequential', retry: { codes: [], delay: () => 0 } } as const;
    expect(await codeOf(client.create(path(19, 10), '', options))).toBe('OUTCOME_UNKNOWN');
    expect(await make(20)).toBe(expected);
  });

  test('start from nothing in a new session', async () => {
    await fill(0, 20);
    await world.faults(client).expire();
    await client.sync();
    expect(await fill(20, 41)).toEqual([...ok(20), 'TOO_LARGE']);
  });

  if (backend === 'native') return;
  test('count in a transaction, whose refusal names the first create too many', async () => {
    const creates = (from: number, to: number) =>
      range(from, to).map((n) => ({ op: 'create', path: path(n), ...ephemeral }) as const);
    for (const n of [0, 9]) await client.transaction(creates(n, n + 9));
    const refusal = { code: 'TOO_LARGE', index: 2, path: path(20) };
    await expect(client.transaction(creates(18, 22))).rejects.toMatchObject(refusal);
    await client.transaction([0, 1].map((n) => ({ op: 'delete', path: path(n) })));
    const before = world.requests(client).length;
    await client.transaction(creates(18, 22));
    expect(
      world
        .requests(client)
        .slice(before)
        .filter(({ op }) => op === 'exists'),
    ).toEqual([]);
  });
});
