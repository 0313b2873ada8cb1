import type { Host } from '../connect-string';
import { type ErrorCode, type Failure, failureError, type ZkError } from '../errors';
import type { Settings } from '../settings';
import { Addresses, label, type Target } from './addresses';
import { Attempt, type Wanted } from './attempt';
import { lookUpGrace, patience, pauseAfter, type Progress } from './dial-timing';
import type { Link } from './link';
import { type Found, LookUps } from './look-ups';
import type { Member } from './members';

/** What to dial for, and who to tell. */
export interface Dial extends Wanted {
  /** The wait before the first attempt. */
  delay: number;
  /** The link is up and has its credentials. This ends the dialling. */
  linked(link: Link): void;
  /** The server does not know the session. This ends the dialling. */
  expired(): void;
  /** Trying again is unlikely to help, though it goes on until cancelled. */
  refused(error: ZkError): void;
}

/** One spell of dialling, from `start` until there is a link or it is cancelled. */
interface Spell extends Pick<Progress, 'rounds' | 'roundsDialled'> {
  readonly dial: Dial;
  readonly startedAt: number;
  firstDialAt: number | undefined;
  dialledThisRound: boolean;
  /** Until then, this round waits for look-ups. */
  patientUntil: number;
  /** The latest attempt, and its address. */
  latest?: { at: string; attempt: Attempt };
  /** Whether a failure on the client's side has been logged as a warning. */
  warned: boolean;
  /** Undoes the step under way. */
  undo?: () => void;
  /** Set while a look-up's end may cut the step short. */
  wake?: (found: Found) => void;
}

const NO_ANSWER: Failure = { code: 'TIMEOUT', detail: 'no answer' };
const OUR_FAULTS: readonly ErrorCode[] = ['AUTH_FAILED', 'BAD_ARGUMENTS'];
const STILL_LOOKING: Failure = { code: 'TIMEOUT', detail: 'the name look-up did not finish' };

/**
 * Dials in rounds until a server takes the session. Each round looks every name up again, and
 * tries every address once. {@link Addresses} decides the order. @internal
 */
export class Dialer {
  private readonly addresses: Addresses;
  private readonly lookUps: LookUps;
  /** The last failure of each name's look-up, and of each address, since dialling began. */
  private readonly unresolved = new Map<string, Failure>();
  private readonly failures = new Map<string, Failure>();
  private spell: Spell | undefined;

  constructor(private readonly settings: Settings) {
    this.addresses = new Addresses(settings.hosts, () => settings.runtime.random());
    this.lookUps = new LookUps(settings, (host, found) => this.lookedUp(host, found));
  }

  /** Each address tried since dialling began, with its last error. */
  get report(): string {
    const lines = this.findings.map(
      ([at, failure]) => `${at} (${failureError(failure, '').message})`,
    );
    return lines.join('; ') || this.addresses.hosts.map((host) => label(host)).join(', ');
  }

  get errors(): ZkError[] {
    return this.findings.map(([, failure]) => failureError(failure, ''));
  }

  /** How many servers are known by name. */
  get names(): number {
    return this.addresses.hosts.length;
  }

  /** The port of the last link. */
  get port(): number {
    return this.addresses.port;
  }

  /** Dials the ensemble's members from now on, as well as the servers that were given. */
  follow(members: readonly Member[]): void {
    // Looked up now, so that a resume need not wait for the resolver.
    for (const host of this.addresses.follow(members)) this.lookUps.ask(host);
  }

  /** The last link's server stopped answering, and may well not answer a dial either. */
  wentSilent(): void {
    this.addresses.wentSilent();
  }

  start(dial: Dial): void {
    this.cancel();
    this.unresolved.clear();
    this.failures.clear();
    this.addresses.newRound();
    const spell: Spell = (this.spell = {
      dial,
      startedAt: this.settings.runtime.now(),
      firstDialAt: undefined,
      rounds: 0,
      roundsDialled: 0,
      dialledThisRound: false,
      patientUntil: 0,
      warned: false,
    });
    if (dial.delay === 0) this.beginRound(spell);
    else this.after(spell, dial.delay, () => this.beginRound(spell));
  }

  cancel(): void {
    const { spell } = this;
    this.spell = undefined;
    if (spell) this.endStep(spell);
  }

  private get findings(): [at: string, failure: Failure][] {
    const failures = new Map(this.failures);
    const latest = this.spell?.latest;
    // An attempt that has only just begun must not hide why the one before it failed.
    if (latest?.attempt.awaiting && failures.get(latest.at) === NO_ANSWER) {
      failures.set(latest.at, latest.attempt.awaiting);
    }
    return [...this.unresolved, ...failures];
  }

