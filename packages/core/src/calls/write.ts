import { isZkError, ZkError } from '../errors';
import type { Link } from '../session/link';
import type { Session } from '../session/session';
import type { Request, Results } from '../transport';
import type { Call, Outcome } from './call';

/** A write whose reply was lost. */
export interface Doubt {
  session: Session;
  /** If the write was applied, its zxid is greater than this. */
  floor: bigint;
}

/** What became of a write in doubt: its result if it was applied. */
export type Verdict<T> = { result: T } | 'not applied' | 'unknown';

/** How to make one write. */
export interface Write<R extends Request> {
  /** Sends it, by `call.exchange`. Resolves with the last answer, and sends nothing after a failure in doubt. */
  send(link: Link): Promise<Outcome<R>>;
  /** Finds out, on a later link, what became of it. */
  settle(link: Link, doubt: Doubt): Promise<Verdict<Results[R['op']]>>;
  /** Whether sending it twice does no harm, so that giving up is no more than a plain failure. */
  repeatable?: boolean;
}

/** Makes a write that is sent again only once it is known not to have been applied. */
export async function write<R extends Request>(
  call: Call,
  plan: Write<R>,
): Promise<Results[R['op']]> {
  let doubt: Doubt | undefined;
  let lost: ZkError | undefined;
  let sending = false;
  const unknown = (cause: unknown): ZkError =>
    new ZkError('OUTCOME_UNKNOWN', { operation: call.operation, path: call.path, cause });

  try {
    return await call.run(async (link) => {
      if (doubt) {
        const verdict = await plan.settle(link, doubt);
        if (verdict === 'unknown') throw unknown(lost);
        doubt = undefined;
        if (verdict !== 'not applied') return verdict.result;
      }
      call.check();
      call.mayHaveRun = false;
      sending = true;
      const { failure, result } = await plan.send(link);
      sending = false;
      if (failure?.inDoubt) {
        doubt = { session: link.session, floor: failure.floor ?? 0n };
        throw (lost = call.error(failure));
      }
      if (failure) throw call.error(failure);
      return result;
    });
  } catch (error) {
    const inDoubt = doubt !== undefined || (sending && call.mayHaveRun);
    // A write that is simply sent again may have been applied the first time.
    if (isZkError(error, 'CLOSED') && (inDoubt || (plan.repeatable && lost))) {
      throw call.closedError(true);
    }
    const aborted = call.signal?.aborted && error === call.signal.reason;
    if (!inDoubt || plan.repeatable || aborted || isZkError(error, 'OUTCOME_UNKNOWN')) throw error;
    throw unknown(error);
  }
}

/** Makes a write that does no harm if it is applied twice. */
export function writeRepeatable<R extends Request>(
  call: Call,
  request: R,
): Promise<Results[R['op']]> {
  return write<R>(call, {
    repeatable: true,
    send: (link) => call.exchange(link, request),
    settle: () => Promise.resolve('not applied'),
  });
}
