import { Acl, Perms } from '@zk-docent/core';
import { Mutex } from '@zk-docent/recipes';
import { failure, useDocent } from './docent';

const docent = useDocent();
const env = { ZK_AUTH: 'digest:ann:secret' };
const [{ id }] = Acl.digest('ann', 'secret');
const ANN = { scheme: 'digest', id, perms: 'cdrwa' };
const anyone = (perms) => ({ scheme: 'world', id: 'anyone', perms });
const aclsUnder = async (root) =>
  (await docent.json(['acl', '-r', root], { env })).map(({ acl }) => acl);
const QUIET = { code: 0, stderr: '' };

test.concurrent('a default ACL covers the lock, its folder and the parents', async () => {
  const root = docent.root();
  const job = docent.start(['run', `${root}/a/lock`, '--', 'sh', '-c', 'echo up; cat'], {
    env: { ...env, ZK_DEFAULT_ACL: '"auth::cdrwa,world:anyone:r"\r' },
  });
  await job.printed(/up/);
  expect(await aclsUnder(root)).toEqual(Array(4).fill([ANN, anyone('r')]));
  const lock = new Mutex(docent.client, `${root}/a/lock`);
  await expect(lock.clear()).rejects.toMatchObject({ code: 'NO_AUTH' });
  await expect(lock.revoke()).rejects.toMatchObject({ code: 'NO_AUTH' });
  job.child.stdin.end();
  expect(await job.ended).toMatchObject(QUIET);
});

test.concurrent('a run with credentials says so when anyone can clear its lock', async () => {
  const run = (path, ...flags) => docent.run(['run', path, ...flags, '--', 'true'], { env });
  const warning = (pattern) => failure(0, pattern);
  expect(await run(docent.root())).toMatchObject(warning(/anyone can clear.*--default-acl auth/));
  expect(await run(docent.root(), '--transport', 'native')).toMatchObject(warning(/open locks/));
  const open = await docent.client.create(docent.root());
  expect(await run(open, '--default-acl', 'auth::cdrwa')).toMatchObject(warning(/docent acl set/));
  for (const transport of ['wire', 'native']) {
    const flags = ['--default-acl', 'world:anyone:cdrwa', '--transport', transport];
    expect(await run(open, ...flags)).toMatchObject(QUIET);
  }
  const closed = await docent.client.create(docent.root(), '', {
    acl: Acl.digest('ann', 'secret'),
  });
  expect(await run(closed)).toMatchObject(QUIET);
});

test.concurrent('nobody else can delete what create -p --acl made, yet siblings fit', async () => {
  const root = docent.root();
  await docent.json(['create', '-p', `${root}/a/b`, '--acl', 'world:anyone:r'], { env });
  const parent = [ANN, anyone('cr')];
  expect(await aclsUnder(root)).toEqual([parent, parent, [anyone('r')]]);
  await expect(docent.client.delete(`${root}/a/b`)).rejects.toMatchObject({ code: 'NO_AUTH' });
  await docent.client.create(`${root}/a/c`);
  await docent.json(['rm', '-ry', root], { env });
});

test.concurrent('the parents get the default ACL, if there is one', async () => {
  const root = docent.root();
  const flags = ['--acl', 'world:anyone:r', '--default-acl', 'auth::cdrwa'];
  await docent.json(['create', '-p', `${root}/a`, ...flags], { env });
  await docent.json(['set', '-p', `${root}/b/c`, 'x', ...flags.slice(2)], { env });
  expect(await aclsUnder(root)).toEqual([[ANN], [anyone('r')], [ANN], [ANN]]);
});

test.concurrent('a caller with no identity is told of open parents, and not shut out', async () => {
  const root = docent.root();
  const create = (name) => docent.run(['create', '-p', root + name, '--acl', 'world:anyone:r']);
  const stderr = expect.stringContaining('the new parents are open');
  expect(await create('/a')).toMatchObject({ code: 0, stderr });
  expect(await create('/b')).toMatchObject(QUIET);
  expect((await docent.client.getAcl(root)).acl).toMatchObject([{ perms: Perms.ALL }]);
});

test.concurrent.each([
  [['--default-acl', 'auth::cdrwa'], /auth:: needs credentials/],
  [['--default-acl', 'private'], /in --default-acl, an ACL entry is scheme:id:permissions/],
  [['--default-acl', 'auth::cdrwa', '--transport', 'native'], /use --transport wire/],
])('run with %j makes nothing', async (flags, advice) => {
  const root = docent.root();
  expect(await docent.run(['run', root, ...flags, '--', 'true'])).toMatchObject(
    failure(125, advice),
  );
  expect(await docent.client.exists(root)).toBeNull();
});