  private endStep(spell: Spell): void {
    const { undo } = spell;
    spell.undo = spell.wake = undefined;
    undo?.();
  }

  private after(spell: Spell, delay: number, task: () => void): void {
    const timer = this.settings.runtime.after(delay, task);
    spell.undo = () => timer.cancel();
  }

  private progress({ dial, startedAt, firstDialAt, rounds, roundsDialled }: Spell): Progress {
    const { sessionTimeout, connectTimeout } = this.settings;
    return {
      resuming: dial.session?.timeout,
      sessionTimeout,
      connectTimeout,
      names: this.settings.hosts.length,
      addresses: this.addresses.labels.length,
      rounds,
      roundsDialled,
      lookingUp: (firstDialAt ?? startedAt) - startedAt,
    };
  }

  private beginRound(spell: Spell): void {
    spell.dialledThisRound = false;
    spell.patientUntil = this.settings.runtime.now() + lookUpGrace(this.progress(spell));
    for (const host of this.addresses.due) {
      if (spell.rounds === 0) this.unresolved.set(label(host), STILL_LOOKING);
      this.lookUps.ask(host);
    }
    this.next(spell);
  }

  private lookedUp(host: Host, found: Found): void {
    if (found.addresses) this.addresses.answered(host, found.addresses);
    else this.addresses.unanswered(host);
    if (!this.spell) return;
    // Addresses come and go, and an outage may be long.
    const current = new Set(this.addresses.labels);
    for (const at of this.failures.keys()) if (!current.has(at)) this.failures.delete(at);
    if (found.failure) this.note(this.unresolved, label(host), found.failure);
    else this.unresolved.delete(label(host));
    this.spell?.wake?.(found);
  }

  private next(spell: Spell): void {
    this.endStep(spell);
    // A logger or an observer may have closed the client.
    if (this.spell !== spell) return;
    const grace = spell.patientUntil - this.settings.runtime.now();
    // An old address may be another ensemble's by now, where only a resume is sure to be refused.
    const remembered = spell.dial.session !== undefined;
    const choice = this.addresses.next({ patient: grace > 0, remembered });
    if (choice === 'round over') return this.endRound(spell);
    if (choice !== 'wait') return this.attempt(spell, choice);
    this.after(spell, grace, () => {
      spell.patientUntil = -Infinity;
      this.next(spell);
    });
    spell.wake = () => this.next(spell);
  }

  private endRound(spell: Spell): void {
    spell.rounds++;
    if (spell.dialledThisRound) spell.roundsDialled++;
    this.addresses.newRound();
    const pause = pauseAfter(this.progress(spell), this.settings.runtime.random());
    this.after(spell, pause, () => this.beginRound(spell));
    spell.wake = ({ failure }) => void (failure || this.beginRound(spell));
  }

  private attempt(spell: Spell, target: Target): void {
    const { settings } = this;
    const { dial } = spell;
    const at = label(target, target.address);
    spell.firstDialAt ??= settings.runtime.now();
    spell.dialledThisRound = true;
    // Until it fails in its own way, the report says that nothing came back.
    if (!this.failures.has(at)) this.failures.set(at, NO_ANSWER);

    const failed = (failure: Failure, refusal?: ZkError): void => {
      if (dial.session && failure.code === 'SESSION_EXPIRED') {
        this.cancel();
        return dial.expired();
      }
      this.note(this.failures, at, failure);
      if (refusal) dial.refused(refusal);
      this.next(spell);
    };
    const linked = (link: Link): void => {
      this.cancel();
      this.addresses.linked(target);
      dial.linked(link);
    };
    const attempt = new Attempt(settings, target, dial, { linked, failed });
    const timer = settings.runtime.after(patience(this.progress(spell)), () =>
      failed(attempt.awaiting ?? NO_ANSWER),
    );
    spell.latest = { at, attempt };
    spell.undo = () => {
      timer.cancel();
      attempt.cancel();
    };
    attempt.start(this);
  }

  private note(failures: Map<string, Failure>, at: string, failure: Failure): void {
    failures.set(at, failure);
    const fields = { server: at, code: failure.code, reason: failure.detail };
    // Servers come and go, but a ticket or a certificate needs somebody to see to it.
    const ours = OUR_FAULTS.includes(failure.code) && !failure.final;
    const warn = ours && this.spell?.warned === false;
    if (warn && this.spell) this.spell.warned = true;
    this.settings.log.write(warn ? 'warn' : 'debug', fields, 'could not connect to ZooKeeper');
  }
}
