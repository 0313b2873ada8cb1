import type { AclEntry, CreateRequest, ErrorCode, NodeEvent } from '@zk-docent/core';
import { Perms, type Stat, type WriteRequest } from '@zk-docent/core';
import { checkPath } from '@zk-docent/core/internal';
import { allows, type Identities, resolveAcl } from './access';
import { BUILT_IN, INT_MAX, newNode, OPEN_ACL, parentOf, statOf } from './tree';
import type { Stamp, Tree, Znode } from './tree';

/** Who is asking. */
export interface Author {
  readonly sessionId: bigint;
  readonly identities: Identities;
}

/** What one write gives, or the code that it fails with. */
export type Written = { path?: string; stat?: Stat } | ErrorCode;

/** The server keeps a TTL in 40 bits. */
const LONGEST_TTL = 2 ** 40 - 1;

const matches = (expected: number, actual: number): boolean =>
  expected === -1 || expected === actual;

/** Docent sends no bad path, but other clients of a served fake may. */
const hasNoParent = (path: string): boolean => !path.includes('/') || path.includes('\0');

function isPath(path: string): boolean {
  try {
    return checkPath(path) === path;
  } catch {
    return false;
  }
}

/** Java's `%010d`, in which a minus sign takes one of the ten places. */
const tenDigits = (n: number): string =>
  n < 0 ? `-${String(-n).padStart(9, '0')}` : String(n).padStart(10, '0');

/**
 * The writes of one zxid. Each makes its checks in the server's order, which decides the code when
 * several things are wrong, and changes nothing if it fails.
 */
export class Transaction {
  /** What the watches must hear, if the transaction stands. */
  readonly changes: { type: NodeEvent['type']; node: Znode }[] = [];
  private readonly undo: (() => void)[] = [];

  constructor(
    private readonly tree: Tree,
    private readonly stamp: Stamp,
    private readonly hasSasl: boolean,
  ) {}

  write(request: WriteRequest, author: Author): Written {
    if (request.op === 'create') return this.create(request, author);
    if (request.op === 'delete') return this.delete(request.path, request.version, author);
    const node = this.tree.nodes.get(request.path);
    if (!node) return 'NO_NODE';
    const needs = request.op === 'set' ? Perms.WRITE : Perms.READ;
    if (!allows(node.acl, needs, author.identities)) return 'NO_AUTH';
    if (!matches(request.version, node.version)) return 'BAD_VERSION';
    return request.op === 'set' ? this.set(node, request.data) : {};
  }

  /** It cannot be part of a `multi`, so it is never rolled back. */
  setAcl(path: string, acl: readonly AclEntry[], version: number, author: Author): Written {
    const resolved = resolveAcl(acl, author.identities, this.hasSasl);
    if (!resolved) return 'INVALID_ACL';
    const node = this.tree.nodes.get(path);
    if (!node) return 'NO_NODE';
    if (!allows(node.acl, Perms.ADMIN, author.identities)) return 'NO_AUTH';
    if (!matches(version, node.aversion)) return 'BAD_VERSION';
    node.acl = resolved;
    node.aversion = (node.aversion + 1) | 0;
    return {};
  }

  /** Removes a node that has no children, asking nobody's permission. */
  remove(node: Znode): void {
    const parent = this.tree.parent(node);
    const { pzxid } = parent;
    this.tree.remove(node);
    parent.pzxid = this.stamp.zxid;
    this.undo.push(() => {
      this.tree.insert(node);
      parent.pzxid = pzxid;
    });
    this.changes.push({ type: 'deleted', node }, { type: 'children', node: parent });
  }

  rollBack(): void {
    for (const step of this.undo.splice(0).reverse()) step();
    this.changes.length = 0;
  }

  private create(request: CreateRequest, { sessionId, identities }: Author): Written {
    const { mode, ttl } = request;
    if (ttl !== undefined && !(ttl > 0 && ttl <= LONGEST_TTL)) return 'BAD_ARGUMENTS';
    if (hasNoParent(request.path)) return 'BAD_ARGUMENTS';
    const acl = request.acl ? resolveAcl(request.acl, identities, this.hasSasl) : OPEN_ACL;
    if (!acl) return 'INVALID_ACL';
    const parent = this.tree.nodes.get(parentOf(request.path));
    if (!parent) return 'NO_NODE';
    if (!allows(parent.acl, Perms.CREATE, identities)) return 'NO_AUTH';
    const { sequence, pzxid } = parent;
    const path = mode.endsWith('sequential') ? request.path + tenDigits(sequence) : request.path;
    if (!isPath(path)) return 'BAD_ARGUMENTS';
    if (this.tree.nodes.has(path)) return 'NODE_EXISTS';
    if (parent.owner !== 0n) return 'NO_CHILDREN_FOR_EPHEMERALS';

    const node = newNode(path, request.data, acl, this.stamp, {
      owner: mode.startsWith('ephemeral') ? sessionId : 0n,
      container: mode === 'container',
      ttl,
    });
    this.tree.insert(node);
    // The server takes over both values only if the counter grew, so at the top they stick.
    if (sequence < INT_MAX) {
      parent.sequence++;
      parent.pzxid = this.stamp.zxid;
    }
    this.undo.push(() => {
      this.tree.remove(node);
      Object.assign(parent, { sequence, pzxid });
    });
    this.changes.push({ type: 'created', node }, { type: 'children', node: parent });
    return { path, stat: statOf(node) };
  }

  private delete(path: string, version: number, { identities }: Author): Written {
    if (hasNoParent(path) || BUILT_IN.includes(path)) return 'BAD_ARGUMENTS';
    const parent = this.tree.nodes.get(parentOf(path));
    if (!parent) return 'NO_NODE';
    if (!allows(parent.acl, Perms.DELETE, identities)) return 'NO_AUTH';
    const node = this.tree.nodes.get(path);
    if (!node) return 'NO_NODE';
    if (!matches(version, node.version)) return 'BAD_VERSION';
    if (node.children?.size) return 'NOT_EMPTY';
    this.remove(node);
    return {};
  }

  private set(node: Znode, next: Buffer): Written {
    const { data, version, mzxid, mtime, written } = node;
    this.undo.push(() => Object.assign(node, { data, version, mzxid, mtime, written }));
    node.data = next;
    node.version = (version + 1) | 0;
    node.mzxid = this.stamp.zxid;
    node.mtime = this.stamp.wallClock;
    node.written = this.stamp.now;
    this.changes.push({ type: 'changed', node });
    return { stat: statOf(node) };
  }
}
