import { connect } from 'node:net';
import { connect as connectSecurely } from 'node:tls';
import { tlsOptionsFor, type WireTlsOptions } from '@zk-docent/transport-wire';

const LONGEST_ANSWER = 1024 * 1024;

export interface Target {
  host: string;
  port: number;
  tls: WireTlsOptions | undefined;
  timeout: number;
}

/** Sends a four-letter word, and gives all that the server says before it hangs up. */
export function ask({ host, port, tls, timeout }: Target, word: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const socket = tls
      ? connectSecurely({ ...tlsOptionsFor(host, tls), host, port })
      : connect(port, host);
    const timer = setTimeout(() => socket.destroy(new Error('no answer in time')), timeout);
    let answer = '';
    socket.setEncoding('utf8');
    socket.on('data', (text: string) => {
      if ((answer += text).length > LONGEST_ANSWER) socket.destroy(new Error('endless answer'));
    });
    socket.on('error', reject).on('close', () => {
      clearTimeout(timer);
      resolve(answer);
    });
    socket.write(word);
  });
}
