import { once } from 'node:events';
import { until } from '#support';
import { Partitioner } from 'zk-docent';
import { track } from '../locks/contend';

export const untilAborted = ({ signal }) => once(signal, 'abort');

/** The workers of one test, with a log of their calls. The test fails if two own one partition. */
export function useCrew(world) {
  const crew = { calls: [], errors: [], workers: [], clashes: [], join, settled, running };
  beforeEach(() => void ([crew.calls, crew.errors, crew.workers, crew.clashes] = [[], [], [], []]));
  afterEach(() => expect(crew.clashes).toEqual([]));

  function running(partition?) {
    return crew.calls.filter(
      (call) => !call.ended && call.partition === (partition ?? call.partition),
    );
  }

  async function join(id, partitions, { work = untilAborted, client = undefined, ...more } = {}) {
    client ??= await world.connect();
    const partitioner = new Partitioner(client, world.root, { partitions, id });
    const stop = new AbortController();
    const logged = async (lease) => {
      const { partition, token } = lease;
      const call = { id, partition, lease, ended: false };
      const earlier = crew.calls.filter((other) => other.partition === partition);
      crew.clashes.push(...earlier.filter((other) => other.lease.token > token));
      crew.clashes.push(...running(partition).filter((other) => other.lease.held));
      crew.calls.push(call);
      try {
        await work(lease);
      } finally {
        call.ended = true;
      }
    };
    const onError = (error, partition) => crew.errors.push([partition, error]);
    const run = track(partitioner.run(logged, { signal: stop.signal, onError, ...more }));
    const leave = () => (stop.abort('enough'), run.promise.catch((reason) => reason));
    crew.workers.push({ client, partitioner, run, leave });
    return crew.workers.at(-1);
  }

  /** Waits until the workers that run have shares of these sizes, smallest first. */
  function settled(...sizes) {
    const now = () =>
      crew.workers
        .filter(({ run }) => !run.settled)
        .map(({ partitioner }) => partitioner.owned.length)
        .sort((a, b) => a - b);
    return until(() => String(now()) === String(sizes), `shares of ${sizes}`);
  }

  return crew;
}
