import { conformanceCases } from '@zk-docent/testing';
import { FakeZooKeeper, fakeTransport } from '@zk-docent/transport-fake';

const name = 'conformance';
const target = { transport: fakeTransport(), host: name, address: name, port: 2181 };

const fake = new FakeZooKeeper({ name, reapInterval: 20 });
afterAll(() => fake.close());

describe('the fake transport', () => {
  for (const { name, run } of conformanceCases(target.transport.capabilities)) {
    test(name, () => run(target));
  }
});

describe('the conformance suite', () => {
  /** The fake transport with `send` replaced. */
  function tampered(send) {
    const { transport } = target;
    const open = (options, listener) => {
      const connection = transport.open(options, listener);
      return {
        lastZxid: 0n,
        drop: () => connection.drop(),
        send: (request, reply) => send(connection, request, reply),
      };
    };
    return { ...target, transport: { ...transport, open } };
  }
  const caseAbout = (words) =>
    conformanceCases(target.transport.capabilities).find(({ name }) => name.includes(words));

  test('fails a transport that answers from inside send', async () => {
    const hasty = tampered((connection, request, reply) =>
      request.op === 'ping' ? reply(undefined) : connection.send(request, reply),
    );
    await expect(caseAbout('ping and sync').run(hasty)).rejects.toThrow('from inside');
  });

  test('fails a transport whose replies overtake each other', async () => {
    const unfair = tampered((connection, request, reply) =>
      request.op === 'ping'
        ? queueMicrotask(() => reply(undefined))
        : connection.send(request, reply),
    );
    await expect(caseAbout('in the order sent').run(unfair)).rejects.toThrow('out of order');
  });
});
