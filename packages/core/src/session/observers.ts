import type { Failure } from '../errors';
import type { NodeData } from '../znode';
import { CONFIG_PATH } from './members';

export const MEMBERS = { op: 'get', path: CONFIG_PATH, watch: false } as const;

/**
 * Whether, by the answer to `MEMBERS`, some server may reach the leader through a follower. Whether
 * observers do that is not on show, so any observer might. Servers without that node are too old to.
 */
export function mayHaveObservers(failure: Failure | undefined, members: NodeData): boolean {
  return failure ? failure.code !== 'NO_NODE' : members.data.includes(':observer');
}
