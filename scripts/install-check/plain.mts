// The root package alone needs no transport.
import {
  type ClientOptions,
  connect,
  type ConnectOptions,
  Federation,
  type NestLogger,
} from 'zk-docent';

const server = process.env.ZK_CONNECT ?? '';
await using client = await connect(server);
await client.children('/');

const options: ClientOptions = { tls: false };
await using federation = new Federation({ a: server }, options);
await federation.children('/zk/a');

// Programs that always name a transport may count on its being there.
export const nameOf = (given: ConnectOptions): string => given.transport.name;
export const nameIn = (...[, given]: Parameters<typeof connect>): string => given.transport.name;

// They may use its logger too, while Nest's, which has no `info`, can be given all the same.
export const note = ({ logger }: ConnectOptions): unknown => logger?.info({}, 'connecting');
export const withNest = (logger: NestLogger): Promise<unknown> => connect(server, { logger });
