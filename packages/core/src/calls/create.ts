import { checkType, refuse } from '../arguments';
import type { Core } from '../core';
import { childOf, nameOf, parentOf, underRoot } from '../paths';
import type { Link, LinkFailure } from '../session/link';
import type { CreateRequest, Results } from '../transport';
import type { Data } from '../znode';
import { Call, type CallOptions, type Outcome } from './call';
import { isFinal, neverThere, provenUnapplied, statOf } from './evidence';
import { sendParents } from './parents';
import { checkSize, createRequest, isEphemeral, isSequential, type NodeOptions } from './requests';
import { type Doubt, type Verdict, write } from './write';

/** Options of {@link Client.create}. */
export interface CreateOptions extends NodeOptions, CallOptions {
  /** Makes missing ancestors: persistent ones, or containers, which go once they are empty. */
  parents?: boolean | 'container';
  /**
   * Puts `_c_<uuid>-` before the name, as Curator does, so that the node can be found again after
   * a lost reply. If the call fails, the node is removed in the background. A node that is not
   * ephemeral, and may have been made and deleted meanwhile, gives `OUTCOME_UNKNOWN`.
   */
  protected?: boolean;
}

type Created = Verdict<Results['create']>;

async function sendCreate(
  call: Call,
  link: Link,
  request: CreateRequest,
  parents: boolean | 'container',
): Promise<Outcome<CreateRequest>> {
  let outcome = await call.exchange(link, request);
  const wanted = parents || (link.settings.root !== '' && parentOf(request.path) === '/');
  // A loop, since an empty parent can be reaped or pruned before the child is in it.
  while (wanted && outcome.failure?.code === 'NO_NODE') {
    let refusal: LinkFailure | undefined;
    const mode = parents === 'container' ? parents : 'persistent';
    // A sequential create at `/` names a child of the root, not the root.
    const child = isSequential(request) ? `${request.path}0` : request.path;
    const prepare = (): void => sendParents(link, child, mode, (failure) => (refusal = failure));
    outcome = await call.exchange(link, request, prepare);
    if (refusal && outcome.failure?.code === 'NO_NODE') return { ...outcome, failure: refusal };
  }
  return outcome;
}

async function settleProtected(
  call: Call,
  link: Link,
  request: CreateRequest,
  doubt: Doubt,
): Promise<Created> {
  const parent = parentOf(request.path);
  const listing = await call.exchange(link, { op: 'children', path: parent, watch: false });
  const { failure } = listing;
  // A parent may allow creating but not listing, which is no refusal of the create.
  if (failure?.code === 'NO_AUTH') return 'unknown';
  if (failure && failure.code !== 'NO_NODE') throw call.error(failure);
  const prefix = nameOf(request.path);
  const name = failure ? undefined : listing.result.children.find((c) => c.startsWith(prefix));
  if (name !== undefined) return { result: { path: childOf(parent, name) } };
  // An ephemeral node stands for its owner, who is still here. Another may be a queue's item that
  // has been consumed, and must not come twice.
  if (isEphemeral(request)) return 'not applied';
  if (!isFinal(link, doubt)) return 'unknown';
  return (await neverThere(call, link, request.path, doubt.floor)) ? 'not applied' : 'unknown';
}

async function settlePlain(
  call: Call,
  link: Link,
  request: CreateRequest,
  doubt: Doubt,
): Promise<Created> {
  const { path } = request;
  const { session, floor } = doubt;
  if (isEphemeral(request) && !isSequential(request)) {
    const stat = await statOf(call, link, path);
    if (stat?.ephemeralOwner === session.id) {
      // Still there from the old session, it is neither this session's node nor a conflict.
      if (session !== link.session) throw call.error({ code: 'SESSION_EXPIRED' });
      if (stat.czxid <= floor) return 'not applied';
      // Another call may have made it, and said so.
      const absolute = underRoot(link.settings.root, path);
      if (session.ephemerals.paths.has(absolute)) return 'unknown';
      session.ephemerals.add(absolute);
      return { result: { path } };
    }
    // A late create is refused while the path is taken, by another's node or by our new session's.
    if (session !== link.session || (stat && session.fenced)) return 'not applied';
  }
  if (!isFinal(link, doubt)) return 'unknown';
  if (isEphemeral(request) && session !== link.session) return 'not applied';
  return (await provenUnapplied(call, link, request, doubt)) ? 'not applied' : 'unknown';
}

/** Creates a node, and gives its path. */
export async function create(
  core: Core,
  path: string,
  data: Data,
  options: CreateOptions,
): Promise<string> {
  const call = new Call(core, 'create', path, options);
  const { parents = false, protected: protect = false } = options;
  const plain = createRequest(core.settings, path, data, options);
  checkType('protected', protect, 'boolean');
  if (parents !== 'container' && typeof parents !== 'boolean') {
    refuse("parents must be true, false or 'container'");
  }
  const named = (): CreateRequest => {
    const name = `_c_${core.runtime.uuid()}-${nameOf(path)}`;
    return { ...plain, path: childOf(parentOf(path), name) };
  };
  let request = checkSize(core.settings, protect ? named() : plain);
  let sentOn: Link | undefined;

  try {
    const created = await write<CreateRequest>(call, {
      repeatable: protect,
      async send(link) {
        try {
          return await sendCreate(call, link, request, parents);
        } finally {
          sentOn = call.mayHaveRun ? link : undefined;
        }
      },
      async settle(link, doubt) {
        if (!protect) return settlePlain(call, link, request, doubt);
        if (!isEphemeral(request) || doubt.session === link.session) {
          const verdict = await settleProtected(call, link, request, doubt);
          if (verdict !== 'not applied') return verdict;
          core.sweeper.removeIfLate(request.path, doubt.session);
        } else {
          // The old session's node must not be adopted.
          core.sweeper.removeByPrefix(request.path, doubt.session);
        }
        // A new name keeps the two apart, and one that others saw deleted never comes back.
        request = named();
        return 'not applied';
      },
    });
    return created.path;
  } catch (error) {
    if (protect && sentOn) {
      core.sweeper.removeByPrefix(request.path, isEphemeral(request) ? sentOn.session : undefined);
    }
    throw error;
  }
}
