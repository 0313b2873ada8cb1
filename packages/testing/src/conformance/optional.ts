import assert from 'node:assert/strict';
import { Acl, type Capabilities, type Request, type WriteRequest } from '@zk-docent/core';
import { login, setAcl } from './access';
import { type Cases, create, read, remove, set } from './scene';

function multi(...requests: WriteRequest[]): Extract<Request, { op: 'multi' }> {
  return { op: 'multi', requests };
}

/** What each capability promises. SASL has no cases, as it takes a server with accounts. */
export const optionalCases: Record<Exclude<keyof Capabilities, 'sasl'>, Cases> = {
  transactions: {
    async 'a transaction applies its requests in order, under one zxid'({ link, root }) {
      const path = `${root}/a`;
      const results = await link.ask(
        multi(
          create(path),
          set(path, 'x', 0),
          { op: 'check', path, version: 1 },
          create(`${path}/n-`, 'ephemeral-sequential'),
          remove(`${path}/n-0000000000`),
        ),
      );
      assert.deepEqual(
        results.map((result) => result.path),
        [path, undefined, undefined, `${path}/n-0000000000`, undefined],
      );
      assert.equal(results[1]?.stat?.version, 1);
      const { czxid, mzxid, pzxid, numChildren } = await link.ask(read('exists', path));
      assert.deepEqual([mzxid, pzxid, numChildren], [czxid, czxid, 0]);
      assert.equal(results[0]?.zxid ?? czxid, czxid);
    },

    async 'an empty transaction, which is a heartbeat, succeeds'({ link }) {
      assert.deepEqual(await link.ask(multi()), []);
    },

    async 'a failed transaction names the culprit, changes nothing and fires nothing'(scene) {
      const { link, root } = scene;
      const before = await link.ask(read('children', root, true));
      const { failure } = await link.attempt(
        multi(create(`${root}/a`), { op: 'check', path: root, version: 7 }, set(root, 'x')),
      );
      assert.deepEqual([failure?.code, failure?.index], ['BAD_VERSION', 1]);
      assert.deepEqual(await link.ask(read('children', root)), before);
      assert.deepEqual(await link.takeEvents(), []);
    },

    async 'a transaction creates containers and TTL nodes that are reaped'(scene) {
      const { link, root } = scene;
      await link.ask(
        multi(create(`${root}/box`, 'container'), create(`${root}/box/a`), {
          ...create(`${root}/brief`, 'ttl'),
          ttl: 50,
        }),
      );
      await link.ask(remove(`${root}/box/a`));
      await scene.gone(`${root}/box`);
      await scene.gone(`${root}/brief`);
    },
  },

  aclAtCreation: {
    async 'a node is created with its ACL, or not at all'({ link, root }) {
      const path = `${root}/a`;
      await link.refused({ ...create(path), acl: Acl.creator() }, 'INVALID_ACL');
      await link.ask({ ...create(path), acl: Acl.readOnly() });
      await link.refused(set(path, 'x'), 'NO_AUTH');
      assert.equal((await link.ask(read('get', path))).stat.aversion, 0);
    },
  },

  getAcl: {
    async 'getAcl gives the list and the stat, with the creator spelled out'({ link, root }) {
      const stat = await link.ask(read('exists', root));
      assert.deepEqual(await link.ask({ op: 'getAcl', path: root }), { acl: Acl.open(), stat });
      await link.ask(login('a:secret'));
      await link.ask(setAcl(root, [...Acl.creator(), ...Acl.readOnly()]));
      const { acl } = await link.ask({ op: 'getAcl', path: root });
      assert.deepEqual(acl, [...Acl.digest('a', 'secret'), ...Acl.readOnly()]);
      await link.refused({ op: 'getAcl', path: `${root}/missing` }, 'NO_NODE');
    },
  },

  persistentWatches: {
    async 'a persistent watch reports every change to a node and its list of children'(scene) {
      const { link, root } = scene;
      await link.ask({ op: 'addWatch', path: root, recursive: false });
      await link.ask(set(root, 'a'));
      await link.ask(create(`${root}/a`));
      await link.ask(set(`${root}/a`, 'x'));
      await link.ask(set(root, 'b'));
      assert.deepEqual(await link.takeEvents(), [
        `changed ${root}`,
        `children ${root}`,
        `changed ${root}`,
      ]);
    },

    async 'a recursive watch reports every node below it, with no children events'(scene) {
      const { link, root } = scene;
      await link.ask({ op: 'addWatch', path: root, recursive: true });
      await link.ask(create(`${root}/a`));
      await link.ask(create(`${root}/a/b`));
      await link.ask(set(`${root}/a/b`, 'x'));
      await link.ask(remove(`${root}/a/b`));
      assert.deepEqual(await link.takeEvents(), [
        `created ${root}/a`,
        `created ${root}/a/b`,
        `changed ${root}/a/b`,
        `deleted ${root}/a/b`,
      ]);
    },
  },

  removeWatches: {
    async 'a removed watch stays silent, and the other kind still fires'({ link, root }) {
      const cases = [
        ['data', [`children ${root}`]],
        ['children', [`changed ${root}`]],
        ['any', []],
      ] as const;
      for (const [kind, events] of cases) {
        await link.ask(read('get', root, true));
        await link.ask(read('children', root, true));
        await link.ask({ op: 'removeWatches', path: root, kind });
        await link.ask(set(root, kind));
        await link.ask(create(`${root}/${kind}`));
        assert.deepEqual(await link.takeEvents(), events);
      }
      await link.refused({ op: 'removeWatches', path: root, kind: 'any' }, 'NO_WATCHER');
    },
  },

  restoreWatches: {
    async 'restored watches report what was missed, and otherwise stay set'(scene) {
      const { link, root } = scene;
      const at = (name: string): string => `${root}/${name}`;
      const first = await scene.open();
      for (const name of ['changed', 'deleted', 'parent', 'quiet']) {
        await first.ask(create(at(name)));
      }
      first.drop();
      const zxid = first.connection.lastZxid;
      await link.ask(set(at('changed'), 'x'));
      await link.ask(remove(at('deleted')));
      await link.ask(create(at('created')));
      await link.ask(create(at('parent/child')));

      const second = await scene.open({ session: first.session, lastZxid: zxid });
      await second.ask({
        op: 'restoreWatches',
        zxid,
        data: ['changed', 'deleted', 'quiet'].map(at),
        absent: ['created', 'later'].map(at),
        children: ['parent', 'quiet'].map(at),
      });
      assert.deepEqual(await second.takeEvents(), [
        `changed ${at('changed')}`,
        `deleted ${at('deleted')}`,
        `created ${at('created')}`,
        `children ${at('parent')}`,
      ]);
      await link.ask(set(at('quiet'), 'x'));
      await link.ask(create(at('later')));
      await link.ask(create(at('quiet/child')));
      assert.deepEqual(await second.takeEvents(), [
        `changed ${at('quiet')}`,
        `created ${at('later')}`,
        `children ${at('quiet')}`,
      ]);
    },

    async 'lastZxid keeps up with the replies'({ link, root }) {
      const { mzxid } = await link.ask(set(root, 'x'));
      assert.ok(link.connection.lastZxid >= mzxid);
    },

    async 'a server that is behind the client refuses it'(scene) {
      const link = scene.dial({ lastZxid: 2n ** 62n });
      assert.notEqual((await link.ended()).code, 'SESSION_EXPIRED');
      assert.equal(link.handshake, undefined);
    },
  },

  readOnly: {
    async 'a client that would accept a read-only server can write to a healthy one'(scene) {
      const link = await scene.open({ readOnly: true });
      assert.equal(link.handshake?.readOnly, false);
      await link.ask(set(scene.root, 'x'));
    },
  },
};
