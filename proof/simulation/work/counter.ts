import type { WaitOptions } from '@zk-docent/core';
import { AtomicCounter } from '@zk-docent/recipes';
import type { Workload } from './stage';

/** Only adds, so that an update that is lost cannot make up for one that is doubled. */
export const counter: Workload = (stage) => {
  const { world } = stage;
  const { dice, tree } = world;
  const check = 'the counter adds up';
  const results = new Set<bigint>();
  let confirmed = 0n;
  /** Under way, or ended without a known outcome. */
  let open = 0n;
  world.invariants.push(() => {
    const value = tree.get('/counter')?.data.readBigInt64BE() ?? 0n;
    if (value >= confirmed && value <= confirmed + open) return;
    world.fail(check, `it is ${value}, with ${confirmed} confirmed and ${open} unknown`);
  });
  stage.repeat(dice.between(3, 6), async (host) => {
    const atomic = new AtomicCounter(host.client, '/counter');
    // Mostly equal, since equal data is what makes a lost reply hard to settle.
    const delta = dice.oneIn(4) ? 2n : 1n;
    const floor = confirmed;
    const seen = tree.get('/counter')?.data.readBigInt64BE() ?? 0n;
    const swap = async (options: WaitOptions): Promise<bigint | undefined> =>
      (await atomic.compareAndSet(seen, seen + delta, options)) ? seen + delta : undefined;
    const add = (options: WaitOptions): Promise<bigint> => atomic.add(delta, options);
    open += delta;
    const update = dice.oneIn(4) ? swap : add;
    const ending = await stage.call(host, 'add', update, { may: ['OUTCOME_UNKNOWN'] });
    if (ending.ok || ending.code === 'TIMEOUT') open -= delta;
    if (!ending.ok || ending.value === undefined) return;
    world.note('counter updates', host, `${ending.value}`);
    confirmed += delta;
    if (results.has(ending.value) || ending.value < floor + delta) {
      world.fail(check, `${host.name} was given ${ending.value}, which is not new`);
    }
    results.add(ending.value);
  });
};
