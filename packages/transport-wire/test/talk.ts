import { Conversation } from '../src/conversation';
import { welcome } from './jute';

/** A conversation that logs all it reports. It is past the handshake unless `greeted` is false. */
export function talk({
  limit = 1 << 20,
  greeted = true,
  lastXid = 0,
  greeting = {},
  sessionId = undefined,
} = {}) {
  const log = [];
  const conversation = new Conversation(
    { sessionTimeout: 4000, lastZxid: 0n, readOnly: false, ...greeting },
    limit,
    {
      connected: (connected) => log.push({ connected }),
      event: (event) => log.push({ event }),
      ended: (ended) => log.push({ ended }),
    },
    lastXid,
  );
  const send = (request) =>
    conversation.send(request, (failure, result) => log.push(failure ? { failure } : { result }));
  // As the socket does: the chunk has stale bytes after its end, and is overwritten afterwards.
  const receive = (...chunks) => {
    for (const chunk of chunks) {
      const reused = Buffer.concat([chunk, Buffer.alloc(8)]);
      conversation.receive(reused, chunk.length);
      reused.fill(0xee);
    }
  };
  if (greeted) {
    conversation.takeOutput();
    receive(welcome({ sessionId }));
    log.length = 0;
  }
  return { conversation, log, send, receive };
}

/** The size of every buffer that the codec asks for while `work` runs. */
export function allocations(work) {
  const spies = ['allocUnsafe', 'allocUnsafeSlow'].map((name) => jest.spyOn(Buffer, name));
  try {
    work();
    return spies.flatMap((spy) => spy.mock.calls.map(([size]) => size));
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
