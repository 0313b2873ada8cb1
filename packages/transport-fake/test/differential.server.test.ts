import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { FakeZooKeeper } from '@zk-docent/transport-fake';
import { wireTransport } from '@zk-docent/transport-wire';
import { manualClock } from './rig/clock';
import { create, dial, Line, remove, set } from './rig/line';
import { randomSteps } from './rig/random-steps';

const FIRST_SEED = Number(process.env.DOCENT_SEED ?? 1);
const SEEDS = Number(process.env.DOCENT_SEEDS ?? 12);
/** On a server that nobody else uses, the distances between zxids must agree too. */
const EXACT_ZXIDS = Boolean(process.env.DOCENT_EXACT_ZXIDS);
const STEPS = 200;
const SESSIONS = 3;
const PATIENT = { sessionTimeout: 40_000 };

function dialServer() {
  const { hostname: host, port } = new URL(`zk://${process.env.DOCENT_TEST_SERVER}`);
  return new Line(wireTransport(), { host, address: host, port: Number(port), ...PATIENT });
}

/** Several sessions on the fake or the server, and all that they have been told. */
class Run {
  lines = [];
  everyLine = [];
  /** For each step, the newest zxid that its connection had seen. */
  marks = [];

  static async start(connect, root) {
    const run = new Run();
    for (let session = 0; session < SESSIONS; session++) await run.seat(session, connect());
    await run.take({ session: 0, request: create(root) });
    return run;
  }

  async seat(session, line) {
    expect((await line.settled).failure).toBeUndefined();
    this.everyLine.push((this.lines[session] = line));
    return line;
  }

  /** Afterwards every session has all the events so far. */
  flush(lines = this.lines) {
    return Promise.all(lines.map((line) => line.send({ op: 'ping' })));
  }

  async take({ session, request }) {
    let line = this.lines[session];
    if (request.op === 'closeSession') {
      await this.close(line);
      return this.seat(session, line.renew());
    }
    if (request.op === 'restoreWatches') {
      await this.flush([line]);
      line.connection.drop();
      line = await this.seat(session, line.resume());
      request = { ...request, zxid: this.marks.at(-1 - request.stepsAgo) ?? 0n };
    }
    const answer = await line.send(request);
    this.marks.push(line.connection.lastZxid);
    return answer;
  }

  /** A server deletes a session's nodes in the order of a hash table, so these events get sorted. */
  async close(line) {
    await this.flush();
    const starts = this.lines.map(({ log }) => log.length);
    await line.send({ op: 'closeSession' });
    line.connection.drop();
    await this.flush(this.lines.filter((other) => other !== line));
    this.lines.forEach(({ log }, i) => log.push(...log.splice(starts[i]).sort()));
  }

  /** Ends the run and gives its logs, without what may differ between two real servers. */
  async finish() {
    await this.flush();
    const zxids = new Set();
    const logs = this.everyLine.map(({ log }) => log);
    JSON.stringify(logs, (key, value) => {
      if (key.endsWith('zxid')) zxids.add(value);
      return typeof value === 'bigint' ? 0 : value;
    });
    const order = [...zxids].sort((a, b) => Number(a - b));
    const plain = (key, value) => {
      if (key.endsWith('zxid'))
        return EXACT_ZXIDS ? Number(value - order[0]) : order.indexOf(value);
      if (key === 'ctime' || key === 'mtime') return value > 0;
      if (key === 'children') return value.toSorted();
      if (key === 'acl') return value.map((entry) => Object.entries(entry).sort().join()).sort();
      if (key !== 'ephemeralOwner') return value;
      return value === 0n ? 'none' : this.everyLine.findIndex((line) => line.sessionId === value);
    };
    const transcript = JSON.parse(JSON.stringify(logs, plain));
    for (const line of this.lines) {
      await line.send({ op: 'closeSession' });
      line.connection.drop();
    }
    return transcript;
  }
}

