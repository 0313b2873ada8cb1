import { Perms, type ReadPart, type Request, type Results } from '@zk-docent/core';
import { allows, failed, showIdentities, statOf } from '@zk-docent/transport-fake';
import type { Peer, Server } from '@zk-docent/transport-fake';
import { Malformed } from '@zk-docent/transport-wire';
import type { Answer } from './protocol/replies';
import type { Extra, Restore } from './protocol/requests';

const RECONFIG_DISABLED = -123;

/** One request can name a large node thousands of times. */
const LARGEST_JOINT_READ = 64 * 1024 * 1024;

/** Runs a request, and adds what the protocol has but a transport leaves out. */
export function execute(server: Server, peer: Peer, request: Request): Answer {
  const { store } = server;
  switch (request.op) {
    case 'multi':
      return server.turnAway(peer, 'multi') ?? store.multi(request.requests, peer, true);
    case 'multiRead':
      return server.turnAway(peer) ?? readAll(server, peer, request.requests);
    case 'restoreWatches':
      return server.turnAway(peer) ?? restore(server, peer, request);
    case 'setAcl': {
      const outcome = server.execute(peer, request);
      return outcome.failure ? outcome : { result: statOf(store.tree.nodes.get(request.path)!) };
    }
    default:
      return server.execute(peer, request);
  }
}

/** Runs an operation that no transport asks for as a request. */
export function executeExtra(
  { store: { tree, watches } }: Server,
  peer: Peer,
  extra: Exclude<Extra, { op: 'sasl' }>,
): Answer {
  switch (extra.op) {
    case 'whoAmI': {
      const identities = showIdentities(peer.identities);
      return {
        body(out) {
          out.int(identities.length);
          for (const { scheme, id } of identities) {
            out.string(scheme);
            out.string(id);
          }
        },
      };
    }
    case 'checkWatches': {
      const kinds = extra.kind === 'any' ? (['data', 'children'] as const) : [extra.kind];
      const isSet = kinds.some((kind) => watches[kind].pathsOf(peer).has(extra.path));
      return isSet ? {} : failed('NO_WATCHER');
    }
    case 'ephemerals': {
      const paths = tree.ownedBy(peer.sessionId).map(({ path }) => path);
      return { body: (out) => out.strings(paths.filter((path) => path.startsWith(extra.prefix))) };
    }
    case 'descendants': {
      const node = tree.nodes.get(extra.path);
      if (!node) return failed('NO_NODE');
      if (!allows(node.acl, Perms.READ, peer.identities)) return failed('NO_AUTH');
      const prefix = node.path === '/' ? '/' : `${node.path}/`;
      const below = [...tree.nodes.keys()].filter(
        (path) => path !== '/' && path.startsWith(prefix),
      );
      return { body: (out) => out.int(below.length) };
    }
    case 'reconfig':
      return { ...failed('SERVER_ERROR'), error: RECONFIG_DISABLED };
    case 'unknown':
      return failed('UNSUPPORTED');
  }
}

function restore({ store }: Server, peer: Peer, request: Restore): Answer {
  const { persistent = [], recursive = [] } = request;
  store.execute(request, peer);
  for (const path of persistent) store.execute({ op: 'addWatch', path, recursive: false }, peer);
  for (const path of recursive) store.execute({ op: 'addWatch', path, recursive: true }, peer);
  return {};
}

function readAll({ store }: Server, peer: Peer, parts: readonly ReadPart[]): Answer {
  let size = 0;
  const result = parts.map((part) => {
    const read = store.readPart(part, peer);
    size += sizeOf(read.result);
    if (size > LARGEST_JOINT_READ) throw new Malformed('a multiRead asks for too much');
    return read;
  });
  return { result };
}

function sizeOf(read: Results['multiRead'][number]['result']): number {
  if (!read) return 0;
  if ('data' in read) return read.data.length;
  return read.children.reduce((sum, name) => sum + 4 + name.length, 0);
}
