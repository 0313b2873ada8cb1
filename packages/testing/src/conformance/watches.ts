import assert from 'node:assert/strict';
import { type Cases, create, read, remove, set } from './scene';

export const watchCases: Cases = {
  async 'a watch fires once, however often it was set'({ link, root }) {
    await link.ask(read('get', root, true));
    await link.ask(read('get', root, true));
    await link.ask(read('exists', root, true));
    await link.ask(set(root, 'a'));
    await link.ask(set(root, 'b'));
    assert.deepEqual(await link.takeEvents(), [`changed ${root}`]);
  },

  async 'a read without a watch leaves none'({ link, root }) {
    for (const op of ['exists', 'get', 'children'] as const) await link.ask(read(op, root));
    await link.ask(set(root, 'a'));
    await link.ask(create(`${root}/a`));
    assert.deepEqual(await link.takeEvents(), []);
  },

  async 'on a missing node only exists leaves a watch'({ link, root }) {
    for (const op of ['exists', 'get', 'children'] as const) {
      await link.refused(read(op, `${root}/${op}`, true), 'NO_NODE');
      await link.ask(create(`${root}/${op}`));
      await link.ask(remove(`${root}/${op}`));
    }
    assert.deepEqual(await link.takeEvents(), [`created ${root}/exists`]);
  },

  async 'a children watch sees children come and go, but no data and no grandchild'(scene) {
    const { link, root } = scene;
    await link.ask(read('children', root, true));
    await link.ask(create(`${root}/a`));
    assert.deepEqual(await link.takeEvents(), [`children ${root}`]);
    await link.ask(read('children', root, true));
    await link.ask(set(root, 'x'));
    await link.ask(create(`${root}/a/b`));
    await link.ask(remove(`${root}/a/b`));
    assert.deepEqual(await link.takeEvents(), []);
    await link.ask(remove(`${root}/a`));
    assert.deepEqual(await link.takeEvents(), [`children ${root}`]);
  },

  async "a deletion is one event for all of a node's watches, before its parent's"(scene) {
    const { link, root } = scene;
    const path = `${root}/a`;
    await link.ask(create(path));
    await link.ask(read('children', root, true));
    for (const op of ['exists', 'get', 'children'] as const) await link.ask(read(op, path, true));
    await link.ask(remove(path));
    assert.deepEqual(await link.takeEvents(), [`deleted ${path}`, `children ${root}`]);
  },

  async 'an event comes after the reply that set its watch and before the write that fired it'({
    link,
    root,
  }) {
    link.log.length = 0;
    const rounds = Array.from({ length: 20 }, () => [
      link.ask(read('get', root, true)),
      link.ask(set(root, 'x')),
    ]);
    await Promise.all(rounds.flat());
    assert.deepEqual(
      link.log,
      rounds.flatMap(() => ['get', `changed ${root}`, 'set']),
    );
  },

  async "another session's changes are told in order, before any read that shows them"(scene) {
    const { link, root } = scene;
    const writer = await scene.open();
    const paths = ['c', 'a', 'b'].map((name) => `${root}/${name}`);
    for (const path of paths.toSorted()) await link.refused(read('exists', path, true), 'NO_NODE');
    link.log.length = 0;
    await Promise.all(paths.map((path) => writer.ask(create(path))));
    assert.equal((await link.ask(read('exists', root))).numChildren, 3);
    assert.deepEqual(link.log, [...paths.map((path) => `created ${path}`), 'exists']);
    assert.deepEqual(await writer.takeEvents(), []);
  },

  async 'the end of a session fires the watches on its ephemeral nodes'(scene) {
    const { link, root } = scene;
    const owner = await scene.open();
    await owner.ask(create(`${root}/a`, 'ephemeral'));
    await link.ask(read('get', `${root}/a`, true));
    await link.ask(read('children', root, true));
    await owner.closeSession();
    assert.deepEqual(await link.takeEvents(), [`deleted ${root}/a`, `children ${root}`]);
  },

  async 'watches end with their connection'(scene) {
    const first = await scene.open();
    await first.ask(read('get', scene.root, true));
    first.drop();
    const second = await scene.open({ session: first.session });
    await second.ask(set(scene.root, 'x'));
    assert.deepEqual(await second.takeEvents(), []);
  },
};
