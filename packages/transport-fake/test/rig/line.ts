import { fakeTransport } from '@zk-docent/transport-fake';

export const NO_DATA = Buffer.alloc(0);
export const create = (path, mode = 'persistent', more = {}) => ({
  op: 'create',
  path,
  data: NO_DATA,
  mode,
  ...more,
});
export const set = (path, text = '', version = -1) => ({
  op: 'set',
  path,
  data: Buffer.from(text),
  version,
});
export const remove = (path, version = -1) => ({ op: 'delete', path, version });

/** One connection, driven at the level of the Transport, with a log of all that it reports. */
export class Line {
  log = [];
  handshake;
  failure;
  /** Resolves with this line once it is connected or has ended. */
  settled;
  ended;
  connection;

  constructor(transport, options) {
    this.transport = transport;
    this.options = { sessionTimeout: 10_000, lastZxid: 0n, readOnly: false, owner: {}, ...options };
    let settle, end;
    this.settled = new Promise((resolve) => (settle = () => resolve(this)));
    this.ended = new Promise((resolve) => (end = resolve));
    this.connection = transport.open(this.options, {
      connected: (handshake) => {
        this.handshake = handshake;
        settle();
      },
      event: (event) => this.log.push(`${event.type} ${event.path}`),
      ended: (failure) => {
        this.failure = failure;
        end(failure.code);
        settle();
      },
    });
  }

  get sessionId() {
    return this.handshake?.sessionId;
  }

  get events() {
    return this.log.filter((entry) => typeof entry === 'string');
  }

  /** Resolves with the result, the code of a failure, or `ended` if no reply came. */
  send(request) {
    const replied = new Promise((resolve) =>
      this.connection.send(request, (failure, result) => {
        this.log.push({ op: request.op, code: failure?.code, index: failure?.index, result });
        resolve(failure?.code ?? result);
      }),
    );
    return Promise.race([replied, this.ended.then(() => 'ended')]);
  }

  /** Another connection of the same client, to the same session. */
  resume(options = {}) {
    const session = { id: this.sessionId, password: this.handshake.password };
    const { lastZxid } = this.connection;
    return new Line(this.transport, { ...this.options, session, lastZxid, ...options });
  }

  /** Another connection of the same client, with a new session. */
  renew(options = {}) {
    return new Line(this.transport, { ...this.options, session: undefined, ...options });
  }
}

export function dial(fake, options = {}, transport = fakeTransport()) {
  const host = fake.connectString.slice('fake://'.length);
  return new Line(transport, { host, address: host, port: 2181, ...options });
}
