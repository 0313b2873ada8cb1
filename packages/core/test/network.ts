import { connect } from 'zk-docent';
import { fakeTransport, FakeZooKeeper } from 'zk-docent/fake';
import { manualClock } from '../../transport-fake/test/rig/clock';

/** Servers behind a resolver, on a clock that only the test moves. All lead to one fake. */
export function network(names, seed = 1) {
  const clock = manualClock();
  const runtime = { ...clock, random: () => (seed = (seed * 48271) % 2147483647) / 2147483647 };
  const fake = new FakeZooKeeper({ runtime });
  const real = fake.connectString.slice('fake://'.length);
  const inner = fakeTransport({ runtime });
  const net = {
    clock,
    fake,
    names,
    hung: new Set(),
    down: new Set(),
    asked: [],
    dialled: [],
    slowly: (delay, answer) => () =>
      new Promise((resolve) => clock.after(delay, () => resolve(answer))),
    /** Connects, and gives the client or the error once `wait` has passed. */
    async connect(options = {}, wait = options.connectTimeout ?? 100) {
      let outcome;
      const keep = (result) => (outcome = result);
      connect(Object.keys(names).join(), { transport, runtime, ...options }).then(keep, keep);
      await clock.advance(wait);
      if (outcome?.close) opened.push({ client: outcome, clock });
      return outcome;
    },
  };
  const transport = {
    ...inner,
    async resolve(host) {
      net.asked.push(host);
      return typeof names[host] === 'function' ? names[host]() : names[host];
    },
    open(options, listener) {
      net.dialled.push(options.address);
      if (net.hung.has(options.address)) return { lastZxid: 0n, send() {}, drop() {} };
      const address = net.down.has(options.address) ? 'nobody' : real;
      return inner.open({ ...options, address }, listener);
    },
  };
  fakes.push(fake);
  return Object.assign(net, { transport });
}

const opened = [];
const fakes = [];
afterEach(async () => {
  for (const { client, clock } of opened.splice(0)) {
    await Promise.all([client.close(), clock.advance(3000)]);
  }
  for (const fake of fakes.splice(0)) await fake.close();
});
