import { randomUUID } from 'node:crypto';
import { serveFake } from '@zk-docent/fake-server';
import { DONE, frame, OPEN, part, Raw, word } from './raw';

const STAT = 68;
const DATA = Buffer.from('data');
const realPort = () => Number(new URL(`zk://${process.env.DOCENT_TEST_SERVER}`).port);

let server;
beforeAll(async () => (server = await serveFake()));
afterAll(() => server.close());

/**
 * Plays `script` on the served fake and on a real server, and expects the same bytes of both. Where
 * `stat` is the offset of one, its zxids, times and owner are left out.
 */
async function compare(script) {
  const root = `/served-${randomUUID()}`;
  const play = async (port) => {
    const [raw, log] = [await Raw.session(port), []];
    const note = (reply, stat = undefined) => {
      if (stat !== undefined) {
        const body = reply.body.subarray(stat);
        body.fill(0, 0, 32).fill(0, 44, 52).fill(0, 60, STAT);
      }
      log.push(reply.body ? { ...reply, body: reply.body.toString('latin1') } : reply);
    };
    const ask = async (...call) => note(await raw.ask(...call));
    await ask(1, root, DATA, OPEN, 0);
    await script({ raw, root, port, ask, note });
    return log;
  };
  const served = await play(server.port);
  expect(served).toEqual(await play(realPort()));
  return served.slice(1);
}

const errors = (log) => log.map((reply) => reply.error ?? reply);

describe('the served fake and a real server give the same bytes', () => {
  test('for each form of a create, a listing and a write', async () => {
    const log = await compare(async ({ raw, root, ask, note }) => {
      await ask(8, root, false);
      note(await raw.ask(15, `${root}/a`, DATA, OPEN, 3), -STAT);
      note(await raw.ask(12, root, false), -STAT);
      note(await raw.ask(19, `${root}/b`, DATA, OPEN, 4), -STAT);
      note(await raw.ask(21, `${root}/c`, DATA, OPEN, 5, 60_000n), -STAT);
      note(await raw.ask(7, root, OPEN, -1), -STAT);
      await ask(9, root);
      await ask(11);
      await ask(100, 0, 'digest', Buffer.from('a:b'));
      await ask(-11);
      note(await raw.reply());
    });
    expect(errors(log)).toEqual([...Array(10).fill(0), 'ended']);
  });

  test('for transactions that stand, and that fail', async () => {
    const log = await compare(async ({ raw, root, ask, note }) => {
      const plain = part(15, `${root}/a`, DATA, OPEN, 0);
      await ask(14, plain, part(13, root, 7), part(2, `${root}/a`, -1), DONE);
      await ask(14, plain, part(1, `${root}/.`, DATA, OPEN, 0), DONE);
      await ask(14, plain, part(13, root, 0), part(2, `${root}/a`, -1), DONE);
      note(await raw.ask(14, part(19, `${root}/b`, DATA, OPEN, 4), DONE), -STAT - 9);
      note(await raw.ask(14, part(21, `${root}/c`, DATA, OPEN, 5, 60_000n), DONE), -STAT - 9);
      const reads = [part(4, `${root}/no`, false), part(8, `${root}/b`, false)];
      note(await raw.ask(22, ...reads, part(4, root, false), DONE), -STAT - 9);
    });
    expect(errors(log)).toEqual(Array(6).fill(0));
  });

  test('for bad paths and flags', async () => {
    const log = await compare(async ({ root, ask }) => {
      const paths = ['relative', `${root}/`, `${root}/..`, `${root}/\u0001`, `${root}/\0`];
      for (const path of [...paths, `${root}//a`]) await ask(1, path, DATA, OPEN, 0);
      await ask(2, 'relative', -1);
      await ask(4, 'relative', false);
      await ask(1, `${root}/a`, DATA, [], 0);
      await ask(1, `${root}/a`, DATA, OPEN, 99);
      await ask(1, `${root}/a`, DATA, OPEN, 5);
      await ask(21, `${root}/a`, DATA, OPEN, 0, 1000n);
    });
    expect(errors(log)).toEqual([-8, -8, -8, -8, -8, -101, -8, -101, -114, -8, -8, -8]);
  });

  test('for what only other clients ask', async () => {
    const log = await compare(async ({ raw, root, ask, note }) => {
      await ask(1, `${root}/a`, DATA, OPEN, 0);
      await ask(1, `${root}/a/mine`, DATA, OPEN, 1);
      await ask(103, root);
      await ask(103, `${root}/b`);
      await ask(104, root);
      await ask(104, `${root}/b`);
      await ask(107);
      await ask(106, `${root}/a`, 0);
      await ask(17, `${root}/a`, 3);
      await ask(17, root, 2);
      await ask(105, 0n, [], [], [], [], [root]);
      await ask(1, `${root}/b`, DATA, OPEN, 0);
      note(await raw.reply());
    });
    expect(log.at(-2)).toMatchObject({ xid: -1, body: expect.stringMatching(/\/b$/) });
  });

  test('for what is not served', async () => {
    const log = await compare(async ({ raw, ask, note, port }) => {
      await ask(102, Buffer.of());
      await ask(16, '', '', '', -1n);
      await ask(999);
      note(await raw.reply());
      note(await word(port, 'nope'));
    });
    expect(errors(log)).toEqual([0, -123, -6, 'ended', '']);
  });

  test('for a client older than read-only mode, and for a session that is gone', async () => {
    await compare(async ({ port, note }) => {
      const old = await Raw.session(port, frame(0, 0n, 5000, 0n, Buffer.alloc(16)));
      note({ body: old.welcome.fill(0, 8, 16).fill(0, 20) });
      const late = await Raw.session(port, frame(0, 0n, 5000, 77n, Buffer.alloc(16), false));
      note({ body: late.welcome });
      note(await late.reply());
    });
  });
});

test('srvr has the lines of a real server, and mntr only names that a real server has', async () => {
  const names = async (port, text) => (await word(port, text)).match(/^[^:\t\n]+/gm);
  expect(await names(server.port, 'srvr')).toEqual(await names(realPort(), 'srvr'));
  const [ours, theirs] = [await names(server.port, 'mntr'), await names(realPort(), 'mntr')];
  expect(theirs).toEqual(expect.arrayContaining(ours));
});
