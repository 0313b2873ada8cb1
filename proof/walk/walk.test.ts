import { Listing } from '../../packages/recipes/src/queue/listing';
import { Queue } from '../../packages/recipes/src/queue/queue';
import { KINDS, SEATINGS } from './scenarios';
import { walk } from './walk';

const apart = SEATINGS['three clients'];
afterEach(() => jest.restoreAllMocks());

test.each(Object.entries(KINDS))('%s: no interleaving breaks a rule', (_, kind) => {
  for (const clients of Object.values(SEATINGS)) {
    expect(walk({ ...kind, clients, faults: 0 })).toBeGreaterThan(100);
  }
});

test('nor does any fault among three contenders of one client', () => {
  expect(walk({ ...KINDS.mutex, clients: SEATINGS['one client'], faults: 1 })).toBeGreaterThan(
    10_000,
  );
});

test('nor do any two faults among two contenders', () => {
  expect(walk({ markers: ['lock-', 'lock-'], clients: [0, 1], faults: 2 })).toBeGreaterThan(10_000);
});

test.each([
  ['a writer and a reader', { markers: ['lock-', '__READ__'], clients: [0, 1], native: true }],
  ['batches', { markers: ['lock-', '__READ__'], clients: [0, 0], batches: true }],
])('no state of %s is missed for having the fingerprint of another', (_, kind) => {
  const [merged, exact] = [false, true].map((exact) => {
    const met = new Set();
    const size = walk({ ...kind, faults: 1 }, { exact, met: (f) => met.add(`${f.low} ${f.high}`) });
    return { size, met: [...met].sort().join() };
  });
  expect(merged.size).toBeLessThan(exact.size);
  expect(merged.met === exact.met).toBe(true);
});

describe('the walk notices a queue that', () => {
  const breaks = (kind, faults) => () => walk({ ...KINDS[kind], clients: apart, faults });
  /** Has the queue take `change(event)` for every event, and nothing for undefined. */
  function mishear(change) {
    const { step } = Queue.prototype;
    jest.spyOn(Queue.prototype, 'step').mockImplementation(function (event, fresh) {
      const heard = change(event);
      return heard ? step.call(this, heard, fresh) : [];
    });
  }

  test('forgets that a writer may have downgraded', () => {
    const { remove } = Listing.prototype;
    jest.spyOn(Listing.prototype, 'remove').mockImplementation(function (name) {
      remove.call(this, name);
      this.incomplete = false;
    });
    expect(breaks('writer, writer, reader', 0)).toThrow(/^exclusion/);
  });

  test('takes a create in doubt for a failed one', () => {
    mishear((event) =>
      event.type === 'create in doubt'
        ? { ...event, type: 'create failed', setback: 'again' }
        : event,
    );
    expect(breaks('mutex', 1)).toThrow(/^no (orphan|stuck waiter)/);
  });

  test('does not hear a transaction out', () => {
    mishear((event) => (event.type === 'deleted' ? { ...event, type: 'missing' } : event));
    expect(breaks('mutex', 1)).toThrow(/^a holder has its node/);
  });

  test('takes a folder that was made again for the one that it counted in', () => {
    mishear((event) =>
      event.type === 'counted' ? { ...event, folder: { ...event.folder, czxid: 0n } } : event,
    );
    const scenario = {
      ...KINDS['reader, writer, reader in batches'],
      clients: [0, 1, 0],
      faults: 0,
    };
    expect(() => walk(scenario)).toThrow(/^(exclusion|order)/);
  });

  test('misses a deletion', () => {
    mishear((event) => (event.type === 'deleted' ? undefined : event));
    expect(breaks('mutex', 0)).toThrow(/^no stuck waiter/);
  });

  test('gives every grant the same token', () => {
    mishear((event) => (event.type === 'created' ? { ...event, token: 1n } : event));
    expect(breaks('mutex', 0)).toThrow(/^tokens rise/);
  });
});
