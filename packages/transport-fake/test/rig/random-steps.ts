import { Acl, Perms } from '@zk-docent/core';

const NAMES = ['a', 'b', 'é'];
const USERS = ['ann', 'bob'];
const MODES = ['persistent', 'ephemeral', 'persistent-sequential', 'ephemeral-sequential'];
const INVALID_ENTRIES = [
  ['world', 'somebody'],
  ['digest', 'no-colon'],
  ['digest', 'a:b:c'],
  ['digest', 'a:'],
  ['ip', '10.0.0.256'],
  ['ip', '10.0.0.0/33'],
  ['ip', '::1'],
  ['unheard-of', 'x'],
];

/** Gives a function that invents the next step of a run, from `seed` and the state of `fake`. */
export function randomSteps(seed, root, fake, sessions) {
  let state = Math.imul(seed, 0x9e3779b1);
  const below = (n) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * n);
  };
  const pick = (items) => items[below(items.length)];
  const chance = (percent) => below(100) < percent;
  const some = (most, make) => Array.from({ length: below(most + 1) }, make);

  const existing = () => pick(fake.paths());
  // Containers get no children here: the server would reap them at a moment of its own choice.
  const parent = () => pick(fake.paths().filter((path) => !path.endsWith('/box')));
  const fresh = () => `${parent()}${chance(8) ? '/missing' : ''}/${pick(NAMES)}`;
  const anyPath = () => (chance(75) ? existing() : fresh());
  const belowRoot = () => {
    const path = anyPath();
    return path === root ? fresh() : path;
  };
  const data = () => Buffer.from('x'.repeat(below(4)));
  const version = (path, field = 'version') =>
    pick([-1, -1, below(3), fake.get(path)?.stat[field] ?? 0]);

  const entry = () => {
    const perms = chance(50) ? Perms.ALL : below(32);
    if (chance(6)) {
      const [scheme, id] = pick(INVALID_ENTRIES);
      return { scheme, id, perms };
    }
    return pick([
      [{ scheme: 'world', id: 'anyone', perms }],
      Acl.readOnly(),
      Acl.creator(perms),
      Acl.digest(pick(USERS), 'secret', perms),
      Acl.ip(pick(['127.0.0.1', '127.0.0.0/8', '10.0.0.0/8', '0.0.0.0/0', '127.0.0.2/31']), perms),
    ])[0];
  };
  const acl = () => [entry(), ...some(2, entry)];

  const create = () => {
    const base = { op: 'create', path: fresh(), data: data(), ...(chance(20) && { acl: acl() }) };
    if (chance(8)) return { ...base, path: `${parent()}/box`, mode: 'container' };
    if (chance(10)) return { ...base, mode: pick(['ttl', 'ttl-sequential']), ttl: 3_600_000 };
    return { ...base, mode: chance(40) ? 'persistent' : pick(MODES) };
  };
  const set = (path = anyPath()) => ({ op: 'set', path, data: data(), version: version(path) });
  const remove = (path = belowRoot()) => ({ op: 'delete', path, version: version(path) });
  const check = (path = anyPath()) => ({ op: 'check', path, version: version(path) });
  const multi = () => {
    const requests = some(3, () => pick([create, create, set, remove, check])());
    // A later part must see what an earlier one did.
    if (requests[0] && requests[0].path !== root && chance(50)) {
      requests.push(pick([set, remove, check])(requests[0].path));
    }
    return { op: 'multi', requests };
  };
  const read = () => ({
    op: pick(['exists', 'get', 'children']),
    path: anyPath(),
    watch: chance(70),
  });
  const setAcl = (path = belowRoot()) => ({
    op: 'setAcl',
    path,
    acl: acl(),
    version: version(path, 'aversion'),
  });
  const auth = () => ({
    op: 'auth',
    scheme: pick(['digest', 'digest', 'digest', 'ip']),
    auth: Buffer.from(`${pick(USERS)}:${chance(85) ? 'secret' : 'wrong'}`),
  });
  const weighted = [
    [22, create],
    [10, set],
    [12, remove],
    [10, multi],
    [24, read],
    [4, setAcl],
    [4, () => ({ op: 'getAcl', path: anyPath() })],
    [3, auth],
    [4, () => ({ op: 'addWatch', path: anyPath(), recursive: chance(50) })],
    [4, () => ({ op: 'removeWatches', path: anyPath(), kind: pick(['data', 'children', 'any']) })],
    [1, () => ({ op: 'sync', path: anyPath() })],
    [1, () => ({ op: 'closeSession' })],
    [
      2,
      () => ({
        op: 'restoreWatches',
        stepsAgo: below(20),
        data: some(3, anyPath),
        absent: some(3, anyPath),
        children: some(3, anyPath),
      }),
    ],
  ].flatMap(([weight, make]) => Array(weight).fill(make));

  return () => ({ session: below(sessions), request: pick(weighted)() });
}
