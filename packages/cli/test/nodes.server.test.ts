import { mkdirSync, writeFileSync } from 'node:fs';
import { Acl } from '@zk-docent/core';
import { upsert } from '@zk-docent/recipes';
import { startProxy, startServer } from '@zk-docent/testing';
import { realBackends } from '#support';
import { certificate } from '../../transport-wire/test/certificates';
import { failure, useDocent } from './docent';

const docent = useDocent();
const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
const out = async (...args) => (await docent.run(args)).stdout;
const dataAt = async (path) => (await docent.client.get(path)).data;

async function planted(nodes) {
  const root = docent.root();
  for (const [path, data] of Object.entries(nodes)) await upsert(docent.client, root + path, data);
  return root;
}

test.concurrent(
  'mutual TLS works from files, and status names the word that is not allowed',
  async () => {
    const folder = docent.file('tls');
    mkdirSync(folder);
    const issuer = certificate(folder, 'authority');
    const ca = issuer.files.cert;
    const { cert, key } = certificate(folder, 'member', { issuer }).files;
    const server = await startServer({
      tls: { ...certificate(folder, 'zk.test', { issuer }).files, ca, mutual: true },
      config: { '4lw.commands.whitelist': 'srvr' },
    });
    try {
      const env = { ZK_CONNECT: `127.0.0.1:${server.securePort}`, ZK_TLS_CA: ca };
      const member = ['--tls-cert', cert, '--tls-key', key];
      const flags = [...member, '--tls-servername', 'zk.test'];
      const ran = await docent.run(['run', '/job', ...flags, '--', 'echo', 'ran'], { env });
      expect(ran).toMatchObject({ code: 0, stdout: 'ran\n' });
      expect(await docent.run(['status', ...flags], { env })).toMatchObject({
        code: 0,
        stdout: expect.stringMatching(/standalone[^]*does not allow mntr; add it to 4lw/),
      });
      // Java fails a handshake that announces a name with its last dot.
      const dotted = await docent.run(['status', ...member, '--tls-servername', 'zk.test.'], {
        env,
      });
      expect(dotted).toMatchObject({ code: 0, stderr: '' });
      const misnamed = await docent.run(['status', ...member], { env });
      expect(misnamed).toMatchObject({ code: 4, stderr: expect.stringContaining('ALTNAME') });
    } finally {
      await server.close();
    }
  },
);

test.concurrent('status reports each server, and fails if one is down', async () => {
  const down = await startProxy(docent.server);
  down.refuse();
  try {
    const both = `${docent.server},${down.connectString}`;
    const { code, stdout } = await docent.run(['status', '--json', '-c', both]);
    const count = expect.any(Number);
    expect(code).toBe(1);
    expect(JSON.parse(stdout)).toEqual([
      {
        server: docent.server,
        state: 'serving',
        role: 'standalone',
        version: expect.stringMatching(/^3\.\d+\.\d+$/),
        latency: { min: count, avg: count, max: count },
        connections: count,
        outstanding: count,
        nodes: count,
        watches: count,
        ephemerals: count,
        zxid: expect.stringMatching(/^0x/),
        note: null,
      },
      expect.objectContaining({ server: down.connectString, state: 'unreachable', role: null }),
    ]);
    const listing = await docent.run([
      'ls',
      '-c',
      down.connectString,
      '--connect-timeout',
      '200ms',
    ]);
    expect(listing).toMatchObject(failure(4, /check the addresses/));
  } finally {
    await down.close();
  }
});

test.concurrent.each(realBackends)(
  'data goes in and out byte for byte on %s',
  async (transport) => {
    const path = `${docent.root()}/a/b`;
    const run = (args, input = '') => docent.run([...args, '--transport', transport], { input });
    writeFileSync(docent.file(transport), EVERY_BYTE);
    expect((await run(['create', '-p', path, '--file', docent.file(transport)])).stdout).toBe(
      `${path}\n`,
    );
    expect((await run(['get', path])).bytes).toEqual(EVERY_BYTE);
    const reversed = Buffer.from(EVERY_BYTE).reverse();
    await run(['set', path, '-'], reversed);
    expect(await dataAt(path)).toEqual(reversed);
  },
);

