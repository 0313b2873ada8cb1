import { failure, useDocent } from './docent';

const docent = useDocent();
const words = (line) => line.split(' ').filter(Boolean);

describe('under a chroot that does not exist', () => {
  const under = (chroot) => ({ env: { ZK_CONNECT: docent.server + chroot } });

  test.concurrent.each([
    ...['ls', 'ls -l /a', 'tree', 'get /a', 'get /*', 'stat /a', 'acl /a', 'set /a x', 'watch /*'],
    ...['rm -y /a', 'acl set -y /a world:anyone:r', 'locks list', 'locks prune -y /'],
    ...['locks show /a', 'locks show /* --json', 'locks revoke -y /a', 'locks clear -y /a'],
    'locks show /a --transport native',
  ])('%s fails, and says why', async (line) => {
    const chroot = docent.root();
    expect(await docent.run(words(line), under(chroot))).toMatchObject(
      failure(3, new RegExp(`the chroot ${chroot} does not exist`)),
    );
    expect(await docent.client.exists(chroot)).toBeNull();
  });

  test.concurrent.each(['run /a -- true', 'create /a', 'set -p /a x', 'rm -fy /a'])(
    '%s warns and goes on, and is silent once the chroot is there',
    async (line) => {
      const [missing, made] = [docent.root(), docent.root()];
      expect(await docent.run(words(line), under(missing))).toMatchObject({
        code: 0,
        stderr: expect.stringContaining(`the chroot ${missing} does not exist`),
      });
      await docent.json(['create', '-p', '/'], under(made));
      expect(await docent.run(words(line), under(made))).toMatchObject({ code: 0, stderr: '' });
    },
  );

  test.concurrent('watch warns, and waits for it', async () => {
    const chroot = docent.root();
    const job = docent.start(words('watch --count 1 /a'), under(chroot));
    await job.printed(/ready/);
    await docent.client.create(`${chroot}/a`, '', { parents: true });
    expect(await job.ended).toMatchObject({ code: 0, stderr: expect.stringContaining(chroot) });
  });

  test.concurrent('a chroot that exists is not blamed for a missing node', async () => {
    const chroot = await docent.client.create(docent.root());
    expect(await docent.run(words('get /a'), under(chroot))).toMatchObject(failure(3, /\/a does/));
    expect(await docent.run(words('locks show /a'), under(chroot))).toMatchObject({ code: 0 });
  });
});

test.concurrent("a path in kazoo's layout draws one line that names our option", async () => {
  const path = docent.root();
  const node = { mode: 'ephemeral-sequential', parents: true } as const;
  await docent.client.create(`${path}/${'a'.repeat(32)}__lock__`, '', node);
  const { stderr } = await docent.run(words(`run ${path} -t 1s --busy-exit-code 0 -- true`));
  expect(stderr).toMatch(/^docent: .*give --layout kazoo here.*\n$/);
});

