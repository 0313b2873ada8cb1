import { checkAcl } from '../acl';
import { checkType, checkVersion, refuse, toBuffer } from '../arguments';
import { isZkError } from '../errors';
import type { Core } from '../core';
import { checkPath } from '../paths';
import { Retry } from '../retry';
import type { Link } from '../session/link';
import type { AclEntry, Data, Stat } from '../znode';
import { Call, type CallOptions, type Outcome } from './call';
import { isFinal, provenUnapplied, statOf } from './evidence';
import { checkSize } from './requests';
import { write, writeRepeatable } from './write';

/** Options of a write that can be conditional. */
export interface VersionOptions extends CallOptions {
  /** Fails with `BAD_VERSION` unless the node is at this version. */
  version?: number;
}

/** Options of {@link Client.delete}. */
export interface DeleteOptions extends VersionOptions {
  /**
   * If the call gives up for want of a connection or of time, or is aborted, it still rejects, but
   * the delete goes on in the background until it is answered or the client closes.
   */
  guaranteed?: boolean;
}

export async function set(
  core: Core,
  path: string,
  data: Data,
  options: VersionOptions,
): Promise<Stat> {
  const call = new Call(core, 'set', checkPath(path, 'set'), options);
  const version = checkVersion(options.version);
  const request = checkSize(core.settings, { op: 'set', path, data: toBuffer(data), version });
  if (version === -1) return writeRepeatable(call, request);
  return write<typeof request>(call, {
    send: (link) => call.exchange(link, request),
    async settle(link, doubt) {
      if (!isFinal(link, doubt)) return 'unknown';
      if (await provenUnapplied(call, link, request, doubt)) return 'not applied';
      // Other data at the next version is another client's write. Equal data proves nothing.
      const node = await call.find(link, { op: 'get', path, watch: false });
      const next = node?.stat.version === ((version + 1) | 0) && node.stat.czxid <= doubt.floor;
      return next && !node.data.equals(request.data) ? 'not applied' : 'unknown';
    },
  });
}

export async function remove(core: Core, path: string, options: DeleteOptions): Promise<void> {
  const call = new Call(core, 'delete', checkPath(path, 'delete'), options);
  const version = checkVersion(options.version);
  const guaranteed = checkType('guaranteed', options.guaranteed ?? false, 'boolean');
  const request = checkSize(core.settings, { op: 'delete', path, version });
  if (path === '/' && !core.settings.root) refuse('the root cannot be deleted');
  call.check();
  let repeated = false;
  let latest: Promise<Outcome<typeof request>> | undefined;
  // Not withdrawn when the call ends: it must keep its place before a later create of the path.
  const sendForGood = (link: Link): Promise<Outcome<typeof request>> => {
    const sent = (latest = new Promise<Outcome<typeof request>>((resolve) => {
      link.send(request, (failure, result) => resolve({ failure, result }));
    }));
    call.mayHaveRun = true;
    return call.race((done) => void sent.then(done));
  };
  try {
    await write<typeof request>(call, {
      repeatable: version === -1,
      async send(link) {
        const outcome = await (guaranteed ? sendForGood(link) : call.exchange(link, request));
        const gone = repeated && outcome.failure?.code === 'NO_NODE';
        return gone ? { failure: undefined, result: undefined } : outcome;
      },
      async settle(link, doubt) {
        repeated = version === -1;
        if (repeated) return 'not applied';
        const proven = isFinal(link, doubt) && (await provenUnapplied(call, link, request, doubt));
        return proven ? 'not applied' : 'unknown';
      },
    });
  } catch (error) {
    const unanswered = isZkError(error, ...Retry.codes, 'TIMEOUT', 'OUTCOME_UNKNOWN');
    if (guaranteed && (unanswered || call.signal?.aborted)) {
      // The last try may be in flight or in doubt, and a blind repeat could hit the path's next node.
      const job = { path, version };
      if (latest) void latest.then(({ failure }) => core.sweeper.answered(job, failure));
      else core.sweeper.remove(job);
    }
    throw error;
  }
}

export async function setAcl(
  core: Core,
  path: string,
  acl: readonly AclEntry[],
  options: VersionOptions,
): Promise<void> {
  const call = new Call(core, 'setAcl', checkPath(path, 'setAcl'), options);
  const version = checkVersion(options.version);
  const request = checkSize(core.settings, { op: 'setAcl', path, acl: checkAcl(acl), version });
  if (version === -1) return writeRepeatable(call, request);
  await write<typeof request>(call, {
    send: (link) => call.exchange(link, request),
    async settle(link, doubt) {
      const stat = isFinal(link, doubt) ? await statOf(call, link, path) : null;
      // An ACL leaves no zxid behind, so only its version can tell, if the node is the same one.
      return stat?.aversion === version && stat.czxid <= doubt.floor ? 'not applied' : 'unknown';
    },
  });
}
