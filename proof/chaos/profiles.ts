import type { EnsembleOptions } from 'zk-docent/testing';
import { SERVER_FAULTS, type ServerFault } from './plan';

/** How the servers of a run are set up, and what is done to them. */
export interface Profile {
  servers: EnsembleOptions;
  /** What Docent's workers ask for. Without it, they give no options at all. */
  asks?: { sessionTimeout: number };
  /** The timing that results, which says how long each fault must last. */
  sessionTimeout: number;
  tickTime: number;
  /** How long a member takes to notice that a peer is silent. */
  syncTime: number;
  faults: readonly ServerFault[];
}

/**
 * Short timeouts, for many faults in little time. A member that is cut off goes on serving for
 * longer than a session lasts, which is harder on a lease than the stock timing.
 */
function quick(servers: EnsembleOptions, faults: readonly ServerFault[] = SERVER_FAULTS): Profile {
  const [sessionTimeout, tickTime, syncLimit] = [3000, 100, 45];
  return {
    servers: { tickTime, config: { syncLimit }, ...servers },
    asks: { sessionTimeout },
    sessionTimeout,
    tickTime,
    syncTime: syncLimit * tickTime,
    faults,
  };
}

export const PROFILES = {
  // Every fault occurs at least once, and with a freeze they would not fit into CI's minute.
  tuned: quick(
    {},
    SERVER_FAULTS.filter((fault) => fault !== 'freeze-server'),
  ),
  stock: {
    servers: { stock: true },
    sessionTimeout: 15_000,
    tickTime: 2000,
    syncTime: 10_000,
    faults: SERVER_FAULTS,
  },
  'local-sessions': quick({ localSessions: true }),
  observers: quick({ observers: 2, observerMasters: true }),
  throttling: quick({ throttle: { maxRequests: 8, maxWait: 100 } }),
} satisfies Record<string, Profile>;

export type ProfileName = keyof typeof PROFILES;