test.concurrent.each([
  ['delete /a', 2, /delete is zkCli's; use docent rm/],
  ['deleteall /a', 2, /use docent rm -r/],
  ['getAcl /a', 2, /use docent acl/],
  ['addauth digest u:hunter2', 2, /--auth-file/],
  ['-server SERVER ls /', 2, /-server is zkCli's; use --connect/],
  ['ls / -server SERVER', 2, /use --connect/],
  ['run -server SERVER /a -- true', 125, /use --connect/],
  ['ls -R /', 2, /use -r/],
  ['create -s /a', 2, /use --sequential/],
  ['locks delete /a', 2, /unknown command/],
  ['run /a --bogus -- java -server', 125, /unknown option '--bogus'/],
])('%s, as typed in zkCli, exits with %d and points on', async (line, code, advice) => {
  const result = await docent.run(words(line.replace('SERVER', docent.server)));
  expect(result).toMatchObject(failure(code, advice));
  expect(result.stderr).not.toContain('hunter2');
});

describe('a wrong command line', () => {
  const GLOBAL = ['--session-timeout 30', '--connect-timeout 0', '--transport udp', '--bogus'];

  test.concurrent.each([
    ...GLOBAL.flatMap((flag) => [`${flag} run /l -- true`, `run ${flag} /l -- true`]),
    ...['run', 'run /l', 'run /l --', 'run /l df -h', 'run /l -c true', '-c run /l -- ls'],
    ...[
      'run l -- true',
      'run /l -c a:b -- true',
      'run /l --max-request-size',
      'run /l -k 5 -- true',
    ],
    ...['run /l --ignore-signal TERM -- true', 'run /l --auth-file /no-such-file -- true'],
  ])('%s exits with 125', async (line) => {
    expect(await docent.run(words(line))).toMatchObject(failure(125, /./));
  });

  test.concurrent.each([
    ...GLOBAL.map((flag) => `${flag} ls run`),
    ...['--auth-file run ls', 'acl', 'acl set /a', 'get', 'locks show', 'locks run', 'status x'],
    ...['tree -d x', 'watch a', 'locks show a', 'rm -y a', 'create a', 'create /a --ttl 0'],
    ...['ls /**', 'ls -c a:b', 'status -c a:b', 'set /a x --file /dev/null'],
  ])('%s exits with 2', async (line) => {
    expect(await docent.run(words(line))).toMatchObject(failure(2, /./));
  });

  test.concurrent.each(['', 'locks', 'locks --json', 'help nothing'])(
    '%j lists the commands, and exits with 2',
    async (line) => {
      const stderr = expect.stringContaining('Commands:');
      expect(await docent.run(words(line))).toMatchObject({ code: 2, stdout: '', stderr });
    },
  );

  test.concurrent.each(['run -h', 'run /l -h', 'run /l -n --help -- true', 'help run'])(
    '%s is a request for help',
    async (line) => {
      const stdout = expect.stringContaining('Usage: docent run');
      expect(await docent.run(words(line))).toMatchObject({ code: 0, stdout });
    },
  );
});

test.concurrent.each([
  ['ls --auth=digest:u:hunter2', {}],
  ['--auth=hunter2 ls', {}],
  ['ls -Xhunter2', {}],
  ["ls --password=it's,hunter2", {}],
  ['digest:u:hunter2 ls', {}],
  ['ls sasl:DIGEST-MD5:u:hunter2', {}],
  ['ls --default-acl digest:u:hunter2:cdrwa', {}],
  ['locks digest:u:hunter2', {}],
  ['ls digest:u:hunter2', {}],
  ['get zk://u:hunter2@127.0.0.1/a', {}],
  ['ls --transport=digest:u:hunter2', {}],
  ['ls --session-timeout u:hunter2@127.0.0.1', {}],
  ['ls --auth-file digest:u:hunter2', {}],
  ['ls -c digest:u:hunter2', {}],
  ['ls -c u:hunter2@127.0.0.1', {}],
  ['ls -c u:hunter2/x@127.0.0.1', {}],
  ['status -c zk://u:hunter2,x/y@127.0.0.1', {}],
  ['ls', { ZK_CONNECT: 'u:hunter2/x@127.0.0.1' }],
  ['ls', { ZK_CONNECT: '127.0.0.1:1?password=hunter2' }],
  ['ls -c SERVER/app?password=hunter2', {}],
  ['create /a --acl digest:u:hunter2', {}],
  ['run /l -- ZK_AUTH=digest:u:hunter2 true', {}],
  ['run /l -- PGPASSWORD=hunter2 true', {}],
])('%s with %j fails without repeating the secret', async (line, env) => {
  const { code, stdout, stderr } = await docent.run(words(line.replace('SERVER', docent.server)), {
    env,
  });
  expect(code).not.toBe(0);
  expect(stderr).toMatch(/^docent: .{20}/);
  expect(stdout + stderr).not.toContain('hunter2');
});
