// What to say while no server answers.
import { type Client, isZkError } from '@zk-docent/core';
import { parseConnectString } from '@zk-docent/core/internal';
import { ExitCode } from '../exit-code';
import { explain, Failure } from '../failure';
import { explainWait } from '../terminal/waiting';

export const DEFAULT_PORT = 2181;
export const TRY_DEV = 'to try things out, start a server with docent dev';

/** Whether `servers` is the address in every first example, where `docent dev` would listen. */
export function isDefaultAddress(servers: string): boolean {
  return parseConnectString(servers).hosts.every(
    ({ host, port }) => port === DEFAULT_PORT && /^(localhost|127\.0\.0\.1)$/i.test(host),
  );
}

/** Waits for a first connection. */
export async function reach(servers: string, connecting: Promise<Client>): Promise<Client> {
  const done = explainWait(
    () => `ZooKeeper at ${servers}${isDefaultAddress(servers) ? `; ${TRY_DEV}` : ''}`,
  );
  try {
    return await connecting;
  } catch (error) {
    const refused = isZkError(error, 'TIMEOUT') && error.message.includes('ECONNREFUSED');
    if (!refused || !isDefaultAddress(servers)) throw error;
    const { message } = explain(error);
    const advice = message.includes('docent dev') ? '' : `; ${TRY_DEV}`;
    throw new Failure(message + advice, ExitCode.UNREACHABLE);
  } finally {
    done();
  }
}

/** Explains each later outage, until the function that it gives is called. */
export function explainOutages(client: Client, servers: string): () => void {
  let done: (() => void) | undefined;
  const follow = (): void => {
    if (client.state === 'suspended' || client.state === 'lost') {
      done ??= explainWait(() => `ZooKeeper at ${servers} to come back`);
    } else {
      done?.();
      done = undefined;
    }
  };
  client.on('state', follow);
  return () => {
    client.off('state', follow);
    done?.();
  };
}
