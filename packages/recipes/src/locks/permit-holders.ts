import { nameOf } from '@zk-docent/core/internal';
import type { Contender } from '../queue/contenders';
import { statedMax, tagOf } from '../queue/names';

/**
 * The permits that are held, of all a semaphore's in their order. The others are those of the waiter
 * at the gate, while there are more than `max`. Where the nodes state a max, it replaces `max`.
 */
export function holdersAmong(
  permits: readonly Contender[],
  atGate: Contender | undefined,
  max: number,
): Contender[] {
  const stated = permits.map(({ path }) => statedMax(nameOf(path))).find(Boolean);
  const waiting = permits.length > (stated ?? max) && atGate ? ofWaiter(permits, atGate) : [];
  const granted = permits.slice(0, stated).filter((permit) => !waiting.includes(permit));
  return granted.map((permit) => ({ ...permit, holding: true }));
}

function ofWaiter(permits: readonly Contender[], gate: Contender): Contender[] {
  const later = permits.filter(
    ({ sessionId, czxid }) => sessionId === gate.sessionId && czxid > gate.czxid,
  );
  const tagged = later.filter(({ path }) => tagOf(nameOf(path)) === tagOf(nameOf(gate.path)));
  // Curator tags nothing, and has one node waiting at a time: the newest.
  return tagged.length > 0 ? tagged : later.filter((permit) => permit === permits.at(-1));
}
