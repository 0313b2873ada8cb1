import type { NodeEvent, Stat } from '../znode';

/** What a watch follows: a node's existence and data, or its list of children. @internal */
export type WatchKind = 'data' | 'children';

/** The events that lead from one sight of a node to a later one. Null is a missing node. */
export function changesBetween(
  kind: WatchKind,
  before: Stat | null,
  after: Stat | null,
): NodeEvent['type'][] {
  if (!before) return after ? ['created'] : [];
  if (!after) return ['deleted'];
  if (before.czxid !== after.czxid) return ['deleted', 'created'];
  if (kind === 'data') return before.mzxid === after.mzxid ? [] : ['changed'];
  return before.pzxid === after.pzxid ? [] : ['children'];
}

/** Whether an event on a node uses up a one-shot watch of this kind on it. */
export function fires(kind: WatchKind, type: NodeEvent['type']): boolean {
  return type === 'deleted' || (type === 'children') === (kind === 'children');
}
