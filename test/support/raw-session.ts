import { connect } from 'node:net';
import type { Handshake } from '@zk-docent/core';
import { until } from './until';

const CLOSE_SESSION = -11;

/** Sends `bytes` to `host:port`, and gives all that comes back before the server hangs up. */
export function exchange(server: string, bytes: Buffer | string): Promise<Buffer> {
  const { hostname, port } = new URL(`zk://${server}`);
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    const socket = connect(Number(port), hostname.replace(/^\[|\]$/g, ''));
    socket.setTimeout(5000, () => socket.destroy());
    socket.on('data', (chunk) => chunks.push(chunk));
    // A server that closes with input unread sends a reset. What came before it still counts.
    socket.on('error', () => undefined);
    socket.on('close', () => resolve(Buffer.concat(chunks)));
    socket.write(bytes);
  });
}

/** Ends a session on the server now, by resuming it on another connection and closing it there. */
export async function endSession(server: string, session: Handshake): Promise<void> {
  const { sessionId, password, sessionTimeout } = session;
  const hello = Buffer.alloc(33 + password.length);
  hello.writeInt32BE(hello.length - 4, 0);
  hello.writeInt32BE(sessionTimeout, 16);
  hello.writeBigUInt64BE(sessionId, 20);
  hello.writeInt32BE(password.length, 28);
  hello.set(password, 32);
  const goodbye = Buffer.alloc(12);
  goodbye.writeInt32BE(8, 0);
  goodbye.writeInt32BE(1, 4);
  goodbye.writeInt32BE(CLOSE_SESSION, 8);

  await until(async () => {
    const answer = await exchange(server, Buffer.concat([hello, goodbye]));
    if (answer.length < 12) return false;
    const alreadyOver = answer.readInt32BE(8) <= 0;
    const closeReply = answer.subarray(4 + answer.readInt32BE(0));
    return alreadyOver || (closeReply.length >= 20 && closeReply.readInt32BE(16) === 0);
  }, `the server at ${server} to end the session`);
}
