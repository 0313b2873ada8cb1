/** How the servers are set up. */
export interface Config {
  /** One is a standalone server. */
  voters: number;
  /** Whether there is an observer, which learns from a follower as with `observerMasterPort`. */
  observer: boolean;
  /** What the servers agree to, for every session. */
  sessionTimeout: number;
  tickTime: number;
  /** `localSessionsEnabled` and `localSessionsUpgradingEnabled`. */
  localSessions: boolean;
  /** `enableEagerACLCheck`. */
  eagerAcl: boolean;
  /** ZooKeeper 3.5, which refuses the operations that came later and hangs up. */
  old: boolean;
  /** `znode.container.checkIntervalMs`. */
  reapInterval: number;
  /** The longest that a message between two servers takes when nothing is wrong. */
  latency: number;
}

/** As in zoo_sample.cfg: for how many ticks a leader and a follower bear each other's silence. */
export const SYNC_LIMIT = 5;

/** Docent's default session timeout, in ticks of zoo_sample.cfg. */
export const STOCK_TICKS = 15_000 / 2000;

/** What `/zookeeper/config` holds. */
export function members({ voters, observer }: Config): Buffer {
  const roles = [...Array<string>(voters).fill('participant'), ...(observer ? ['observer'] : [])];
  const lines = roles.map((role, index) => `server.${index + 1}=s${index + 1}:2888:3888:${role}`);
  return Buffer.from(voters === 1 ? '' : [...lines, 'version=0'].join('\n'));
}
