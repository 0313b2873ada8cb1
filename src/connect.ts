import { type Client, type ConnectOptions, connect as connectOver } from '@zk-docent/core';
import { type ClientOptions, withTransport } from './default-transport';

/**
 * Opens a session with one of the servers in `connectString`, such as `zk1:2181,zk2:2181/app`.
 * If none answers within `connectTimeout`, it rejects with a `TIMEOUT` that names each address and
 * its error. Close the client when done: until then it keeps the process alive.
 */
export function connect(connectString: string, options?: ClientOptions): Promise<Client>;
/** Opens a session with one of the servers in `connectString`, over the transport that is given. */
export function connect(connectString: string, options: ConnectOptions): Promise<Client>;
export async function connect(connectString: string, options?: ClientOptions): Promise<Client> {
  return await connectOver(connectString, withTransport(options));
}
