import type { Job } from './job';

/** `curator`, `wire`, `native`, `node-zookeeper-client` or `binding`. `wire@<folder>` is another build. */
export type Contestant = string;

export interface Workload extends Omit<Job, 'connectString' | 'root'> {
  /** What `--only` calls it. */
  key: string;
  title: string;
  /** Whether it runs through the proxy, which adds 1 ms each way. */
  delayed: boolean;
  /** Whether it runs on three servers that sync their logs to disk. */
  ensemble?: boolean;
  /** Ratios are to the first. */
  contestants: readonly Contestant[];
}

const recipe = {
  sessions: 1,
  contenders: 1,
  paths: 1,
  delayed: true,
  contestants: ['curator', 'wire', 'native'],
} as const;

function plain(kind: 'get' | 'set', contenders: number): Workload {
  return {
    ...recipe,
    key: `${kind}${contenders}`,
    title: `${kind}, ${contenders} in flight, loopback`,
    kind,
    contenders,
    cycles: contenders === 1 ? 1500 : 40,
    delayed: false,
    contestants: ['node-zookeeper-client', 'binding', 'wire', 'native'],
  };
}

function jobs(key: string, contenders: number, cycles: number, ensemble = false): Workload {
  const title = `A new key each cycle, ${contenders} workers, ${ensemble ? 'three servers with fsync' : 'loopback'}`;
  return { ...recipe, key, title, kind: 'job', contenders, cycles, delayed: false, ensemble };
}

export const WORKLOADS: readonly Workload[] = [
  { ...recipe, key: 'one', title: 'One contender, 1 ms each way', kind: 'mutex', cycles: 100 },
  {
    ...recipe,
    key: 'eight',
    title: '8 sessions on one lock, 1 ms each way',
    kind: 'mutex',
    sessions: 8,
    contenders: 8,
    cycles: 25,
  },
  {
    ...recipe,
    key: 'many',
    title: '256 locks at once on one session, loopback',
    kind: 'mutex',
    contenders: 256,
    paths: 256,
    cycles: 30,
    delayed: false,
  },
  jobs('jobs256', 256, 30),
  {
    ...jobs('named', 256, 30),
    title: 'A new key each cycle, 256 workers, loopback, through a LockManager',
    named: true,
  },
  jobs('jobs16', 16, 200),
  jobs('durable', 256, 16, true),
  {
    ...recipe,
    key: 'deep',
    title: '1,000 waiters over 4 sessions on one lock, loopback',
    kind: 'mutex',
    sessions: 4,
    contenders: 1000,
    cycles: 2,
    delayed: false,
  },
  {
    ...recipe,
    key: 'semaphore',
    title: 'Semaphore, 1 ms each way',
    kind: 'semaphore',
    cycles: 40,
  },
  {
    ...recipe,
    key: 'failover',
    title: 'Leader failover, 1 ms each way',
    kind: 'failover',
    sessions: 2,
    cycles: 20,
  },
  {
    ...recipe,
    key: 'counter',
    title: '8 sessions on one counter, 1 ms each way',
    kind: 'counter',
    sessions: 8,
    contenders: 8,
    cycles: 20,
  },
  plain('get', 1),
  plain('set', 1),
  plain('get', 128),
  plain('set', 128),
];
