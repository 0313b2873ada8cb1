import assert from 'node:assert/strict';
import { Acl, type AclEntry, Perms, type Request } from '@zk-docent/core';
import { type Cases, create, read, remove, set } from './scene';

export function login(auth: string, scheme = 'digest'): Request {
  return { op: 'auth', scheme, auth: Buffer.from(auth) };
}

export function setAcl(path: string, acl: readonly AclEntry[], version = -1): Request {
  return { op: 'setAcl', path, acl, version };
}

export const accessCases: Cases = {
  async 'setAcl checks and moves the ACL version'({ link, root }) {
    const before = await link.ask(read('exists', root));
    await link.refused(setAcl(root, Acl.open(), 1), 'BAD_VERSION');
    await link.refused(setAcl(`${root}/missing`, Acl.open()), 'NO_NODE');
    assert.equal(await link.ask(setAcl(root, Acl.open(), 0)), undefined);
    assert.deepEqual(await link.ask(read('exists', root)), { ...before, aversion: 1 });
  },

  async 'each permission guards its own operations'({ link, root }) {
    const path = `${root}/a`;
    await link.ask(create(path));
    await link.ask(create(`${path}/old`));
    const guarded: [number, Request][] = [
      [Perms.READ, read('get', path)],
      [Perms.READ, read('children', path)],
      [Perms.WRITE, set(path, 'x')],
      [Perms.CREATE, create(`${path}/new`)],
      [Perms.DELETE, remove(`${path}/old`)],
    ];
    const allow = (perms: number): Request =>
      setAcl(path, [{ scheme: 'world', id: 'anyone', perms }]);
    for (const [perm, request] of guarded) {
      await link.ask(allow(Perms.ALL & ~perm));
      await link.refused(request, 'NO_AUTH');
      await link.ask(allow(perm | Perms.ADMIN));
      await link.ask(request);
    }
    await link.ask(allow(Perms.ALL & ~Perms.ADMIN));
    await link.refused(allow(Perms.ALL), 'NO_AUTH');
  },

  async 'a digest ACL admits only the right password'(scene) {
    const { link, root } = scene;
    const path = `${root}/a`;
    await link.ask(create(path));
    await link.ask(setAcl(path, Acl.digest('zoë', 'sécret')));
    await link.refused(read('get', path), 'NO_AUTH');
    assert.equal(await link.ask(login('zoë:wrong')), undefined);
    await link.refused(read('get', path), 'NO_AUTH');
    await link.ask(login('zoë:sécret'));
    await link.ask(read('get', path));
    await (await scene.open()).refused(read('get', path), 'NO_AUTH');
  },

  async 'credentials apply to the requests sent right behind them'(scene) {
    const { link, root } = scene;
    for (const user of ['a', 'b']) {
      await link.ask(create(`${root}/${user}`));
      await link.ask(setAcl(`${root}/${user}`, Acl.digest(user, 'secret')));
    }
    const other = await scene.open();
    await Promise.all([
      other.ask(login('a:secret')),
      other.ask(login('b:secret')),
      other.ask(read('get', `${root}/a`)),
      other.ask(read('get', `${root}/b`)),
    ]);
  },

  async 'credentials sent behind large writes leave them intact'({ link, root }) {
    const data = Buffer.alloc(1_000_000, 'docent');
    const writes = Array.from({ length: 6 }, () => link.ask({ ...set(root, ''), data }));
    await Promise.all([...writes, link.ask(login('a:secret'))]);
    assert.ok((await link.ask(read('get', root))).data.equals(data));
  },

  async 'credentials end with their connection'(scene) {
    const path = `${scene.root}/a`;
    const first = await scene.open();
    await first.ask(login('a:secret'));
    await first.ask(create(path));
    await first.ask(setAcl(path, Acl.creator()));
    await first.ask(read('get', path));
    first.drop();
    const second = await scene.open({ session: first.session });
    await second.refused(read('get', path), 'NO_AUTH');
  },

  async 'an ACL that names nobody is refused'({ link, root }) {
    await link.refused(setAcl(root, Acl.creator()), 'INVALID_ACL');
    await link.refused(setAcl(root, [{ scheme: 'nope', id: 'x', perms: 1 }]), 'INVALID_ACL');
    await link.refused(setAcl(root, [{ scheme: 'digest', id: 'x', perms: 1 }]), 'INVALID_ACL');
  },

  async 'refused credentials end the connection, but not the session'(scene) {
    const link = await scene.open();
    await Promise.all([
      link.ask(login('a:secret')),
      link.refused(login('x', 'no-such-scheme'), 'AUTH_FAILED'),
    ]);
    assert.notEqual((await link.ended()).code, 'SESSION_EXPIRED');
    await scene.open({ session: link.session });
  },
};