test.concurrent('ls, tree, get and stat show a tree, and take patterns', async () => {
  const root = await planted({
    '/a/x': 'one\n',
    '/a-b': Buffer.of(255),
    '/b/x': 'two',
    '/b/y': '',
  });
  expect(await out('ls', `${root}/`)).toBe('a\na-b\nb\n');
  expect(await out('ls', '-r', `${root}/a*`)).toBe(`${root}/a\n${root}/a/x\n${root}/a-b\n`);
  expect(await out('ls', '-l', `${root}/a`)).toMatch(/^BYTES +CHILDREN.*\n4 +0 +\S+Z +- +x\n$/);
  expect(await out('tree', root)).toBe(
    `${root}\n├── a\n│   └── x\n├── a-b\n└── b\n    ├── x\n    └── y\n`,
  );
  expect(await out('get', `${root}/*/x`)).toMatch(/a\/x {2}one\\n\n.*b\/x {2}two\n$/);
  expect(await out('stat', `${root}/b`)).toMatch(/^numChildren +2$/m);
  const stat = await docent.client.exists(`${root}/a-b`);
  const [zxid, time] = [`0x${stat.czxid.toString(16)}`, new Date(stat.ctime).toISOString()];
  expect(await docent.json(['get', `${root}/a-b`])).toEqual([
    {
      path: `${root}/a-b`,
      text: null,
      base64: '/w==',
      stat: {
        ...stat,
        czxid: zxid,
        mzxid: zxid,
        pzxid: zxid,
        ctime: time,
        mtime: time,
        ephemeralOwner: null,
      },
    },
  ]);
});

test.concurrent('create and set take patterns, versions and -p', async () => {
  const root = await planted({ '/a': '', '/b': '' });
  expect(await out('create', `${root}/*/n`, 'é')).toBe(`${root}/a/n\n${root}/b/n\n`);
  expect(await out('create', '--sequential', `${root}/a/`)).toBe(`${root}/a/0000000001\n`);
  expect(await docent.run(['set', `${root}/*/n`, 'x'])).toMatchObject(failure(2, /--yes/));
  expect(await docent.run(['set', `${root}/a/n`, 'x', '--if-version', '3'])).toMatchObject(
    failure(1, /version/),
  );
  expect(String(await dataAt(`${root}/a/n`))).toBe('é');
  await docent.json(['set', '-py', `${root}/*/new/n`, 'made']);
  expect(String(await dataAt(`${root}/b/new/n`))).toBe('made');
  await docent.json(['create', '--no-glob', `${root}/*`]);
  await docent.json(['rm', '--no-glob', '-y', `${root}/*`]);
  expect((await docent.client.children(root)).sort()).toEqual(['a', 'b']);
});

test.concurrent('rm changes nothing until it may', async () => {
  const root = await planted({ '/a': '', '/b/c': '' });
  const paths = ['/a', '/b', '/b/c'].map((path) => root + path);
  expect(await docent.run(['rm', '-y', `${root}/*`])).toMatchObject(failure(1, /add -r/));
  expect(await docent.run(['rm', '-ry', root, '/zookeeper'])).toMatchObject(
    failure(2, /never deleted/),
  );
  expect(await out('rm', '-r', '--dry-run', `${root}/*`)).toBe(
    paths.map((path) => `would delete ${path}\n`).join(''),
  );
  const declined = docent.onTerminal(['rm', '-r', root]);
  await declined.printed(/Delete 4 nodes\? \[y\/N\]/);
  declined.child.stdin.write('\n');
  expect(await declined.ended).toMatchObject({ code: 1 });
  expect(await docent.json(['rm', '-rfy', `${root}/*`, `${root}/b/c`, `${root}/gone`])).toEqual({
    dryRun: false,
    paths,
  });
  expect(await docent.client.children(root)).toEqual([]);
});

