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

/**
 * Which requests of one connection the leader has counted as signs of life.
 *
 * A write that a follower forwards is none. The follower names its clients only in its answer to
 * the leader's ping, which comes every half tick, and either may be held up. So it takes two steps:
 * a reply from the leader shows that a ping has come and been answered, and a commit that is sent
 * after that reply shows that the answer has arrived.
 */
export class Reports {
  /** The requests that the follower has seen, and those that it has told the leader of. */
  private readonly seen: Sign[] = [];
  private readonly told: Sign[] = [];

  /** `heard`: when the last request was sent that the leader is known to have counted. */
  constructor(public heard: number) {}

  /** What `heard` would be after one more commit. */
  get passedOn(): number {
    return this.told.at(-1)?.sentAt ?? this.heard;
  }

  note(sentAt: number, repliedAt: number): void {
    if (this.seen.at(-1)?.by !== repliedAt) add(this.seen, { sentAt, by: repliedAt });
  }

  /** By `now`, the follower has answered a ping that the leader sent after `pingedAfter`. */
  echoed(pingedAfter: number, now: number): void {
    const sign = takeUpTo(this.seen, pingedAfter);
    if (sign) add(this.told, { sentAt: sign.sentAt, by: now });
  }

  committed(sentAt: number): void {
    this.heard = takeUpTo(this.told, sentAt)?.sentAt ?? this.heard;
  }
}
