import { type EventEmitter, once } from 'node:events';
import { createRequire } from 'node:module';
import type { Job, Measurement } from '../job';
import { type Cycle, measure, VALUE } from './measure';

const load = createRequire(__filename);

type Done = (failure: unknown) => void;

interface PureClient extends EventEmitter {
  connect(): void;
  close(): void;
  getData(path: string, done: Done): void;
  setData(path: string, data: Buffer, version: number, done: Done): void;
}

interface Binding extends EventEmitter {
  init(options: object): void;
  close(): void;
  native: {
    a_get(path: string, watch: boolean, done: Done): void;
    a_set(path: string, data: Buffer, version: number, done: Done): void;
  };
}

function run(job: Job, request: (path: string, done: Done) => void): Promise<Measurement> {
  const path = `${job.root}/0`;
  const cycle: Cycle = () =>
    new Promise((resolve, reject) => {
      request(path, (failure) => (failure ? reject(new Error(String(failure))) : resolve(null)));
    });
  return measure(job, Array<Cycle>(job.contenders).fill(cycle));
}

/** Plain gets or sets through `node-zookeeper-client`. */
export async function runPureClient(job: Job): Promise<Measurement> {
  const library = load('node-zookeeper-client') as { createClient(at: string): PureClient };
  const client = library.createClient(job.connectString);
  client.connect();
  await once(client, 'connected');
  const measurement = await run(job, (path, done) =>
    job.kind === 'get' ? client.getData(path, done) : client.setData(path, VALUE, -1, done),
  );
  client.close();
  return measurement;
}

/** Plain gets or sets through the C binding's own callbacks, without its JavaScript wrapper. */
export async function runBinding(job: Job): Promise<Measurement> {
  const client = new (load('zookeeper') as new (options: object) => Binding)({});
  const connected = once(client, 'connect');
  client.init({ connect: job.connectString, timeout: 30_000, response_counter_limit: 2 ** 31 - 1 });
  await connected;
  const { native } = client;
  const measurement = await run(job, (path, done) =>
    job.kind === 'get' ? native.a_get(path, false, done) : native.a_set(path, VALUE, -1, done),
  );
  await new Promise(setImmediate);
  client.close();
  return measurement;
}