/** Plays `script` on the fake and then on the server, and expects the same of both. */
async function compare(script) {
  const root = `/differential-${randomUUID()}`;
  const clock = manualClock();
  const fake = new FakeZooKeeper({ runtime: clock });
  try {
    const onFake = await Run.start(() => dial(fake, PATIENT), root);
    await script(onFake, root, { fake, wait: () => clock.advance(1000) });
    const fromFake = await onFake.finish();
    const onServer = await Run.start(dialServer, root);
    await script(onServer, root, { wait: () => sleep(20) });
    expect(fromFake).toEqual(await onServer.finish());
    return fromFake.flat();
  } finally {
    await fake.close();
  }
}

describe('the fake and a real server agree', () => {
  const seeds = Array.from({ length: SEEDS }, (_, i) => FIRST_SEED + i);

  test.each(seeds)('on random operations, seed %i', async (seed) => {
    const steps = [];
    const transcript = await compare(async (run, root, { fake }) => {
      const next = fake && randomSteps(seed, root, fake, SESSIONS);
      for (let i = 0; i < STEPS; i++) await run.take((steps[i] ??= next()));
    });
    expect(transcript.length).toBeGreaterThan(STEPS);
  });

  test('on which containers and TTL nodes are reaped, and in what order', async () => {
    const transcript = await compare(async (run, root, { wait }) => {
      const [writer, watcher] = run.lines;
      const reaped = async (path) => {
        while (!watcher.events.includes(`deleted ${path}`)) await wait();
      };
      await watcher.send({ op: 'addWatch', path: root, recursive: true });
      for (const name of ['unused', 'outer', 'outer/inner']) {
        await writer.send(create(`${root}/${name}`, 'container'));
      }
      await writer.send(create(`${root}/outer/inner/leaf`));
      await writer.send(remove(`${root}/outer/inner/leaf`));
      await reaped(`${root}/outer`);
      const parent = create(`${root}/parent`, 'ttl', { ttl: 1 });
      await writer.send({ op: 'multi', requests: [parent, create(`${root}/parent/child`)] });
      await writer.send(create(`${root}/brief`, 'ttl', { ttl: 50 }));
      await reaped(`${root}/brief`);
      await writer.send(remove(`${root}/parent/child`));
      await reaped(`${root}/parent`);
      await writer.send({ op: 'children', path: root, watch: false });
    });
    expect(transcript.find(({ op }) => op === 'children').result.children).toEqual(['unused']);
  });

  test.each([
    ['set', 20, (path, data) => ({ ...set(path), data })],
    ['create', 49, (path, data) => create(`${path}/a`, 'persistent', { data })],
    ['multi', 38, (path, data) => ({ op: 'multi', requests: [{ ...set(path), data }] })],
  ])('on the largest %s, to the byte', async (_, overhead, request) => {
    await compare(async (run, root) => {
      const [line] = run.lines;
      const room = 0xfffff - overhead - root.length;
      expect(await line.send(request(root, Buffer.alloc(room)))).toBeInstanceOf(Object);
      expect(await line.send(request(root, Buffer.alloc(room + 1)))).toBe('ended');
      await run.seat(0, line.resume());
    });
  });

  test('on the built-in nodes, a wrong password, a future zxid and refused credentials', async () => {
    await compare(async (run, root) => {
      const [line] = run.lines;
      for (const path of ['/', '/zookeeper', '/zookeeper/quota', '/zookeeper/config']) {
        await line.send(create(path));
        // A version that cannot match, in case a server does not protect the node.
        await line.send(remove(path, 12345));
      }
      const config = await line.send({ op: 'getAcl', path: '/zookeeper/config' });
      line.log.splice(-1, 1, { acl: config.acl, aversion: config.stat.aversion });
      await line.send(create(`${root}/`, 'persistent-sequential'));
      await line.send(create(`${root}/long`, 'ttl', { ttl: 2 ** 40 }));

      expect(await line.resume({ lastZxid: 2n ** 60n }).ended).toBe('CONNECTION_LOSS');
      const session = { id: line.sessionId, password: Buffer.alloc(16, 1) };
      expect(await line.resume({ session }).ended).toBe('SESSION_EXPIRED');
      expect(await line.ended).toBe('CONNECTION_LOSS');

      const resumed = await run.seat(0, line.resume());
      await resumed.send({ op: 'auth', scheme: 'unheard-of', auth: Buffer.from('x') });
      await resumed.ended;
      await run.seat(0, resumed.resume());
    });
  });
});
