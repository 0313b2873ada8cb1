import type { ErrorCode, Failure, ReadPart, Request, RestoreWatchesRequest } from '@zk-docent/core';
import { Perms, type Results, type Runtime, type WriteRequest } from '@zk-docent/core';
import { allows, showAcl } from './access';
import { type Author, Transaction, type Written } from './transaction';
import { statOf, Tree, type Znode } from './tree';
import { type Watcher, Watches } from './watches';

/** The answer to a request. */
export interface Outcome {
  failure?: Failure;
  result?: Results[keyof Results];
  /** The server's number for the failure, where its code stands for several. */
  error?: number;
}

/** The requests that concern nodes and watches, not the session. */
export type StoreRequest = Exclude<Request, { op: 'auth' | 'closeSession' }>;

export const failed = (code: ErrorCode): Outcome => ({ failure: { code } });

/** A server's nodes, watches and zxid, and what each request does to them. */
export class Store {
  readonly tree = new Tree();
  readonly watches = new Watches();
  zxid = 0n;

  constructor(
    private readonly runtime: Runtime,
    /** Hears of every node that a transaction has written, or whose children it has changed. */
    private readonly touched: (node: Znode) => void,
    private readonly hasSasl = false,
  ) {}

  /** Runs `work` under the next zxid, which is used up even if nothing is written. */
  transact<T>(work: (transaction: Transaction) => T): T {
    const stamp = {
      zxid: ++this.zxid,
      wallClock: Math.floor(this.runtime.wallClock()),
      now: this.runtime.now(),
    };
    const transaction = new Transaction(this.tree, stamp, this.hasSasl);
    const result = work(transaction);
    for (const { type, node } of transaction.changes) {
      this.watches.fire({ type, path: node.path }, node.acl);
      this.touched(node);
    }
    return result;
  }

  execute(request: StoreRequest, from: Author & Watcher): Outcome {
    const { data, children } = this.watches;
    switch (request.op) {
      case 'create':
      case 'set':
      case 'delete':
      case 'setAcl':
        return this.write(request, from);
      case 'multi':
        return this.multi(request.requests, from);
      case 'multiRead':
        return { result: request.requests.map((part) => this.readPart(part, from)) };
      case 'exists': {
        // ZooKeeper 3.8.0 checks no ACL here.
        if (request.watch) data.add(request.path, from, 'once');
        const node = this.tree.nodes.get(request.path);
        return node ? { result: statOf(node) } : failed('NO_NODE');
      }
      case 'get':
      case 'children':
      case 'getAcl':
        return this.read(request, from);
      case 'addWatch': {
        const mode = request.recursive ? 'recursive' : 'persistent';
        data.add(request.path, from, mode);
        children.add(request.path, from, mode);
        return {};
      }
      case 'removeWatches': {
        const hadData = request.kind !== 'children' && data.remove(request.path, from);
        const hadChildren = request.kind !== 'data' && children.remove(request.path, from);
        return hadData || hadChildren ? {} : failed('NO_WATCHER');
      }
      case 'restoreWatches':
        this.restore(request, from);
        return {};
      case 'sync':
      case 'ping':
        return {};
    }
  }

  private write(
    request: Extract<Request, { op: 'create' | 'set' | 'delete' | 'setAcl' }>,
    from: Author,
  ): Outcome {
    const written = this.transact((transaction): Written =>
      request.op === 'setAcl'
        ? transaction.setAcl(request.path, request.acl, request.version, from)
        : transaction.write(request, from),
    );
    if (typeof written === 'string') return failed(written);
    const { path, stat } = written;
    return { result: path === undefined ? stat : { path, stat } };
  }

  /** A transport gives the zxid of each create. The protocol has its stat, `asWritten`. */
  multi(requests: readonly WriteRequest[], from: Author, asWritten = false): Outcome {
    return this.transact((transaction) => {
      const result: Results['multi'] = [];
      for (const [index, request] of requests.entries()) {
        const written = transaction.write(request, from);
        if (typeof written === 'string') {
          transaction.rollBack();
          return { failure: { code: written, index } };
        }
        result.push(
          request.op === 'create' && !asWritten
            ? { path: written.path, zxid: written.stat?.czxid }
            : written,
        );
      }
      return { result };
    });
  }

  readPart(part: ReadPart, from: Author & Watcher): Results['multiRead'][number] {
    const { failure, result } = this.read(part, from);
    if (failure) return { failure };
    return {
      result:
        part.op === 'get'
          ? (result as Results['get'])
          : { children: (result as Results['children']).children },
    };
  }

  private read(
    request: Extract<Request, { op: 'get' | 'children' | 'getAcl' }>,
    from: Author & Watcher,
  ): Outcome {
    const node = this.tree.nodes.get(request.path);
    if (!node) return failed('NO_NODE');
    const needs = request.op === 'getAcl' ? Perms.READ | Perms.ADMIN : Perms.READ;
    if (!allows(node.acl, needs, from.identities)) return failed('NO_AUTH');
    const stat = statOf(node);
    switch (request.op) {
      case 'getAcl':
        return {
          result: { acl: showAcl(node.acl, allows(node.acl, Perms.ADMIN, from.identities)), stat },
        };
      case 'get':
        if (request.watch) this.watches.data.add(node.path, from, 'once');
        return { result: { data: Buffer.from(node.data), stat } };
      case 'children':
        if (request.watch) this.watches.children.add(node.path, from, 'once');
        // A server lists in no useful order. Newest first catches code that forgets to sort.
        return { result: { children: [...(node.children ?? [])].reverse(), stat } };
    }
  }

  private restore({ zxid, data, absent, children }: RestoreWatchesRequest, from: Watcher): void {
    const { nodes } = this.tree;
    for (const path of data) {
      const node = nodes.get(path);
      if (node && node.mzxid <= zxid) this.watches.data.add(path, from, 'once');
      else from.notify({ type: node ? 'changed' : 'deleted', path });
    }
    for (const path of absent) {
      if (nodes.has(path)) from.notify({ type: 'created', path });
      else this.watches.data.add(path, from, 'once');
    }
    for (const path of children) {
      const node = nodes.get(path);
      if (node && node.pzxid <= zxid) this.watches.children.add(path, from, 'once');
      else from.notify({ type: node ? 'children' : 'deleted', path });
    }
  }
}
