import { Acl } from '@zk-docent/core';
import type { Ensemble } from '../ensemble/ensemble';
import type { Store, StoreRequest, Znode } from '../ensemble/fake';

/** Under a chroot, a node that no client may write. */
export const READ_ONLY = '/read-only';

const OPERATOR = { sessionId: 0n, identities: new Set<string>(), notify: () => undefined };

function removeAll(store: Store, path: string): void {
  const doomed = [...store.tree.nodes.values()].filter(
    (node) => node.path === path || node.path.startsWith(`${path}/`),
  );
  store.transact((txn) => doomed.reverse().forEach((node) => txn.remove(node)));
}

/** The nodes as of the latest commit, by the clients' paths, and an operator's hand on them. */
export class Tree {
  constructor(
    private readonly ensemble: Ensemble,
    /** The clients' chroot, if any. They may write nowhere else. */
    readonly root: string,
  ) {
    if (!root) return;
    for (const { store } of ensemble.servers) {
      const data = Buffer.alloc(0);
      store.execute({ op: 'create', path: root, data, mode: 'persistent' }, OPERATOR);
      const acl = Acl.readOnly();
      store.execute(
        { op: 'create', path: root + READ_ONLY, data, mode: 'persistent', acl },
        OPERATOR,
      );
      store.execute({ op: 'setAcl', path: '/', acl, version: -1 }, OPERATOR);
    }
  }

  get(path: string): Znode | undefined {
    const { root } = this;
    return this.ensemble.foremost.store.tree.nodes.get(root && path === '/' ? root : root + path);
  }

  children(path: string): string[] {
    return [...(this.get(path)?.children ?? [])];
  }

  /** The nodes that belong to a session. */
  ephemerals(): { path: string; owner: bigint }[] {
    return [...this.ensemble.foremost.store.tree.nodes.values()]
      .filter(({ owner }) => owner !== 0n)
      .map(({ path, owner }) => ({ path: this.relative(path), owner }));
  }

  relative(path: string): string {
    return path.slice(this.root.length) || '/';
  }

  /** Makes the node if its parent is there, or else replaces its data. */
  put(path: string, text: string): void {
    const node = { path: this.root + path, data: Buffer.from(text) };
    this.ensemble.edit((store) => {
      const request: StoreRequest = store.tree.nodes.has(node.path)
        ? { op: 'set', ...node, version: -1 }
        : { op: 'create', ...node, mode: 'persistent' };
      store.execute(request, OPERATOR);
    });
  }

  /** Deletes a node and all below it in one transaction, as zkCli's `deleteall` does. */
  delete(path: string, committing?: () => void): void {
    this.ensemble.edit((store) => removeAll(store, this.root + path), committing);
  }
}
