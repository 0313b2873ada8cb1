import { wireTransport } from '../src';

/** Opens one connection on loopback, with promises in place of the callbacks. */
export function link(port, options = {}, target = {}) {
  let listener;
  let onEnded;
  const ended = new Promise((resolve) => (onEnded = resolve));
  const connected = new Promise((resolve) => {
    listener = { connected: resolve, event() {}, ended: onEnded };
  });
  const connection = wireTransport(options).open(
    {
      host: '127.0.0.1',
      address: '127.0.0.1',
      port,
      sessionTimeout: 10_000,
      lastZxid: 0n,
      readOnly: false,
      owner: {},
      ...target,
    },
    listener,
  );
  open.add(connection);
  const call = (request) =>
    new Promise((resolve) =>
      connection.send(request, (failure, result) => resolve(failure ?? result)),
    );
  /** `outcome` is the handshake, or the failure that came instead. `call` gives either, too. */
  return { connection, listener, ended, outcome: Promise.race([connected, ended]), call };
}

const open = new Set();
afterEach(() => {
  for (const connection of open) connection.drop();
  open.clear();
});