test.concurrent('a long delete shows progress on a terminal', async () => {
  const root = await planted({ '': '' });
  await docent.client.transaction(
    Array.from({ length: 500 }, (_, n) => ({ op: 'create', path: `${root}/${n}` })),
  );
  const { stdout } = await docent.onTerminal(['rm', '-ry', root]).ended;
  expect(stdout).toMatch(/\rdeleted \d+ of 501.*\r.\[Kdeleted 501 nodes/s);
  expect(await docent.client.exists(root)).toBeNull();
});

test.concurrent('a terminal gets colour, and no control character out of a node', async () => {
  const root = await planted({ '/n': 'a\x1b]0;x\x07\u009b\u202e\r\nb' });
  const shown = async (args, env = {}) => (await docent.onTerminal(args, { env }).ended).stdout;
  expect(await shown(['get', `${root}/n`])).toBe('a\\x1b]0;x\\x07\\u009b\\u202e\\r\r\nb\r\n');
  expect(await shown(['get', `${root}/n`, '--json'])).toMatch(/^[ -~]+\r\n$/);
  expect(await shown(['ls', '-l', root])).toContain('\x1b[1mBYTES');
  expect(await shown(['ls', '-l', root], { NO_COLOR: '1' })).toMatch(/^BYTES/);
});

test.concurrent.each(realBackends)(
  'watch prints changes on %s, and ends at its count',
  async (transport) => {
    const path = docent.root();
    const job = docent.start(['watch', path, '--json', '--count', '2', '--transport', transport]);
    await job.printed(/ready/);
    await docent.client.create(path);
    await job.printed(/created/);
    await docent.client.create(`${path}/child`);
    const { code, stdout } = await job.ended;
    expect(code).toBe(0);
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toEqual(
      ['ready', 'created', 'children'].map((type) => ({ time: expect.any(String), type, path })),
    );
  },
);

test.concurrent('a closed pipe is no failure, and ends a watch', async () => {
  const root = await planted({ '/big': Buffer.alloc(900_000) });
  const reading = docent.start(['get', `${root}/big`]);
  reading.child.stdout.once('data', () => reading.child.stdout.destroy());
  expect(await reading.ended).toMatchObject({ code: 0, stderr: '' });

  const watching = docent.start(['watch', '-r', root]);
  await watching.printed(/ready/);
  watching.child.stdout.destroy();
  await docent.client.set(`${root}/big`, '');
  expect(await watching.ended).toMatchObject({ code: 0, stderr: '' });
});

test.concurrent(
  'credentials from the environment or a file open what an ACL protects',
  async () => {
    const root = await planted({ '/open/a': '', '/shut/b': 'secret' });
    const env = { ZK_AUTH: 'digest:ann:pä:ss' };
    await docent.json(['acl', 'set', '-ry', `${root}/shut`, 'auth::rca'], { env });
    const [{ id }] = Acl.digest('ann', 'pä:ss');
    expect(await docent.json(['acl', `${root}/shut/b`], { env })).toEqual([
      { path: `${root}/shut/b`, acl: [{ scheme: 'digest', id, perms: 'cra' }] },
    ]);
    expect(await docent.run(['get', `${root}/shut/b`])).toMatchObject(failure(1, /--auth-file/));
    expect(await docent.run(['ls', '-r', root])).toMatchObject({
      ...failure(1, /kept us out of \S+shut/),
      stdout: expect.stringContaining('/open/a\n'),
    });
    const file = docent.file('credentials');
    writeFileSync(file, Buffer.from('\ufeff# ours\r\n\r\n digest:ann:pä:ss \r\n', 'utf16le'));
    expect(await out('get', `${root}/shut/b`, '--auth-file', file)).toBe('secret');
    writeFileSync(file, Buffer.from('digest:ann:pä:ss', 'latin1'));
    expect(await docent.run(['ls', '--auth-file', file])).toMatchObject(
      failure(2, /save it as UTF-8/),
    );
  },
);

test.concurrent.each([
  [['ls'], { ZK_CONNECT: '' }, 2, /--connect host:2181 or set ZK_CONNECT/],
  [['ls'], { ZK_AUTH: 'digest:hunter2' }, 2, /line 1 of ZK_AUTH/],
  [['ls'], { ZK_TLS: 'yes' }, 2, /ZK_TLS must be/],
  [['lss'], {}, 2, /unknown command.*Did you mean ls/],
  [['set', '/no-such-node', 'x', '--version', '3'], {}, 2, /unknown option '--version'/],
  [['get', 'relative'], {}, 2, /must start with \//],
  [['get', '/no-such-node'], {}, 3, /does not exist/],
  [['stat', '/no-such-*'], {}, 3, /matches no node/],
  [['create', '/no-such-node/a'], {}, 3, /add -p/],
  [['set', '/no-such-node'], {}, 2, /give the data/],
  [['set', '/no-such-node', '--file', '/dev/zero'], {}, 1, /over 1048575 bytes/],
  [['acl', 'set', '/no-such-node', 'digest:ann:hunter2:r'], {}, 2, /not a password/],
])('%j with %j fails in one line', async (args, env, code, message) => {
  const result = await docent.run(args, { env });
  expect(result).toMatchObject(failure(code, message));
  expect(result.stderr).not.toContain('hunter2');
});

test.concurrent.each([[[]], [['run']], [['locks', 'prune']]])(
  'the help of %j has examples',
  async (args) => {
    expect(await docent.run([...args, '--help'])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/Examples:\n {2}\S/),
    });
  },
);
