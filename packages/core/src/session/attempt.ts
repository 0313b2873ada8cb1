import { type Failure, failureError, isZkError, ZkError } from '../errors';
import type { Settings } from '../settings';
import type { Connection, Handshake } from '../transport';
import type { NodeEvent } from '../znode';
import { label, type Target } from './addresses';
import { Link } from './link';
import { Session } from './session';

/** What an attempt asks of the server. */
export interface Wanted {
  /** The session to resume. Without it a new one is made. */
  session: Session | undefined;
  readOnly: boolean;
  event(link: Link, event: NodeEvent): void;
}

/** How an attempt ends: with one of these, once, unless it is cancelled first. */
export interface Ending {
  /** The link is up and has its credentials. */
  linked(link: Link): void;
  /** With a `refusal`, trying again is unlikely to help. */
  failed(failure: Failure, refusal?: ZkError): void;
}

/** One try at one address: the handshake, and then the credentials. It has no deadline of its own. */
export class Attempt {
  private connection: Connection | undefined;
  private link: Link | undefined;
  private over = false;

  constructor(
    private readonly settings: Settings,
    private readonly target: Target,
    private readonly wanted: Wanted,
    private readonly ending: Ending,
  ) {}

  /** What to blame if time runs out now, unless that is the server. */
  get awaiting(): Failure | undefined {
    return this.over ? undefined : this.connection?.awaiting;
  }

  /** It may fail before it returns. `owner` is the same for every attempt of one client. */
  start(owner: object): void {
    const { transport, runtime, sessionTimeout, sasl } = this.settings;
    const { session, readOnly } = this.wanted;
    const startedAt = runtime.now();
    try {
      const lastZxid = session?.lastZxid ?? 0n;
      const resume = session && { id: session.id, password: session.password };
      this.connection = transport.open(
        { ...this.target, sessionTimeout, session: resume, lastZxid, readOnly, owner, sasl },
        {
          connected: (handshake) => this.connected(handshake, startedAt),
          event: (event) => this.link && this.wanted.event(this.link, event),
          ended: (failure) => this.ended(failure),
        },
      );
    } catch (cause) {
      const detail = `the ${transport.name} transport could not start`;
      const error = isZkError(cause) ? cause : new ZkError('UNSUPPORTED', { detail, cause });
      this.fail({ code: error.code, detail, cause }, error);
    }
  }

  /** Drops the connection, unless it has been handed over as a link. */
  cancel(): void {
    if (this.over) return;
    this.over = true;
    if (this.link) this.link.end({ code: 'CONNECTION_LOSS' });
    else this.connection?.drop();
  }

  private ended(failure: Failure): void {
    if (this.link) this.link.end(failure);
    else this.fail(failure, failure.final ? failureError(failure, 'connect') : undefined);
  }

  private fail(failure: Failure, refusal?: ZkError): void {
    if (this.over) return;
    this.cancel();
    this.ending.failed(failure, refusal);
  }

  private connected(handshake: Handshake, startedAt: number): void {
    const { settings, target } = this;
    const session =
      this.wanted.session ?? new Session(settings.runtime, handshake, settings.maxRequestSize);
    if (handshake.sessionId !== session.id) return this.fail({ code: 'SESSION_EXPIRED' });
    const at = label(target, target.address);
    const link = (this.link = new Link(settings, this.connection as Connection, session, at));
    link.onEnd = (failure) => this.fail(failure);
    session.shookHands(startedAt, handshake.sessionTimeout);
    this.authenticate(link, 0);
  }

  /** Nothing else is sent until every credential is accepted, so nothing can overtake them. */
  private authenticate(link: Link, index: number): void {
    if (this.over) return;
    const request = this.settings.credentials[index];
    if (!request) {
      this.over = true;
      return this.ending.linked(link);
    }
    link.send(request, (failure) => {
      if (failure) this.fail(failure, failureError(failure, 'connect'));
      else this.authenticate(link, index + 1);
    });
  }
}
