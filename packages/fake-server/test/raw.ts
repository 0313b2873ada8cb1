import { once } from 'node:events';
import { connect } from 'node:net';
import { Reader, Writer } from '@zk-docent/transport-wire';

/** A frame of jute values: a number is an int, a bigint a long, and an array has its count first. */
export function frame(...values) {
  const out = new Writer();
  const write = (value) => {
    if (Array.isArray(value)) [value.length, ...value].forEach(write);
    else if (Buffer.isBuffer(value)) out.bytes(value);
    else if (typeof value === 'object') Object.values(value).forEach(write);
    else out[{ number: 'int', bigint: 'long', boolean: 'bool' }[typeof value] ?? 'string'](value);
  };
  out.beginFrame();
  values.forEach(write);
  out.endFrame();
  return Buffer.from(out.take());
}

export const OPEN = [{ perms: 31, scheme: 'world', id: 'anyone' }];
export const hello = (timeout = 30_000) => frame(0, 0n, timeout, 0n, Buffer.alloc(16), false);
export const part = (opcode, ...fields) => ({
  opcode,
  done: false,
  error: -1,
  fields: { ...fields },
});
export const DONE = { opcode: -1, done: true, error: -1 };

const open = new Set();
afterEach(() => open.forEach((socket) => socket.destroy()));

/** A socket that knows of frames and of nothing else, for what no client of ours would send. */
export class Raw {
  frames = [];
  ended = false;
  #held = Buffer.of();
  #wake = () => undefined;
  #xid = 0;

  constructor(port, host = '127.0.0.1') {
    this.socket = connect({ port, host, noDelay: true }).on('error', () => undefined);
    open.add(this.socket);
    this.closed = new Promise((done) => this.socket.once('close', done)).then(() => {
      open.delete(this.socket);
      this.ended = true;
      this.#wake();
    });
    this.socket.on('data', (chunk) => {
      let held = Buffer.concat([this.#held, chunk]);
      while (held.length >= 4 && held.length >= 4 + held.readUInt32BE(0)) {
        this.frames.push(held.subarray(4, 4 + held.readUInt32BE(0)));
        held = held.subarray(4 + held.readUInt32BE(0));
      }
      this.#held = held;
      this.#wake();
    });
  }

  static async session(port, greeting = hello()) {
    const raw = new Raw(port);
    raw.socket.write(greeting);
    raw.welcome = await raw.next();
    return raw;
  }

  /** The next frame, or nothing if the connection has ended. */
  async next() {
    while (this.frames.length === 0 && !this.ended) await new Promise((go) => (this.#wake = go));
    return this.frames.shift();
  }

  send(opcode, ...fields) {
    this.socket.write(frame(++this.#xid, opcode, ...fields));
  }

  /** Gives the next reply or event, or `ended`. */
  async reply() {
    const bytes = await this.next();
    if (!bytes) return 'ended';
    const header = new Reader().open(bytes, 0, 16);
    const [xid, , error] = [header.int(), header.long(), header.int()];
    return { xid, error, body: bytes.subarray(16) };
  }

  ask(opcode, ...fields) {
    this.send(opcode, ...fields);
    return this.reply();
  }
}

export async function word(port, text, host = '127.0.0.1') {
  let answer = '';
  const socket = connect(port, host).on('data', (chunk) => (answer += chunk));
  await once(socket.end(text), 'close');
  return answer;
}
