import { ZkError } from '@zk-docent/core';
import { wireTransport } from '@zk-docent/transport-wire';

const connections = new Set<{ drop(): void }>();
afterEach(() => {
  for (const connection of connections) connection.drop();
  connections.clear();
});

/** One connection with no retries above it, so that a test sees each fault as it is. */
export async function dial(port, { tls = undefined, ...options } = {}) {
  let connection, onEnded;
  const ended = new Promise<never>((_, reject) => {
    onEnded = (failure) => reject(new ZkError(failure.code, failure));
  });
  const connected = new Promise((resolve) => {
    const target = { host: 'localhost', address: '127.0.0.1', port, lastZxid: 0n, owner: {} };
    connection = wireTransport(tls && { tls }).open(
      { ...target, sessionTimeout: 30_000, readOnly: false, ...options },
      { connected: resolve, event: () => undefined, ended: onEnded },
    );
    connections.add(connection);
  });
  const handshake = await Promise.race([connected, ended]);
  /** Gives the result, or the code of the failure. */
  const send = (request) =>
    Promise.race([
      new Promise((done) => connection.send(request, (no, result) => done(no?.code ?? result))),
      ended.catch((error) => error.code),
    ]);
  return {
    handshake,
    send,
    create: (path, mode = 'persistent') => send({ op: 'create', path, data: Buffer.of(), mode }),
    has: async (path) => typeof (await send({ op: 'exists', path, watch: false })) === 'object',
  };
}
