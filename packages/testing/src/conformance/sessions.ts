import assert from 'node:assert/strict';
import { type Cases, create, read, set } from './scene';

export const sessionCases: Cases = {
  async 'the handshake gives a new session, its password and its timeout'(scene) {
    const { handshake } = await scene.open({ sessionTimeout: 4000 });
    assert.ok(handshake);
    assert.ok(handshake.sessionId > 0n && handshake.sessionId < 2n ** 64n);
    assert.notEqual(handshake.sessionId, scene.link.session.id);
    assert.equal(handshake.password.length, 16);
    assert.equal(handshake.sessionTimeout, 4000);
    assert.equal(handshake.readOnly, false);
  },

  async 'the handshake reports the negotiated timeout, not the one asked for'(scene) {
    const { handshake } = await scene.open({ sessionTimeout: 2 ** 31 - 1 });
    assert.ok(handshake && handshake.sessionTimeout >= 4000);
    assert.ok(handshake.sessionTimeout < 2 ** 30 - 1);
  },

  async 'ping and sync are answered, sync even for a missing node'({ link, root }) {
    assert.equal(await link.ask({ op: 'ping' }), undefined);
    assert.equal(await link.ask({ op: 'sync', path: `${root}/missing` }), undefined);
  },

  async 'a dropped session can be resumed, with its ephemeral node'(scene) {
    const path = `${scene.root}/mine`;
    let link = await scene.open();
    const { session } = link;
    await link.ask(create(path, 'ephemeral'));
    for (let round = 0; round < 3; round++) {
      link.drop();
      link = await scene.open({ session, lastZxid: link.connection.lastZxid });
      assert.equal(link.session.id, session.id);
      assert.equal((await link.ask(read('exists', path))).ephemeralOwner, session.id);
    }
  },

  async 'a dropped session that is not resumed expires'(scene) {
    const path = `${scene.root}/mine`;
    const link = await scene.open({ sessionTimeout: 1500 });
    await link.ask(create(path, 'ephemeral'));
    link.drop();
    await scene.gone(path);
    const late = scene.dial({ session: link.session });
    assert.equal((await late.ended()).code, 'SESSION_EXPIRED');
    assert.equal(late.handshake, undefined);
  },

  async 'a wrong password is told that the session expired, and does not end it'(scene) {
    const link = await scene.open();
    const { session } = link;
    link.drop();
    const password = session.password.map((byte) => byte ^ 0xff);
    const stranger = scene.dial({ session: { id: session.id, password } });
    assert.equal((await stranger.ended()).code, 'SESSION_EXPIRED');
    assert.equal(stranger.handshake, undefined);
    assert.equal((await scene.open({ session })).session.id, session.id);
  },

  async 'resuming a session ends its older connection, which does not fight back'(scene) {
    const older = await scene.open();
    const newer = await scene.open({ session: older.session });
    assert.notEqual((await older.ended()).code, 'SESSION_EXPIRED');
    await newer.ask(create(`${scene.root}/mine`, 'ephemeral'));
  },

  async 'closeSession removes the ephemeral nodes and cannot be undone'(scene) {
    const path = `${scene.root}/mine`;
    const link = await scene.open();
    await link.ask(create(path, 'ephemeral'));
    await link.closeSession();
    await scene.link.ask({ op: 'sync', path });
    await scene.link.refused(read('exists', path), 'NO_NODE');
    assert.equal((await scene.dial({ session: link.session }).ended()).code, 'SESSION_EXPIRED');
  },

  async 'closeSession behind many requests answers them all, then ends the session'(scene) {
    const path = `${scene.root}/mine`;
    const link = await scene.open();
    await link.ask(create(path, 'ephemeral'));
    const writes = Array.from({ length: 300 }, () => link.ask(set(scene.root, 'x')));
    await Promise.all([...writes, link.closeSession()]);
    await scene.link.ask({ op: 'sync', path });
    await scene.link.refused(read('exists', path), 'NO_NODE');
  },

  async 'nothing is reported after a drop before the handshake'(scene) {
    const link = scene.dial();
    link.drop();
    await (await scene.open()).ask({ op: 'ping' });
    assert.equal(link.handshake, undefined);
    assert.equal(link.ending, undefined);
  },

  async 'nothing is reported after a drop with requests in flight'(scene) {
    const link = await scene.open();
    for (let i = 0; i < 50; i++) link.send(read('get', scene.root, true), () => {});
    link.drop();
    await (await scene.open({ session: link.session })).ask(set(scene.root, 'x'));
    assert.deepEqual(link.log, []);
  },

  async 'a drop from inside a reply silences the replies behind it'(scene) {
    const link = await scene.open();
    for (let i = 0; i < 50; i++) link.send(read('get', scene.root), () => link.drop());
    await link.until(() => link.dropped || undefined);
    await (await scene.open({ session: link.session })).ask({ op: 'ping' });
    assert.deepEqual(link.log, ['get']);
  },

  async 'send and drop are harmless once the connection is over'(scene) {
    const path = `${scene.root}/never`;
    const link = await scene.open();
    const heir = await scene.open({ session: link.session });
    await link.ended();
    link.send(create(path), () => {});
    link.drop();
    link.drop();
    link.send(create(path), () => {});
    await heir.refused(read('exists', path), 'NO_NODE');
    assert.deepEqual(link.log, []);
  },

  async 'requests run and are answered in the order sent, failures included'({ link, root }) {
    const rounds = Array.from({ length: 100 }, (_, i) =>
      Promise.all([
        link.ask(set(root, `${i}`, i)),
        link.refused(read('get', `${root}/missing`), 'NO_NODE'),
        link.ask({ op: 'ping' }),
        link.ask(read('get', root)),
      ]),
    );
    for (const [i, [stat, , , { data }]] of (await Promise.all(rounds)).entries()) {
      assert.deepEqual([stat.version, data.toString()], [i + 1, `${i}`]);
    }
  },

  async 'a reply may send the next request'({ link, root }) {
    let version: number | undefined;
    link.send(set(root, 'a'), () =>
      link.send(set(root, 'b'), ({ result }) => (version = result?.version)),
    );
    assert.equal(await link.until(() => version), 2);
  },

  async 'lastZxid never reaches a write that is still unanswered'({ link, root }) {
    let before = link.connection.lastZxid;
    const behind: boolean[] = [];
    for (let i = 0; i < 20; i++) {
      link.send(set(root, 'x'), ({ result }) => {
        behind.push(result !== undefined && before < result.mzxid);
        before = link.connection.lastZxid;
      });
    }
    await link.ask({ op: 'ping' });
    assert.deepEqual(behind, Array<boolean>(20).fill(true));
  },
};
