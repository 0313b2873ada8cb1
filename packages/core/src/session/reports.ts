/** A request that was sent at `sentAt`, and had reached some stage by `by`. */
interface Sign {
  readonly sentAt: number;
  readonly by: number;
}

/** At one for each tick of the heartbeat, so many reach back further than is ever needed. */
const KEPT = 8;

function add(signs: Sign[], sign: Sign): void {
  if (signs.push(sign) > KEPT) signs.shift();
}

/** Takes out the signs that had reached their stage by `time`, and gives the latest. */
function takeUpTo(signs: Sign[], time: number): Sign | undefined {
  let latest: Sign | undefined;
  while (signs[0] && signs[0].by <= time) latest = signs.shift();
  return latest;
}

/** Moves the latest sign that had reached one stage by `time` to the next, as of `now`. */
function advance(from: Sign[], to: Sign[], time: number, now: number): void {
  const sign = takeUpTo(from, time);
  if (sign) add(to, { sentAt: sign.sentAt, by: now });
}

/**
 * Which requests of one connection the leader has counted as signs of life.
 *
 * A write that a follower forwards is none. The follower names its clients only in its answer to
 * the leader's ping, which comes every half tick, and either may be held up. So it takes two steps:
 * a reply from the leader shows that a ping has come and been answered, and a commit that is sent
 * after that reply shows that the answer has arrived.
 *
 * An observer may report to a follower in the same way, and then both steps are taken twice.
 */
export class Reports {
  /** Whether the server may be such an observer. Nothing is proved until that is known. */
  indirect: boolean | undefined;

  /** The requests that the client's server has seen. */
  private readonly seen: Sign[] = [];
  /** Those that an observer has told its follower of, and those that the follower has heard of. */
  private readonly leftObserver: Sign[] = [];
  private readonly atFollower: Sign[] = [];
  /** Those that the follower has told the leader of. */
  private readonly told: Sign[] = [];

  /** `heard`: when the last request was sent that the leader is known to have counted. */
  constructor(
    public heard: number,
    private readonly timeout: number,
  ) {}

  /** What `heard` would be after one more commit. */
  get passedOn(): number {
    return this.told.at(-1)?.sentAt ?? this.heard;
  }

  note(sentAt: number, repliedAt: number): void {
    if (this.seen.at(-1)?.by !== repliedAt) add(this.seen, { sentAt, by: repliedAt });
  }

  /**
   * A request that was sent at `sentAt` has been to the leader, and was back by `now`. Half a tick
   * is at most a quarter of the timeout, and is taken to be an eighth where reports take two hops.
   * Those two eighths also cover a server that turns out to report to the leader itself.
   */
  echoed(sentAt: number, now: number): void {
    if (this.indirect === undefined) return;
    if (!this.indirect) return advance(this.seen, this.told, sentAt - this.timeout / 4, now);
    const pingedAfter = sentAt - this.timeout / 8;
    // From the last stage back, so that one round trip moves no sign twice.
    advance(this.atFollower, this.told, pingedAfter, now);
    advance(this.leftObserver, this.atFollower, sentAt, now);
    advance(this.seen, this.leftObserver, pingedAfter, now);
  }

  committed(sentAt: number): void {
    this.heard = takeUpTo(this.told, sentAt)?.sentAt ?? this.heard;
  }
}
