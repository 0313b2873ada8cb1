import { checkType } from '../arguments';
import type { Core } from '../core';
import { checkPath } from '../paths';
import type { Answer } from '../session/link';
import type { Results } from '../transport';
import type { ReadOp, ReadRequest, WatchListener } from '../watches/watches';
import { Call, type CallOptions } from './call';
import { checkSize } from './requests';

/** Options of a read. */
export interface ReadOptions extends CallOptions {
  /**
   * Called once, at the next change to what was read, also if that happens during an outage or in
   * a later session. A read that fails leaves no watch. `client.unwatch` takes it back.
   */
  watch?: WatchListener;
}

/** Reads a node. If `optional`, a missing one gives null in place of `NO_NODE`. @internal */
export function read<Op extends ReadOp>(
  core: Core,
  op: Op,
  path: string,
  options: ReadOptions,
  optional: boolean,
): Promise<Results[Op] | null> {
  const call = new Call(core, op, checkPath(path, op), options);
  const request = checkSize<ReadRequest>(core.settings, { op, path, watch: false });
  const { watch: listener } = options;
  if (listener !== undefined) checkType('watch', listener, 'function');

  return call.run((link) =>
    call.race((resolve, reject) => {
      let answered = false;
      const answer: Answer<ReadRequest> = (failure, result) => {
        answered = true;
        if (!failure) resolve(result as Results[Op]);
        else if (optional && failure.code === 'NO_NODE') resolve(null);
        else reject(call.error(failure));
      };
      if (!listener) return link.send(request, answer);
      const watch = core.watches.read(link, op, path, { listener, durable: true }, answer);
      return () => void (answered || core.watches.cancel(watch));
    }),
  );
}
