import type { Failure } from '../errors';
import { lacking, type Settings } from '../settings';
import type { Connection, Reply, Request, Results } from '../transport';

/** The operations that not every supported server knows, and the release that brought each. */
const SINCE = { addWatch: [3, 6], multiRead: [3, 6], whoAmI: [3, 7] } as const;

/** @internal */
export type Feature = keyof typeof SINCE;

const LONGEST_ASKING = 10_000;
/** For how long new connections to an address go by its refusal. Its server may be upgraded. */
const REFUSAL_LIFE = 600_000;
const PING = { op: 'ping' } as const;

/**
 * Travels through the client as a request, and reaches the transport as a call of its `whoAmI`.
 * It is no member of `Request`, which transports may switch over exhaustively. @internal
 */
export const WHO_AM_I = { op: 'whoAmI' } as unknown as Request;

const UNTOLD: Failure = {
  code: 'UNSUPPORTED',
  detail:
    'the server does not tell its version, and one before 3.7 would hang up on whoAmI; ' +
    'check that no proxy or maxClientCnxns stops a second connection, which asks it with srvr',
};

/** Passing, so that the call is tried again. */
const NOT_YET_TOLD: Failure = {
  code: 'OPERATION_TIMEOUT',
  detail: 'the server is slow to tell its version, which whoAmI needs first; try again',
};

/** For each client, when `${address} ${feature}` was last refused. */
const refusals = new WeakMap<Settings, Map<string, number>>();

const isFeature = (op: string): op is Feature => Object.hasOwn(SINCE, op);

/** Whether a server of this version knows `feature`. Undefined if that is no version. */
export function knows(version: string | undefined, feature: Feature): boolean | undefined {
  const [, major, minor] = /^(\d+)\.(\d+)/.exec(version ?? '') ?? [];
  if (major === undefined) return undefined;
  return (Number(major) - SINCE[feature][0] || Number(minor) - SINCE[feature][1]) >= 0;
}

/**
 * A connection that knows what its server can do, and sends it nothing else: a server hangs up on
 * an unknown operation, which leaves the writes beside it in doubt. The version is asked when first
 * needed, and for each connection anew, as an ensemble is upgraded a member at a time. @internal
 */
export class ServerFeatures implements Connection {
  private phase: 'unasked' | 'asking' | 'asked' = 'unasked';
  private version: string | undefined;
  private answered = false;
  private stopAsking: (() => void) | undefined;
  private readonly waiting: (() => void)[] = [];
  /** Whether a request awaits the version. Later ones wait behind it, to keep their order. */
  holding = false;
  private readonly openedAt: number;

  constructor(
    private readonly settings: Settings,
    private readonly connection: Connection,
    private readonly address: string,
    private readonly sessionTimeout: number,
  ) {
    this.openedAt = settings.runtime.now();
  }

  get lastZxid(): bigint {
    return this.connection.lastZxid;
  }

  /** Whether the server knows `feature`. Undefined until it has said, and if it does not say. */
  has(feature: Feature): boolean | undefined {
    this.ask();
    const refusedAt = refusals.get(this.settings)?.get(`${this.address} ${feature}`) ?? -Infinity;
    if (this.openedAt - refusedAt < REFUSAL_LIFE) return false;
    return knows(this.version, feature);
  }

  /** Calls `task` once the wait for the version is over, which may be now, unless the connection ends first. */
  whenKnown(task: () => void): void {
    this.ask();
    if (this.phase === 'asked') task();
    else this.waiting.push(task);
  }

  send<R extends Request>(request: R, reply: Reply<R>): void {
    const { op } = request;
    // A client that closes has less patience than this, and what is held may as well stay unsent.
    if (this.holding && op !== 'closeSession') this.waiting.push(() => this.send(request, reply));
    else if (isFeature(op)) this.sendIfKnown(op, request, reply);
    else this.connection.send(request, reply);
  }

  drop(): void {
    this.stopAsking?.();
    this.phase = 'asking';
    this.waiting.length = 0;
    this.connection.drop();
  }

  private sendIfKnown<R extends Request>(feature: Feature, request: R, reply: Reply<R>): void {
    const refusal = this.refusal(feature);
    if (refusal) {
      // The ping keeps the request's place, so that answers stay in order and come from the server.
      return this.connection.send(PING, () => reply(refusal));
    }
    if (this.phase === 'asking') {
      this.holding = true;
      return void this.waiting.push(() => this.send(request, reply));
    }
    // A server may not say, or another may have answered for it behind a load balancer.
    const answered = (failure: Failure | undefined, result?: unknown): void => {
      if (failure?.code === 'UNSUPPORTED') this.refused(feature);
      reply(failure, result as Results[R['op']]);
    };
    if (feature === 'whoAmI') this.connection.whoAmI?.(answered);
    else this.connection.send(request, answered);
  }

  /** Why a request for `feature` must not be sent, as far as is known by now. */
  private refusal(feature: Feature): Failure | undefined {
    if (feature === 'whoAmI' && !this.connection.whoAmI) {
      return { code: 'UNSUPPORTED', detail: lacking(this.settings.transport, 'whoAmI') };
    }
    const known = this.has(feature);
    if (known === false) return tooOld(feature);
    // A watch is worth the risk of a hang-up. A question is not.
    if (feature !== 'whoAmI' || known || this.phase !== 'asked') return undefined;
    return this.answered ? UNTOLD : NOT_YET_TOLD;
  }

  private refused(feature: Feature): void {
    const known = refusals.get(this.settings) ?? new Map<string, number>();
    refusals.set(this.settings, known);
    known.set(`${this.address} ${feature}`, this.settings.runtime.now());
  }

  private ask(): void {
    if (this.phase !== 'unasked') return;
    this.phase = 'asking';
    const cancel = this.connection.askVersion?.((version) => this.learn(version));
    if (!cancel) return this.learn(undefined);
    // Heartbeats may be held too, so the wait stays well within what they allow for.
    const patience = Math.min(this.sessionTimeout / 12, LONGEST_ASKING);
    // The question stays open after that, as a late answer still serves later requests.
    const timer = this.settings.runtime.after(patience, () => this.goOn());
    this.stopAsking = () => {
      timer.cancel();
      cancel();
    };
  }

  private learn(version: string | undefined): void {
    this.stopAsking?.();
    this.version = version;
    this.answered = true;
    this.goOn();
  }

  private goOn(): void {
    this.phase = 'asked';
    this.holding = false;
    for (const task of this.waiting.splice(0)) task();
  }
}

function tooOld(feature: Feature): Failure {
  const detail = `the server does not know ${feature}, which needs ZooKeeper ${SINCE[feature].join('.')} or later`;
  return { code: 'UNSUPPORTED', detail };
}
