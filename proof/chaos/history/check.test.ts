import { DOCENT_SEATS, LOCKS, SEATS, SERVER_FAULTS, unitOf, WORKER_FAULTS } from '../plan';
import { check } from './check';

const WORKERS = ['n0', 'w1', 'n2', 'w3', 'jvm'];
const CALM = 1_000_000;
const ROUNDS = 20;
/** The counter after {@link sound}'s updates, which all come after the calm. */
const COUNTED = DOCENT_SEATS.reduce((sum, seat) => sum + BigInt(ROUNDS) * unitOf(seat), 0n);

const ITEMS = Array.from({ length: ROUNDS }, (_, round) => `/items/n0/${round}-`);

const told = (at, report) => ({ at, by: 'director', ...report });

/** A lease granted at `from`, and last seen held at `to` unless that is null. */
function lease(by, token, from, to, { lock = 'mutex', mode = 'exclusive' } = {}) {
  const id = `${by}#${from}`;
  const grant = { at: from, by, type: 'grant', lease: id, lock, mode, token: String(token) };
  return to === null ? [grant] : [grant, { at: to, by, type: 'held', lease: id }];
}

/** A plain create that gave `path`, or ended with `outcome`, or never ended. */
function create(item, { path, outcome } = {}) {
  const reports = [
    { type: 'creating' },
    path && { type: 'created', path },
    outcome && { type: 'not-created', outcome },
  ];
  return reports.filter(Boolean).map((report) => ({ at: 5, by: 'n0', item, ...report }));
}

/** A run that passes. Its events come after the calm, and a test's own go before or after them. */
function sound() {
  const events = [
    ...WORKERS.map((worker, seat) => told(0, { type: 'started', worker, seat })),
    ...[...SERVER_FAULTS, ...WORKER_FAULTS].map((fault) => told(1, { type: 'fault', fault })),
    told(CALM, { type: 'calm', workers: WORKERS }),
  ];
  let at = CALM;
  for (let round = 1; round <= ROUNDS; round++) {
    for (const [seat, by] of WORKERS.entries()) {
      for (const lock of [`jobs/${round}`, ...LOCKS]) {
        at += 10;
        const mode = lock === 'semaphore' ? 'permit' : 'exclusive';
        events.push(...lease(by, at, at, at + 1, { lock, mode }));
      }
      if (SEATS[seat] !== 'curator') {
        events.push({ at: at + 2, by, type: 'lost', lease: `${by}#${at}` });
        events.push({ at: at + 3, by, type: 'adding' });
      }
      events.push({ at: at + 4, by, type: 'added', value: String(BigInt(round) * unitOf(seat)) });
    }
    events.push(...create(ITEMS[round - 1], { path: ITEMS[round - 1] }));
    events.push(told(at, { type: 'written', lease: 'any', lock: 'mutex', value: round }));
  }
  return [
    ...events,
    told(at + 5, { type: 'refused', lease: `w3#${at - 40}`, lock: 'election' }),
    ...WORKERS.map((by) => ({ at, by, type: 'idle', session: `of-${by}` })),
    told(3 * CALM, { type: 'end', counter: String(COUNTED), nodes: [], items: ITEMS }),
    ...WORKERS.map((by) => ({ at: 3 * CALM, by, type: 'connected' })),
  ];
}

const failing = (history) => [...new Set(check(history).map((violation) => violation.check))];
const plus = (...events) => failing([...sound(), ...events.flat()]);
const without = (unwanted) => failing(sound().filter((event) => !unwanted(event)));
const ending = (end, ...events) =>
  failing([...sound().map((e) => (e.type === 'end' ? { ...e, ...end } : e)), ...events.flat()]);

test('a sound run passes', () => {
  expect(check(sound())).toEqual([]);
});

