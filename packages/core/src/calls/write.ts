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
  /** Sends it. Resolves with the last answer, and sends nothing after a failure in doubt. */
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
      // Set before sending, since the deadline may pass while the request is in flight.
      doubt = { session: link.session, floor: 0n };
      const { failure, result } = await plan.send(link);
      if (failure?.inDoubt) {
        doubt.floor = failure.floor ?? 0n;
        throw (lost = call.error(failure));
      }
      doubt = undefined;
      if (failure) throw call.error(failure);
      return result;
    });
  } catch (error) {
    const aborted = call.signal?.aborted && error === call.signal.reason;
    if (!doubt || plan.repeatable || aborted || isZkError(error, 'CLOSED', 'OUTCOME_UNKNOWN')) {
      throw error;
    }
    throw unknown(error);
  }
}
