import type { Handshake, OpenOptions } from '@zk-docent/core';
import { Malformed, type Reader } from './reader';
import type { Writer } from './writer';

const PROTOCOL_VERSION = 0;
const NO_PASSWORD = new Uint8Array(16);
/** A real answer has 37 bytes. The range leaves room for a password of another length. */
const SHORTEST_ANSWER = 20;
const LONGEST_ANSWER = 256;
const CHECK_PORT = "check that this is ZooKeeper's client port";

/** What the handshake needs of {@link OpenOptions}. */
export type Greeting = Pick<OpenOptions, 'sessionTimeout' | 'session' | 'lastZxid' | 'readOnly'>;

/** Appends the frame that opens or resumes a session. */
export function writeHandshake(out: Writer, greeting: Greeting): void {
  out.beginFrame();
  out.int(PROTOCOL_VERSION);
  out.long(greeting.lastZxid);
  out.int(Math.min(Math.ceil(greeting.sessionTimeout), 2 ** 31 - 1));
  out.long(greeting.session?.id ?? 0n);
  out.bytes(greeting.session?.password ?? NO_PASSWORD);
  out.bool(greeting.readOnly);
  out.endFrame();
}

/** Judges the peer by its first four bytes, read as a length, and names it if it is a stranger. */
export function checkHandshakeLength(length: number): void {
  if (length >= SHORTEST_ANSWER && length <= LONGEST_ANSWER) return;
  const start = Buffer.alloc(4);
  start.writeInt32BE(length);
  const text = start.toString('latin1');
  if (text === 'HTTP') throw new Malformed(`the peer speaks HTTP, not ZooKeeper; ${CHECK_PORT}`);
  if (text === 'SSH-') throw new Malformed(`the peer speaks SSH, not ZooKeeper; ${CHECK_PORT}`);
  // A TLS alert or handshake record.
  if ((start[0] === 21 || start[0] === 22) && start[1] === 3) {
    throw new Malformed('the port expects TLS; use wireTransport({ tls }), or the plain port');
  }
  throw stranger(`its first bytes are 0x${start.toString('hex')}`);
}

/** Reads the server's answer. A `sessionTimeout` that is not positive means that it expired. */
export function readHandshake(frame: Reader): Handshake {
  const version = frame.int();
  if (version !== PROTOCOL_VERSION) throw stranger(`it names protocol version ${version}`);
  const sessionTimeout = frame.int();
  const sessionId = frame.unsignedLong();
  const password = frame.bytes();
  // Servers older than read-only mode leave the flag out.
  const readOnly = frame.remaining > 0 && frame.bool();
  // Strict, since a stranger's zeros would otherwise pass for the end of a live session.
  if (frame.remaining > 0) throw stranger('its handshake has bytes left over');
  return { sessionId, password, sessionTimeout, readOnly };
}

function stranger(evidence: string): Malformed {
  return new Malformed(`the peer is not a ZooKeeper server: ${evidence}; ${CHECK_PORT}`);
}