describe('leases', () => {
  const read = { lock: 'read-write', mode: 'shared' };
  const write = { lock: 'read-write' };
  const permit = { lock: 'semaphore', mode: 'permit' };

  test('jobs exclude each other only on the same key', () => {
    const [one, other] = [{ lock: 'jobs/a' }, { lock: 'jobs/b' }];
    expect(plus(lease('n0', 1, 10, 30, one), lease('w1', 2, 20, 25, one))).toEqual(['exclusion']);
    expect(plus(lease('n0', 1, 10, 30, one), lease('w1', 1, 20, 25, other))).toEqual([]);
  });

  test.each(['w1', 'jvm'])('one that is held after a later grant to %s fails', (rival) => {
    expect(plus(lease('n0', 1, 10, 30), lease(rival, 2, 20, null))).toEqual(['exclusion']);
  });

  test("a grant while a JVM's earlier node still lives fails", () => {
    expect(plus(lease('jvm', 1, 10, 30), lease('n0', 2, 20, 21))).toEqual(['exclusion']);
  });

  test('readers may overlap each other, but not a writer', () => {
    expect(plus(lease('n0', 1, 10, 30, read), lease('w1', 2, 20, 25, read))).toEqual([]);
    expect(plus(lease('n0', 1, 10, 30, read), lease('w1', 2, 20, 25, write))).toEqual([
      'exclusion',
    ]);
    expect(plus(lease('n0', 1, 10, 30, write), lease('w1', 2, 20, 25, read))).toEqual([
      'exclusion',
    ]);
  });

  test('different locks may overlap', () => {
    expect(plus(lease('n0', 1, 10, 30), lease('w1', 2, 20, 25, write))).toEqual([]);
  });

  test.each([4, 5])('a token of %i after one of 5 fails', (token) => {
    expect(plus(lease('n0', 5, 10, 15), lease('w1', token, 20, 25))).toEqual(['tokens']);
  });

  test('a grant that a stopped worker stamps late passes, since it is never seen held', () => {
    expect(plus(lease('w1', 2, 10, 30), lease('n0', 1, 20, null))).toEqual([]);
  });

  test('a third permit of two fails, unless it was never seen held', () => {
    const two = [lease('n0', 1, 10, 50, permit), lease('jvm', 2, 20, 50, permit)];
    expect(plus(...two, lease('w1', 3, 30, 31, permit))).toEqual(['permits']);
    expect(plus(...two, lease('w1', 3, 30, null, permit))).toEqual([]);
  });

  test('one that is held again after its loss fails', () => {
    const lost = { at: 20, by: 'n0', type: 'lost', lease: 'n0#10' };
    expect(plus(lease('n0', 1, 10, 30), lost)).toEqual(['revival']);
  });
});

describe('the resource', () => {
  test('a write over an update that its writer never read fails', () => {
    const stale = told(2 * CALM, { type: 'written', lease: 'any', lock: 'mutex', value: ROUNDS });
    expect(plus(stale)).toEqual(['resource']);
  });

  test('a lease that is held after its token was refused fails', () => {
    const refused = told(20, { type: 'refused', lease: 'n0#10', lock: 'mutex' });
    expect(plus(lease('n0', 1, 10, 30), refused)).toEqual(['resource']);
  });
});

describe('the counter', () => {
  const off = (updates, seat = 1) => ({
    counter: String(COUNTED + BigInt(updates) * unitOf(seat)),
  });
  const update = (at, ...reports) =>
    [{ type: 'adding' }, ...reports].map((report, i) => ({
      at: 2 * CALM + at + i,
      by: 'w1',
      ...report,
    }));
  const added = (lane) => ({ type: 'added', value: off(lane).counter });

  test.each([-1, 1])('being off by %i at the end fails', (updates) => {
    expect(ending(off(updates))).toEqual(['counter']);
  });

  test.each([
    ['whose outcome is unknown', update(0, { type: 'not-added', outcome: 'unknown' })],
    ['whose worker was killed', update(0)],
  ])('an update %s may count once or not at all', (_, doubt) => {
    expect([0, 1, 2].map((updates) => ending(off(updates), doubt))).toEqual([[], [], ['counter']]);
  });

  test('an update that failed may not count', () => {
    const failed = update(0, { type: 'not-added', outcome: 'failed' });
    expect(ending(off(1), failed)).toEqual(['counter']);
  });

  test('an earlier doubt does not hide a doubled update', () => {
    const updates = [update(0), update(10, added(1)), update(20, added(3))];
    expect(ending(off(3), ...updates)).toEqual(['counter']);
  });

  test("Curator's doubled updates neither fail, even when they wrap, nor hide a lost one", () => {
    const wrapped = BigInt.asIntN(64, COUNTED + 200n * unitOf(4));
    expect(ending({ counter: String(wrapped) })).toEqual([]);
    expect(ending({ counter: String(wrapped - unitOf(3)) })).toEqual(['counter']);
  });
});

