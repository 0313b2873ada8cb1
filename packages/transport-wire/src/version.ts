import { connect as connectPlain, type Socket } from 'node:net';
import { connect as connectSecure, type ConnectionOptions } from 'node:tls';
import type { OpenOptions } from '@zk-docent/core';
import { tlsOptionsFor } from './tls';

/** The version is on the first line. A peer that sends more without one is no ZooKeeper. */
const LONGEST_LINE = 1024;

/**
 * Asks a server its version with `srvr`, the one four-letter word that no setting turns off. It
 * takes a connection of its own, but no session. Returns the function that gives up.
 */
export function askVersion(
  { host, address, port }: OpenOptions,
  tls: ConnectionOptions | undefined,
  answer: (version: string | undefined) => void,
): () => void {
  const target = { host: address, port };
  const socket: Socket = tls
    ? connectSecure({ ...tlsOptionsFor(host, tls), ...target })
    : connectPlain(target);
  let text = '';
  const report = (): void => answer(/^Zookeeper version: (\d+\.\d+\.\d+)/.exec(text)?.[1]);
  socket.on('data', (chunk: Buffer) => {
    text += chunk.toString('latin1');
    if (text.length > LONGEST_LINE) socket.destroy();
  });
  socket.on('error', () => undefined);
  socket.once('close', report);
  socket.write('srvr');
  return () => void socket.off('close', report).destroy();
}
