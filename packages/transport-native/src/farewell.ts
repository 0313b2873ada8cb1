import { connect } from 'node:net';
import { type Failure, type Request, serverFailure } from '@zk-docent/core';

/** A session to end, and the server to tell. */
export interface Farewell {
  address: string;
  port: number;
  sessionId: bigint;
  password: Uint8Array;
  sessionTimeout: number;
  /** A server that enforces credentials wants them even for this. */
  credentials: readonly Extract<Request, { op: 'auth' }>[];
}

const AUTH = { xid: -4, op: 100 };
const CLOSE = { xid: 1, op: -11 };

function int(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(value);
  return bytes;
}

function long(value: bigint): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64BE(value);
  return bytes;
}

function sized(...parts: Uint8Array[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([int(body.length), body]);
}

function frames({ sessionId, password, sessionTimeout, credentials }: Farewell): Buffer {
  return Buffer.concat([
    sized(int(0), long(0n), int(sessionTimeout), long(sessionId), sized(password), Buffer.of(0)),
    ...credentials.map(({ scheme, auth }) =>
      sized(int(AUTH.xid), int(AUTH.op), int(0), sized(Buffer.from(scheme)), sized(auth)),
    ),
    sized(int(CLOSE.xid), int(CLOSE.op)),
  ]);
}

/** The error code of the answer to the close, once `received` holds it. */
function verdict(received: Buffer): number | undefined {
  // After the handshake, each frame is a length, an xid, a zxid and a code.
  for (let at = 0; at + 20 <= received.length; at += 4 + received.readUInt32BE(at)) {
    if (at > 0 && received.readInt32BE(at + 4) === CLOSE.xid) return received.readInt32BE(at + 16);
  }
  return undefined;
}

/**
 * Ends a session over a plain socket, since the C client can only do so by blocking the event loop
 * until the server answers. Calls `done` once, unless the function returned is called first.
 */
export function bidFarewell(farewell: Farewell, done: (failure?: Failure) => void): () => void {
  const socket = connect({ host: farewell.address, port: farewell.port, noDelay: true });
  let received = Buffer.alloc(0);
  let over = false;
  const cancel = (): void => {
    over = true;
    socket.destroy();
  };
  const finish = (failure?: Failure): void => {
    if (over) return;
    cancel();
    done(failure);
  };
  const cutShort = (cause?: unknown): void =>
    finish({ code: 'CONNECTION_LOSS', detail: 'the end of the session was not confirmed', cause });

  socket.on('error', cutShort).on('end', cutShort);
  socket.on('data', (chunk) => {
    received = Buffer.concat([received, chunk]);
    const code = verdict(received);
    if (code !== undefined) finish(code === 0 ? undefined : serverFailure(code));
  });
  // The server reads nothing behind a handshake until it has accepted it.
  socket.write(frames(farewell));
  return cancel;
}
