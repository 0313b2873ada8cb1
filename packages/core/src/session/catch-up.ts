import { Acl } from '../acl';
import type { ErrorCode } from '../errors';
import { Retry } from '../retry';
import type { Timer } from '../runtime';
import type { Request } from '../transport';
import type { NodeData } from '../znode';
import type { Answer, Link } from './link';
import { mayHaveObservers, MEMBERS } from './observers';
import type { Session } from './session';

/**
 * A write that always fails, as clients have no nodes under /zookeeper. It needs no permission, and
 * its failure is committed by a quorum, behind all that the leader had accepted before.
 */
export const BARRIER = {
  op: 'setAcl',
  path: '/zookeeper/docent-barrier',
  acl: Acl.open(),
  version: 0,
} as const;

export const SYNC = { op: 'sync', path: '/' } as const;
/** The leader's answers to the barrier. */
const PASSED: readonly ErrorCode[] = ['NO_NODE', 'BAD_VERSION'];
const LONGEST_PAUSE = 500;

/**
 * What a new link must make sure of before it is used.
 * - `reads`: its server is not behind the last one.
 * - `quorum`: also that its leader still has a quorum.
 * - `writes`: also whether a write that went unanswered can still arrive.
 */
export type Concern = 'reads' | 'quorum' | 'writes';

/** Whether the ensemble has changed since the session's write went unanswered. */
function reconfigured({ unsettled, settledTo }: Session, { stat }: NodeData): boolean {
  // The zxid of an ensemble's first configuration is that of an epoch's start.
  return unsettled && stat.mzxid > settledTo && BigInt.asUintN(32, stat.mzxid) !== 0n;
}

/**
 * Calls `done` once the leader has answered on `link`, unless the link ends first. Nothing else may
 * be sent meanwhile: a server that throttles the barrier would answer it from what it has.
 */
export function catchUp(link: Link, concern: Concern, done: () => void): Timer {
  const { runtime } = link.settings;
  const timers = new Set<Timer>();
  let open = 0;

  /** Each request is repeated alone: behind the other, it could be throttled every time. */
  const insist = <R extends Request>(request: R, answer: Answer<R>, pause = 10): void => {
    open++;
    link.sendOwn(request, (failure, result) => {
      // After `AUTH_FAILED` the link ends by itself.
      if (link.failure || failure?.code === 'AUTH_FAILED') return;
      if (failure && Retry.codes.includes(failure.code)) {
        const timer = runtime.after(pause, () => {
          timers.delete(timer);
          open--;
          insist(request, answer, Math.min(pause * 2, LONGEST_PAUSE));
        });
        return void timers.add(timer);
      }
      answer(failure, result);
      if (--open === 0 && !link.failure) done();
    });
  };

  insist(concern === 'reads' ? SYNC : BARRIER, (failure) => {
    if (failure && !PASSED.includes(failure.code)) link.end(failure);
  });
  if (concern === 'writes') {
    insist(MEMBERS, (failure, members) => {
      const { session } = link;
      // One that has changed may have had observers then.
      session.relayed ||=
        mayHaveObservers(failure, members) || (!failure && reconfigured(session, members));
    });
  }
  return { cancel: () => timers.forEach((timer) => timer.cancel()) };
}
