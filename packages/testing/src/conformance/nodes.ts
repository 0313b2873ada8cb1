import assert from 'node:assert/strict';
import { type Cases, create, read, remove, set } from './scene';

const HOUR = 3_600_000;

export const nodeCases: Cases = {
  async 'a new node has a fresh stat, the same from every read'({ link, root }) {
    const path = `${root}/a`;
    const created = await link.ask(create(path, 'persistent', 'abc'));
    const stat = await link.ask(read('exists', path));
    assert.equal(created.path, path);
    assert.deepEqual(stat, {
      czxid: stat.czxid,
      mzxid: stat.czxid,
      pzxid: stat.czxid,
      ctime: stat.ctime,
      mtime: stat.ctime,
      version: 0,
      cversion: 0,
      aversion: 0,
      ephemeralOwner: 0n,
      dataLength: 3,
      numChildren: 0,
    });
    assert.equal(typeof stat.czxid, 'bigint');
    assert.ok(Number.isInteger(stat.ctime) && stat.ctime > Date.UTC(2020, 0));
    assert.deepEqual(created.stat ?? stat, stat);
    assert.deepEqual((await link.ask(read('get', path))).stat, stat);
    assert.deepEqual(await link.ask(read('children', path)), { children: [], stat });
  },

  async 'set moves the version, mzxid, mtime and length, and nothing else'({ link, root }) {
    const before = await link.ask(read('exists', root));
    const after = await link.ask(set(root, 'four', 0));
    const { mzxid, mtime } = after;
    assert.deepEqual(after, { ...before, version: 1, dataLength: 4, mzxid, mtime });
    assert.ok(mzxid > before.mzxid && mtime >= before.mtime);
    assert.deepEqual(await link.ask(read('exists', root)), after);
  },

  async "adding and removing children moves the parent's cversion and pzxid"({ link, root }) {
    const before = await link.ask(read('exists', root));
    await link.ask(create(`${root}/a`));
    await link.ask(create(`${root}/b`));
    const { czxid } = await link.ask(read('exists', `${root}/b`));
    const { children, stat } = await link.ask(read('children', root));
    assert.deepEqual(children.sort(), ['a', 'b']);
    assert.deepEqual(stat, { ...before, cversion: 2, numChildren: 2, pzxid: czxid });
    assert.equal(await link.ask(remove(`${root}/a`, 0)), undefined);
    const after = await link.ask(read('exists', root));
    assert.deepEqual(after, { ...before, cversion: 3, numChildren: 1, pzxid: after.pzxid });
    assert.ok(after.pzxid > czxid);
  },

  async 'every create mode gives the right name and owner'({ link, root }) {
    const { id } = link.session;
    const modes = [
      ['persistent', '', 0n],
      ['ephemeral', '', id],
      ['persistent-sequential', '0000000002', 0n],
      ['ephemeral-sequential', '0000000003', id],
      ['container', '', 0n],
      ['ttl', '', 0n],
      ['ttl-sequential', '0000000006', 0n],
    ] as const;
    for (const [mode, suffix, owner] of modes) {
      const request = create(`${root}/${mode}`, mode, mode);
      const { path } = await link.ask(mode.startsWith('ttl') ? { ...request, ttl: HOUR } : request);
      const { data, stat } = await link.ask(read('get', path));
      assert.deepEqual(
        [path, data.toString(), stat.ephemeralOwner],
        [`${root}/${mode}${suffix}`, mode, owner],
      );
    }
  },

  async 'sequence numbers count creations, and may be the whole name'({ link, root }) {
    const first = await link.ask(create(`${root}/n-`, 'persistent-sequential'));
    await link.ask(remove(first.path));
    const second = await link.ask(create(`${root}/`, 'persistent-sequential'));
    assert.deepEqual([first.path, second.path], [`${root}/n-0000000000`, `${root}/0000000001`]);
  },

  async 'every operation on a missing node fails with NO_NODE'({ link, root }) {
    const path = `${root}/missing`;
    await link.refused(read('exists', path), 'NO_NODE');
    await link.refused(read('get', path), 'NO_NODE');
    await link.refused(read('children', path), 'NO_NODE');
    await link.refused(set(path, 'x'), 'NO_NODE');
    await link.refused(remove(path), 'NO_NODE');
    await link.refused(create(`${path}/child`), 'NO_NODE');
  },

  async 'a write that conflicts says how, and changes nothing'({ link, root }) {
    const path = `${root}/a`;
    await link.ask(create(path, 'ephemeral', 'kept'));
    const before = await link.ask(read('get', path));
    await link.refused(create(path), 'NODE_EXISTS');
    await link.refused(set(path, 'x', 1), 'BAD_VERSION');
    await link.refused(remove(path, 1), 'BAD_VERSION');
    await link.refused(remove(root), 'NOT_EMPTY');
    await link.refused(create(`${path}/child`), 'NO_CHILDREN_FOR_EPHEMERALS');
    assert.deepEqual(await link.ask(read('get', path)), before);
  },

  async 'empty, binary and large data come back byte for byte'({ link, root }) {
    const bytes = Buffer.from(Array.from({ length: 256 }, (_, i) => i));
    const samples = [Buffer.alloc(0), bytes, bytes.subarray(7, 19), Buffer.alloc(1_000_000, bytes)];
    for (const [i, sample] of samples.entries()) {
      await link.ask({ ...create(`${root}/${i}`), data: sample });
      await link.ask({ ...set(root, ''), data: sample });
      for (const path of [`${root}/${i}`, root]) {
        const { data, stat } = await link.ask(read('get', path));
        assert.ok(Buffer.isBuffer(data) && data.equals(sample), `sample ${i} changed`);
        assert.equal(stat.dataLength, sample.length);
      }
    }
  },

  async 'changing the data that a read gave does not change the node'({ link, root }) {
    await link.ask(set(root, 'kept'));
    (await link.ask(read('get', root))).data.fill(0);
    assert.equal((await link.ask(read('get', root))).data.toString(), 'kept');
  },

  async 'names beyond ASCII survive creation, listing and events'({ link, root }) {
    const name = 'größe 锁 ключ';
    const path = `${root}/${name}`;
    await link.refused(read('exists', path, true), 'NO_NODE');
    assert.equal((await link.ask(create(path))).path, path);
    assert.deepEqual((await link.ask(read('children', root))).children, [name]);
    assert.deepEqual(await link.takeEvents(), [`created ${path}`]);
  },

  async 'a container is reaped once emptied, and not before it has had a child'(scene) {
    const { link, root } = scene;
    for (const name of ['unused', 'full', 'emptied']) {
      await link.ask(create(`${root}/${name}`, 'container'));
    }
    await link.ask(create(`${root}/full/child`));
    await link.ask(create(`${root}/emptied/child`));
    await link.ask(remove(`${root}/emptied/child`));
    await scene.gone(`${root}/emptied`);
    assert.deepEqual((await link.ask(read('children', root))).children.sort(), ['full', 'unused']);
  },

  async 'a TTL node is reaped when its time is up'(scene) {
    const { link, root } = scene;
    await link.ask({ ...create(`${root}/long`, 'ttl'), ttl: HOUR });
    await link.ask({ ...create(`${root}/short`, 'ttl'), ttl: 50 });
    await scene.gone(`${root}/short`);
    assert.deepEqual((await link.ask(read('children', root))).children, ['long']);
  },
};
