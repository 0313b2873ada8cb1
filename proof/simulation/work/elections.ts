import type { WaitOptions } from '@zk-docent/core';
import { type Election, LeaderLatch, LeaderSelector, type Term } from '@zk-docent/recipes';
import type { Host } from '../world/host';
import type { Stage, Workload } from './stage';

/** Enters every term in the ledger, by what `isLeader` says. */
function record(stage: Stage, host: Host, election: Election): void {
  let letGo: (() => void) | undefined;
  election.on('elected', ({ token, paths, signal }) => {
    if (letGo) stage.world.fail('one leader', `${host.name} was elected twice in a row`);
    const right = {
      token,
      paths,
      signal,
      get held() {
        return election.isLeader;
      },
    };
    letGo = stage.ledger.grant(host, { resource: election.path, kind: 'leader' }, right);
  });
  election.on('deposed', () => {
    letGo?.();
    letGo = undefined;
  });
}

export const latch: Workload = (stage) => {
  const { dice } = stage.world;
  stage.repeat(dice.between(2, 5), async (host) => {
    const options = { id: host.name, giveUpOnSuspend: dice.oneIn(8) };
    const candidate = new LeaderLatch(host.client, '/latch', options);
    record(stage, host, candidate);
    const started = await stage.call(host, 'start', (limits) => candidate.start(limits));
    while (started.ok) {
      const lead = (limits: WaitOptions): Promise<Term> => candidate.waitForLeadership(limits);
      if (!(await stage.call(host, 'waitForLeadership', lead)).ok) break;
      await stage.dwell(host);
      if (dice.oneIn(2)) break;
      candidate.stepDown();
    }
    await stage.call(host, 'close', () => candidate.close(), { options: {} });
    if (candidate.isLeader) stage.world.fail('one leader', `${host.name} leads after closing`);
    if (candidate.listenerCount('elected') > 1) stage.world.fail('no listener left', 'on a latch');
  });
};

export const selector: Workload = (stage) => {
  const { dice, sessionTimeout } = stage.world;
  stage.repeat(dice.between(2, 4), async (host) => {
    const candidate = new LeaderSelector(host.client, '/selector', { id: host.name });
    record(stage, host, candidate);
    const requeue = dice.oneIn(3);
    const signal = requeue
      ? stage.signal(host, dice.span(2 * sessionTimeout))
      : stage.limits(host).signal;
    const run = (): Promise<void> => candidate.run(() => stage.dwell(host), { requeue, signal });
    await stage.call(host, 'run', run, { options: { signal }, may: ['LOCK_LOST'] });
  });
};
