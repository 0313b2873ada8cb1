import { Acl } from '../acl';
import type { Failure } from '../errors';
import { Retry } from '../retry';
import type { Timer } from '../runtime';
import type { Link } from './link';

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

const SYNC = { op: 'sync', path: '/' } as const;
const MEMBERS = { op: 'get', path: '/zookeeper/config', watch: false } as const;
const LONGEST_PAUSE = 500;

/**
 * What a new link must make sure of before it is used.
 * - `reads`: its server is not behind the last one.
 * - `leases`: also that its leader still has a quorum.
 * - `writes`: also whether a write that went unanswered can still arrive.
 */
export type Concern = 'reads' | 'leases' | 'writes';

const passing = (failure: Failure | undefined): boolean =>
  failure !== undefined && Retry.codes.includes(failure.code);

/**
 * Calls `done` once the leader has answered on `link`, unless the link ends first. Nothing else may
 * be sent meanwhile: a server that throttles the barrier would answer it from what it has.
 */
export function catchUp(link: Link, concern: Concern, done: () => void): Timer {
  const { runtime } = link.settings;
  let timer: Timer | undefined;

  const attempt = (pause: number): void => {
    let refusal: Failure | undefined;
    const conclude = (): void => {
      if (link.failure) return;
      if (!refusal) return done();
      if (!passing(refusal)) return link.end(refusal);
      timer = runtime.after(pause, () => attempt(Math.min(pause * 2, LONGEST_PAUSE)));
    };
    link.sendOwn(concern === 'reads' ? SYNC : BARRIER, (failure) => {
      if (failure?.code !== 'NO_NODE' && failure?.code !== 'BAD_VERSION') refusal = failure;
      if (concern !== 'writes') conclude();
    });
    if (concern !== 'writes') return;
    link.sendOwn(MEMBERS, (failure, members) => {
      if (passing(failure)) refusal ??= failure;
      // Whether observers go through a follower is not on show, so any observer might.
      else if (failure ? failure.code !== 'NO_NODE' : members.data.includes(':observer')) {
        link.session.relayed = true;
      }
      conclude();
    });
  };

  attempt(10);
  return { cancel: () => timer?.cancel() };
}
