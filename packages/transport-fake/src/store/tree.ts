import type { AclEntry, Stat } from '@zk-docent/core';
import { Acl } from '@zk-docent/core';

/** The largest value of the server's 32-bit counters. */
export const INT_MAX = 2 ** 31 - 1;

/** A node as the server keeps it. */
export interface Znode {
  readonly path: string;
  data: Buffer;
  acl: readonly AclEntry[];
  readonly czxid: bigint;
  mzxid: bigint;
  pzxid: bigint;
  readonly ctime: number;
  mtime: number;
  /** When the data was last written, on the clock that never goes back. */
  written: number;
  version: number;
  aversion: number;
  /** How many children were ever created, which is also the next sequence number. */
  sequence: number;
  /** The session that owns an ephemeral node, otherwise `0n`. */
  readonly owner: bigint;
  readonly container: boolean;
  readonly ttl: number | undefined;
  /** Made with the first child, since most nodes are leaves. */
  children: Set<string> | undefined;
}

/** Which transaction is being applied, and when. */
export interface Stamp {
  zxid: bigint;
  wallClock: number;
  now: number;
}

/** The nodes that every server starts with, and that nobody can delete. */
export const BUILT_IN: readonly string[] = [
  '/',
  '/zookeeper',
  '/zookeeper/config',
  '/zookeeper/quota',
];

export const OPEN_ACL: readonly AclEntry[] = Acl.open();

export const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('/')) || '/';
export const childOf = (path: string, name: string): string =>
  path === '/' ? `/${name}` : `${path}/${name}`;
const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export function newNode(
  path: string,
  data: Buffer,
  acl: readonly AclEntry[],
  { zxid, wallClock, now }: Stamp,
  { owner = 0n, container = false, ttl }: { owner?: bigint; container?: boolean; ttl?: number },
): Znode {
  return {
    path,
    data,
    acl,
    czxid: zxid,
    mzxid: zxid,
    pzxid: zxid,
    ctime: wallClock,
    mtime: wallClock,
    written: now,
    version: 0,
    aversion: 0,
    sequence: 0,
    owner,
    container,
    ttl,
    children: undefined,
  };
}

/** A node's metadata as clients see it. */
export function statOf(node: Znode): Stat {
  const numChildren = node.children?.size ?? 0;
  return {
    czxid: node.czxid,
    mzxid: node.mzxid,
    pzxid: node.pzxid,
    ctime: node.ctime,
    mtime: node.mtime,
    version: node.version,
    // The server stores only the creations, and works out the deletions from who is left.
    cversion: (node.sequence * 2 - numChildren) | 0,
    aversion: node.aversion,
    ephemeralOwner: node.owner,
    dataLength: node.data.length,
    numChildren,
  };
}

/** The nodes and their indexes. It checks nothing and notifies nobody. */
export class Tree {
  readonly nodes = new Map<string, Znode>();
  /** The containers and TTL nodes that have no children. */
  readonly reapable = new Set<Znode>();
  private readonly ephemerals = new Map<bigint, Set<Znode>>();

  constructor() {
    const genesis = { zxid: 0n, wallClock: 0, now: 0 };
    for (const path of BUILT_IN) {
      const config = path === '/zookeeper/config';
      const node = newNode(path, Buffer.alloc(0), config ? Acl.readOnly() : OPEN_ACL, genesis, {});
      if (config) node.aversion = -1;
      if (path === '/') this.nodes.set(path, node);
      else this.insert(node);
    }
  }

  /** The parent of a node that is, or is about to be, in the tree. */
  parent(node: Znode): Znode {
    return this.nodes.get(parentOf(node.path))!;
  }

  ownedBy(session: bigint): Znode[] {
    return [...(this.ephemerals.get(session) ?? [])];
  }

  insert(node: Znode): void {
    const parent = this.parent(node);
    (parent.children ??= new Set()).add(nameOf(node.path));
    this.nodes.set(node.path, node);
    this.reapable.delete(parent);
    this.noteIfReapable(node);
    if (node.owner === 0n) return;
    this.ephemerals.set(
      node.owner,
      (this.ephemerals.get(node.owner) ?? new Set<Znode>()).add(node),
    );
  }

  remove(node: Znode): void {
    const parent = this.parent(node);
    parent.children?.delete(nameOf(node.path));
    this.nodes.delete(node.path);
    this.reapable.delete(node);
    this.noteIfReapable(parent);
    const owned = this.ephemerals.get(node.owner);
    if (owned?.delete(node) && owned.size === 0) this.ephemerals.delete(node.owner);
  }

  private noteIfReapable(node: Znode): void {
    if ((node.container || node.ttl !== undefined) && !node.children?.size) this.reapable.add(node);
  }
}
