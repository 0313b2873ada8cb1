import type { WaitOptions } from '@zk-docent/core';
import { type Lease, Once, type RunResult } from '@zk-docent/recipes';
import type { World } from '../world/world';
import type { Workload } from './stage';

const PATH = '/once';
const CHECK = 'once for each tick';
const FAILED = new Error('the job failed');

interface Stored {
  tick: number;
  state: string;
  id: string;
}

/** Follows the committed record, which must never go back. `wiped`: an operator has deleted it. */
function followRecord(world: World): { last?: Stored; wiped: boolean } {
  const seen: { last?: Stored; wiped: boolean } = { wiped: false };
  let data: Buffer | undefined;
  world.onCommit.push(() => {
    const node = world.tree.get(`${PATH}/_once`);
    if (node?.data === data || seen.wiped) return;
    data = node?.data;
    if (!data) return void (seen.wiped = true);
    const { last } = seen;
    const fields = JSON.parse(data.toString()) as Stored;
    const next = (seen.last = { ...fields, tick: Number(fields.tick) });
    if (!last || next.tick > last.tick) return;
    if (next.tick < last.tick || (last.state === 'done' && next.state !== 'done')) {
      world.fail(CHECK, `the record went from ${JSON.stringify(last)} to ${data}`);
    }
  });
  return seen;
}

/** Replicas whose clocks differ, so that each tick comes several times and out of order. */
export const once: Workload = (stage) => {
  const { world } = stage;
  const { dice } = world;
  const mode = dice.pick(['at-most-once', 'at-least-once'] as const);
  const record = followRecord(world);
  const [started, completed] = [new Set<number>(), new Set<number>()];
  const fail = (detail: string): void => void (record.wiped || world.fail(CHECK, detail));
  let [clock, calls] = [0, 0];
  stage.residue++;
  stage.repeat(dice.between(3, 5), async (host) => {
    const tick = dice.oneIn(3) ? ++clock : clock - Number(dice.oneIn(4));
    const id = `${host.name} call ${++calls}`;
    const job = async (lease: Lease): Promise<void> => {
      world.note('ticks run', host, `${tick}`);
      if (started.has(tick)) world.note('ticks taken over', host);
      if (started.has(tick) && mode === 'at-most-once') fail(`${id} runs ${tick} again`);
      // A holder whose node was taken by hand may not know yet.
      if (!world.seized.has(lease.path) && record.last?.id !== id) {
        fail(`${id} runs ${tick}, and the record is ${JSON.stringify(record.last)}`);
      }
      started.add(tick);
      const letGo = stage.ledger.grant(host, { resource: PATH, kind: 'exclusive' }, lease);
      await stage.dwell(host);
      letGo();
      if (dice.oneIn(4)) throw FAILED;
      if (lease.held) completed.add(tick);
    };
    const run = (options: WaitOptions): Promise<RunResult<void> | undefined> =>
      new Once(host.client, PATH, { mode, id })
        .run(tick, job, options)
        .catch((error: unknown) => (error === FAILED ? undefined : Promise.reject(error)));
    // A timeout bounds only the wait, which the stage cannot tell from the job.
    const options = { signal: stage.limits(host).signal };
    const ending = await stage.call(host, `run ${tick}`, run, { options, may: ['LOCK_LOST'] });
    if (!ending.ok || ending.value?.ran !== false) return;
    world.note('ticks skipped', host, `${tick}`);
    const { last } = record;
    const taken = mode === 'at-most-once' ? last?.id !== id : completed.has(tick);
    if (!last || last.tick < tick || (last.tick === tick && !taken)) {
      fail(`${id} skips ${tick}, and the record is ${JSON.stringify(last)}`);
    }
  });
};
