import { Barrier, DoubleBarrier } from '@zk-docent/recipes';
import type { Host } from '../world/host';
import type { Workload } from './stage';

export const barrier: Workload = (stage) => {
  const { world } = stage;
  const { dice, tree, ensemble } = world;
  const closedBy = (): bigint | undefined => tree.get('/barrier')?.czxid;
  stage.residue++;
  const waiters = stage.repeat(dice.between(2, 3), async (host) => {
    const before = closedBy();
    // A server that lags may not know of it yet, and ZooKeeper lets a client read from that one.
    const known = before !== undefined && before <= ensemble.everywhere;
    const gate = new Barrier(host.client, '/barrier');
    if (!(await stage.call(host, 'wait', (options) => gate.wait(options))).ok) return;
    if (!known) return;
    world.note('barriers passed', host);
    if (closedBy() === before) world.fail('a barrier holds', `${host.name} passed a closed one`);
  });
  stage.repeat(1, (host) => {
    const gate = new Barrier(host.client, '/barrier');
    const action = dice.pick(['set', 'set', 'remove'] as const);
    const may = action === 'remove' ? ['OUTCOME_UNKNOWN' as const] : [];
    return stage.request(host, action, (options) => gate[action](options), may);
  });
  stage.spawn(async () => {
    while (waiters.working > 0) {
      await world.runtime.sleep(world.sessionTimeout / 3);
      if (world.calm && closedBy() !== undefined) tree.delete('/barrier');
    }
  });
};

/** Exactly `size` members go round after round on one path. */
export const doubleBarrier: Workload = (stage) => {
  const { world, seats } = stage;
  const { dice, tree, ensemble } = world;
  const size = dice.between(2, 3);
  const check = 'a double barrier holds';
  const inside = new Set<{ host: Host; session: bigint }>();
  let entering = 0;
  let busy = 0;
  // There a `ready` can arrive so late that it admits a later round, so only the first is checked.
  const lateWrites = ensemble.config.observer || ensemble.config.localSessions;
  /** Whether the server has had enough members at once since it last had none. */
  let underWay = false;
  /** The members in `enter` since whose call no round has been under way. */
  const early = new Set<object>();
  world.invariants.push(() => {
    const members = tree.children('/double').filter((name) => name !== 'ready').length;
    underWay = members >= size || (underWay && (members > 0 || lateWrites));
    if (underWay) early.clear();
  });

  const round = async (host: Host, standIn = false): Promise<void> => {
    const member = new DoubleBarrier(host.client, '/double', { size });
    const self = { host, session: host.client.sessionId };
    const options = standIn ? { timeout: 200 } : stage.limits(host);
    busy++;
    entering++;
    if (!underWay) early.add(self);
    const entered = await stage.call(host, 'enter', (each) => member.enter(each), { options });
    entering--;
    if (entered.ok) {
      world.note('double barriers entered', host);
      if (early.has(self)) world.fail(check, `${host.name} entered with too few members`);
      inside.add(self);
      await stage.pause(host);
      inside.delete(self);
      const others = [...inside];
      const left = await stage.request(host, 'leave', (each) => member.leave(each));
      const tampered = [...world.seized.keys()].some((path) => path.startsWith('/double'));
      for (const other of left.ok && !tampered ? others : []) {
        if (!inside.has(other) || other.host.client.sessionId !== other.session) continue;
        if (!ensemble.foremost.sessions.has(other.session)) continue;
        world.fail(check, `${host.name} left while ${other.host.name} was inside`);
      }
    }
    busy--;
  };

  stage.residue += 2;
  const members = stage.repeat(size, round);
  stage.spawn(async () => {
    // The others may have stopped, so the last round is filled up. A full one gets no help.
    while (members.working > 0) {
      await world.runtime.sleep(world.sessionTimeout / 3);
      if (!world.calm || entering === 0 || entering < busy) continue;
      await Promise.all(
        Array.from({ length: size - entering }, () => round(dice.pick(seats), true)),
      );
    }
  });
};
