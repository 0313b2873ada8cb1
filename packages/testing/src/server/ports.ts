import { randomInt } from 'node:crypto';
import { connect, createServer } from 'node:net';
import { ZkError } from '@zk-docent/core';

export const LOOPBACK = '127.0.0.1';
const COMMAND_TIMEOUT = 10_000;
const recent: number[] = [];

/**
 * A port that is free now. It lies below the range that the kernel hands out, so that no other
 * socket takes it by chance while its server is down.
 */
export async function freePort(): Promise<number> {
  for (let attempt = 0; attempt < 100; attempt++) {
    const port = randomInt(10_000, 32_768);
    // A port given out a moment ago is still free, as its JVM has not started yet.
    if (recent.includes(port)) continue;
    if (recent.push(port) > 1000) recent.shift();
    const free = await new Promise<boolean>((done) => {
      const probe = createServer().once('error', () => done(false));
      probe.listen(port, LOOPBACK, () => probe.close(() => done(true)));
    });
    if (free) return port;
  }
  throw new ZkError('SERVER_ERROR', { detail: `found no port to listen on at ${LOOPBACK}` });
}

/** Sends a four-letter word, and gives the whole answer. */
export function fourLetterWord(
  port: number,
  word: string,
  timeout = COMMAND_TIMEOUT,
): Promise<string> {
  return new Promise((resolve, reject) => {
    if (typeof word !== 'string' || !/^[a-z]{4}$/.test(word)) {
      throw new ZkError('BAD_ARGUMENTS', { detail: 'a command is four letters, such as srvr' });
    }
    let answer = '';
    const socket = connect(port, LOOPBACK).setEncoding('utf8');
    socket.setTimeout(timeout, () => socket.destroy(new Error('no answer in time')));
    socket.on('data', (text: string) => (answer += text));
    socket.on('end', () => resolve(answer));
    socket.on('error', (cause) => {
      const detail = `the server at ${LOOPBACK}:${port} did not answer; is it running?`;
      reject(new ZkError('CONNECTION_LOSS', { operation: word, detail, cause }));
    });
    socket.write(word);
  });
}
