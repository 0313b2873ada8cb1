import type { Settings } from '../settings';
import { Backlog, type LinkFailure, Pending } from './backlog';
import { Batch, type Sender } from './batch';
import { ephemeralBytes } from './ephemerals';
import type { ServerFeatures } from './features';
import { type Ask, Recount } from './recount';
import type { Session } from './session';

/** More would put a heartbeat behind too many replies. The rest wait, in order. */
const MAX_IN_FLIGHT = 1000;
/** Allows for the next answer being slower than the last. */
const MARGIN = 1.25;

/** For this long after a batch has held up a request, it takes this many writes to make another. */
const WARY_FOR = 1000;
const WORTH_A_WAIT = 32;

const WITHDRAWN: LinkFailure = { code: 'TIMEOUT', unsent: true };
const HOPELESS: LinkFailure = {
  ...WITHDRAWN,
  detail:
    'the request was not sent, as so many were ahead of it that no answer could come in time; ' +
    'make fewer calls at once, or allow them longer',
};

/** Decides when each request of a link is sent, and which never are. */
export class Outbox implements Sender {
  readonly inFlight = new Set<Pending>();
  private readonly backlog = new Backlog();
  private readonly recount: Recount;
  /** How long the server took over the last request that came out of the present backlog. */
  private latency = 0;
  private flushDue = false;
  /** When a request last had to wait for a batch. */
  private stalledAt = -Infinity;
  /** The folders of the batches that await their answers. */
  private readonly unsettled = new Set<string>();

  constructor(
    private readonly settings: Settings,
    private readonly session: Session,
    private readonly transmit: (pending: Pending) => void,
    private readonly server: Pick<ServerFeatures, 'has' | 'holding'>,
  ) {
    this.recount = Recount.of(settings, session);
  }

  submit(pending: Pending): void {
    pending.bytes = ephemeralBytes(pending.request);
    const batched = pending.folder !== undefined;
    const free = !this.backlog.first && this.open && this.unsettled.size === 0;
    if (pending.own || (free && !batched && this.recount.admits(pending.bytes))) {
      return this.send(pending);
    }
    this.backlog.push(pending);
    // Lock traffic waits for the end of this turn of the event loop, and for nothing more.
    if (batched || this.inFlight.size === 0) this.flushLater();
  }

  putBack(requests: readonly Pending[]): void {
    for (const pending of requests.toReversed()) this.backlog.unshift(pending);
    this.fail(
      requests.filter(({ withdrawn }) => withdrawn),
      WITHDRAWN,
    );
  }

  /** See `Link.withdrawable`. */
  withdrawable(submit: () => void, endsAt: number): (() => boolean) | undefined {
    const { last } = this.backlog;
    submit();
    if (this.backlog.last === last) return undefined;
    const delayed = this.backlog.after(last);
    for (const pending of delayed) pending.endsAt = endsAt;
    return () => {
      for (const pending of delayed) pending.withdrawn = true;
      return this.fail(delayed, WITHDRAWN);
    };
  }

  /** Frees the place of a request that the server has answered. Call `flush` next. */
  answered(pending: Pending): void {
    this.inFlight.delete(pending);
    if (this.inFlight.size === 0) this.latency = 0;
    else if (pending.delayed) this.latency = this.settings.runtime.now() - pending.sentAt;
    else if (!pending.own) this.latency = 0;
  }

  /** Fails the requests that wait. What their answers send is not among them. */
  shed(failure: LinkFailure): void {
    this.fail(this.backlog.after(undefined), failure);
  }

  /** Sends what waits, as far as there is room. */
  flush(): void {
    while (this.backlog.first && this.open) {
      const pending = this.backlog.first;
      if (this.hopeless(pending)) {
        this.fail([pending], HOPELESS);
      } else if (this.mustWait(pending)) {
        this.stalledAt = this.settings.runtime.now();
        return;
      } else if (this.recount.admits(pending.bytes)) {
        // A batch would hold up the calls behind it, and such waits would add up.
        if (this.backlog.plain === 0) this.sendBatch();
        else this.sendFirst(pending);
      } else if (this.inFlight.size > 0) {
        // The answers may make room: creates can fail, and deletes succeed.
        return;
      } else if (this.recount.due) {
        this.recount.start(this.ask, pending.bytes);
      } else {
        // One in each turn, so that a caller who tries again at once cannot hold up the process.
        this.flushLater();
        return void this.fail([pending], this.session.ephemerals.refusal(pending.request));
      }
    }
  }

  /**
   * Under lasting overload the oldest request is always about to time out. Sending those would
   * keep the server busy with answers that nobody waits for, and no call would succeed.
   */
  private hopeless({ endsAt }: Pending): boolean {
    return endsAt !== Infinity && endsAt < this.settings.runtime.now() + this.latency * MARGIN;
  }

  private readonly ask: Ask = (request, answer) =>
    this.backlog.unshift(new Pending(request, answer as Pending['answer']));

  /** While a request awaits the server's version, later ones wait here, where they can be withdrawn. */
  private get open(): boolean {
    return this.inFlight.size < MAX_IN_FLIGHT && !this.server.holding;
  }

  /** The session's order would not hold, if a part of a batch had to go again behind this. */
  private mustWait({ folder, writesTo }: Pending): boolean {
    if (folder === undefined) return this.unsettled.size > 0;
    return writesTo !== undefined && this.unsettled.has(writesTo);
  }

  private sendFirst(pending: Pending): void {
    this.backlog.remove(pending);
    this.send(pending);
  }

  /** Sends lock traffic from the front, as much as one batch takes. */
  private sendBatch(): void {
    const { backlog, settings } = this;
    const batch = new Batch(this.unsettled, settings.maxRequestSize);
    for (let next = backlog.first; next && this.open; next = backlog.first) {
      const { bytes, writesTo } = next;
      if (this.mustWait(next) || !this.recount.admits(bytes && batch.ephemeralBytes + bytes)) break;
      next.delayed = false;
      // Only a lock's last write joins. Later ones would have to wait for it, and two contenders in
      // one transaction would have the same token.
      if (writesTo !== undefined && backlog.writesTo(writesTo) > 1) this.sendFirst(next);
      else if (batch.add(next)) backlog.remove(next);
      else break;
    }
    const amongCalls = settings.runtime.now() - this.stalledAt < WARY_FOR;
    batch.send(this, amongCalls ? WORTH_A_WAIT : 2, () => this.server.has('multiRead') === true);
  }

  send(pending: Pending): void {
    pending.sentAt = this.settings.runtime.now();
    this.inFlight.add(pending);
    this.session.ephemerals.sent(pending.bytes);
    this.transmit(pending);
  }

  /** Fails those of `requests` that still wait, and says whether any did. */
  private fail(requests: readonly Pending[], failure: LinkFailure): boolean {
    const waiting = requests.filter((pending) => pending.waiting);
    for (const pending of waiting) this.backlog.remove(pending);
    for (const pending of waiting) pending.answer(failure);
    return waiting.length > 0;
  }

  private flushLater(): void {
    if (this.flushDue) return;
    this.flushDue = true;
    this.settings.runtime.defer(() => {
      this.flushDue = false;
      this.flush();
    });
  }
}