describe('the workers', () => {
  test('a crash fails, and so does an error that no fault explains', () => {
    expect(plus(told(5, { type: 'crashed', worker: 'n0', log: '' }))).toEqual(['crash']);
    expect(plus({ at: 5, by: 'n0', type: 'error', detail: 'NO_NODE' })).toEqual(['crash']);
  });

  test("a node left at the end fails, unless it is Curator's", () => {
    const left = (session) => ending({ nodes: [{ path: '/chaos/mutex/lock-0', session }] });
    expect(['of-n0', 'unknown', 'of-jvm'].map(left)).toEqual([['orphan'], ['orphan'], []]);
  });

  test('the search for orphans has to happen, and while everybody is connected', () => {
    expect(without(({ type }) => type === 'end')).toEqual(['orphan']);
    expect(without(({ type, by }) => type === 'connected' && by === 'n2')).toEqual(['orphan']);
  });

  test('one that never gets one of the locks after the calm fails', () => {
    const starved = ({ by, lock, type }) => type === 'grant' && by === 'n2' && lock === 'mutex';
    const history = sound().map((e) => (starved(e) ? { ...e, lock: 'read-write' } : e));
    expect(failing(history)).toEqual(['progress']);
  });

  test('one that never lets go fails', () => {
    expect(without(({ type, by }) => type === 'idle' && by === 'n2')).toEqual(['progress']);
  });
});

test.each([
  ['one kind of fault', ({ fault }) => fault === 'isolate-follower'],
  ['losses', ({ type }) => type === 'lost'],
  ['a refused write', ({ type }) => type === 'refused'],
])('a run without %s means too little', (_, unwanted) => {
  expect(without(unwanted)).toEqual(['coverage']);
});

describe('plain creates', () => {
  const item = '/items/w1/1-';
  const [first, second] = [`${item}0000000001`, `${item}0000000002`];

  test.each([
    ['confirmed, with its node', { path: first }, [first], []],
    ['confirmed, with a second node', { path: second }, [first, second], ['creates']],
    ['confirmed, with no node', { path: first }, [], ['creates']],
    ['confirmed, with another node', { path: first }, [second], ['creates']],
    ['failed, with no node', { outcome: 'failed' }, [], []],
    ['failed, with a node', { outcome: 'failed' }, [item], ['creates']],
    ['unknown, with a node', { outcome: 'unknown' }, [first], []],
    ['unknown, with two nodes', { outcome: 'unknown' }, [first, second], ['creates']],
    ['never ended, with a node', {}, [first], []],
  ])('one that is %s', (_, result, nodes, expected) => {
    expect(ending({ items: [...ITEMS, ...nodes] }, create(item, result))).toEqual(expected);
  });

  test('a run without them fails', () => {
    expect(without(({ type }) => type === 'created')).toEqual(['coverage']);
  });
});

test('a run on the throttling profile fails unless something was throttled', () => {
  const profile = told(0, { type: 'profile', name: 'throttling' });
  expect(plus(profile, told(1, { type: 'throttled', count: 0 }))).toEqual(['coverage']);
  expect(plus(profile, told(1, { type: 'throttled', count: 1 }))).toEqual([]);
});
