import { type ErrorCode, isZkError, type WaitOptions } from '@zk-docent/core';
import { Journal } from '../checks/journal';
import { Ledger } from '../checks/ledger';
import type { Host } from '../world/host';
import type { World } from '../world/world';

const ABORTED = new Error('aborted by the simulation');

/** What a call may fail with while there are faults. */
const FAULT_CODES: ErrorCode[] = ['CONNECTION_LOSS', 'SESSION_EXPIRED', 'THROTTLED'];

/** Sets some clients to work on one recipe. */
export type Workload = (stage: Stage) => void;

/** How a call ended. */
export type Ending<T> = { ok: true; value: T } | { ok: false; code: ErrorCode | 'ABORTED' };

/** What the workloads share: the clients, the ledger, and ways to make calls that are checked. */
export class Stage {
  readonly ledger: Ledger;
  /** The calls that have not ended. */
  readonly calls = new Set<{ host: Host; what: string }>();
  readonly actors: Promise<void>[] = [];
  /** What to close when the work is done. */
  readonly props: AsyncDisposable[] = [];
  /** How many watches a client that cannot remove one may leave on lasting nodes. */
  residue = 0;
  /** Ephemeral nodes that are meant to last as long as their session. */
  readonly kept = new Set<string>();
  private readonly clingy: boolean;
  #journal: Journal | undefined;

  constructor(
    readonly world: World,
    readonly seats: Host[],
  ) {
    this.ledger = new Ledger(world);
    this.clingy = world.dice.oneIn(3);
  }

  /** Made when first needed, since it looks at every request. */
  get journal(): Journal {
    return (this.#journal ??= new Journal(this.world));
  }

  /** Fails unless `problem` clears up, as it must soon after the faults have stopped. */
  async eventually(check: string, problem: () => string | false): Promise<void> {
    const { world } = this;
    // An old session may have to expire first, and a refused request is repeated after a second.
    const limit = Math.max(world.now, ...world.hosts.map((host) => host.disturbedUntil));
    await world.until(() => !problem() || world.now > limit + world.expiry + 1100);
    const detail = problem();
    if (detail) world.fail(check, detail);
  }

  spawn(work: () => Promise<void>): void {
    const failed = (error: unknown): void => this.world.fail('no stray error', String(error));
    this.actors.push(work().catch(failed));
  }

  /** Has `count` actors take turns until the faults stop. Some share a client. */
  repeat(count: number, turn: (host: Host) => Promise<unknown>): { working: number } {
    const { world, seats } = this;
    const crew = { working: count };
    for (let made = 0; made < count; made++) {
      const seat = world.dice.between(0, seats.length - 1);
      this.spawn(async () => {
        while (!world.calm) {
          const host = seats[seat] as Host;
          await this.pause(host);
          if (!host.closed && !world.calm) await turn(host);
        }
        crew.working--;
      });
    }
    return crew;
  }

  /** Mostly a moment, now and then longer than a session can go unheard. */
  pause({ runtime }: Host): Promise<void> {
    const { dice, sessionTimeout, calm } = this.world;
    if (calm) return runtime.sleep(dice.span(20));
    return runtime.sleep(dice.span(dice.oneIn(4) ? 2 * sessionTimeout : sessionTimeout / 2));
  }

  /** How long something is held. In some runs that often outlasts a session's expiry. */
  async dwell(host: Host): Promise<void> {
    const { world } = this;
    const { dice, sessionTimeout, calm } = world;
    if (calm || !this.clingy || !dice.oneIn(3)) await this.pause(host);
    else await host.runtime.sleep(dice.between(sessionTimeout, 2.5 * sessionTimeout));
    if (world.now < world.holdUntil) await host.runtime.sleep(world.holdUntil - world.now);
  }

  /** No limit, a timeout, a single try, or a signal that may abort. */
  limits(host: Host): WaitOptions {
    const { dice, sessionTimeout, calm } = this.world;
    if (calm || dice.oneIn(2)) return {};
    if (dice.oneIn(2)) return { timeout: dice.oneIn(6) ? 0 : dice.span(2 * sessionTimeout) };
    return { signal: this.signal(host, dice.oneIn(4) ? undefined : dice.span(sessionTimeout)) };
  }

  signal(host: Host, abortAfter: number | undefined): AbortSignal {
    const controller = new AbortController();
    if (abortAfter !== undefined) {
      host.aborts.push(host.runtime.after(abortAfter, () => controller.abort(ABORTED)));
    }
    host.signals.push(controller.signal);
    return controller.signal;
  }

  /** Makes a call, and checks that it keeps its deadline and fails only for a reason. */
  async call<T>(
    host: Host,
    what: string,
    make: (options: WaitOptions) => Promise<T>,
    { options = this.limits(host), may = [] }: { options?: WaitOptions; may?: ErrorCode[] } = {},
  ): Promise<Ending<T>> {
    const { world } = this;
    const call = { host, what };
    const { timeout, signal } = options;
    const began = world.now;
    this.calls.add(call);
    if (world.trace) world.log(host, `calls ${what}, timeout ${timeout}`);
    try {
      return { ok: true, value: await make(options) };
    } catch (error) {
      const code = error === ABORTED ? 'ABORTED' : isZkError(error) ? error.code : 'SERVER_ERROR';
      world.note(`rejected: ${code}`, host, what);
      const expected =
        (code === 'ABORTED' && signal?.aborted) ||
        (code === 'TIMEOUT' && timeout !== undefined) ||
        (timeout === 0 && isZkError(error, ...FAULT_CODES)) ||
        (code === 'CLOSED' && host.closed) ||
        may.some((allowed) => allowed === code);
      if (!expected) world.fail('no stray error', `${what} on ${host.name}: ${String(error)}`);
      return { ok: false, code };
    } finally {
      this.calls.delete(call);
      if (timeout && world.now > Math.max(began + timeout, host.stalledUntil) + 3) {
        world.fail('one deadline', `${what} on ${host.name} outlasted its ${timeout} ms`);
      }
    }
  }

  /** A call under the client's retry policy, which may run out. */
  request<T>(
    host: Host,
    what: string,
    make: (options: WaitOptions) => Promise<T>,
    may: ErrorCode[] = [],
    options?: WaitOptions,
  ): Promise<Ending<T>> {
    return this.call(host, what, make, { options, may: [...FAULT_CODES, ...may] });
  }
}
