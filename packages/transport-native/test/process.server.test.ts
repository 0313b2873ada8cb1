import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** What a scenario saw. Rejects if its process crashes, writes to stderr or does not exit. */
async function run(scenario) {
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ['--import', 'tsx', require.resolve('./scenarios'), scenario],
    { timeout: 50_000, env: process.env },
  );
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test('500 resets under requests from timers keep the process, the session and its node', async () => {
  expect(await run('resets')).toEqual({ resets: 500, kept: true, codes: ['CONNECTION_LOSS'] });
});

test('sockets opened while handles come and go in a black hole stay alive', async () => {
  expect(await run('bystanders')).toEqual({ echoes: ['hello'] });
});

test('a silent connection is dropped without ending its session', async () => {
  expect(await run('blackHole')).toEqual({ kept: true });
});

test('close ends the session behind requests in flight without blocking the loop', async () => {
  expect(await run('closeThroughOwnLoop')).toEqual({ left: false });
});

test('close in a black hole with a large write under way lets the process exit', async () => {
  expect(await run('closeInBlackHole')).toEqual({ rejected: 'ZkError', state: 'closed' });
});

test('close leaves nothing in epoll though a child process has inherited the socket', async () => {
  expect(await run('closeWithChild')).toEqual({ warnings: [] });
});

// This is about epoll.
if (process.platform === 'linux') {
  test('a reset is survived, with a warning, while a child process holds the old socket', async () => {
    expect(await run('resetWithChild')).toEqual({
      kept: true,
      warnings: ['DOCENT_INHERITED_SOCKET'],
    });
  });
}

test('replies of 1 MB that come in small pieces arrive whole on one connection', async () => {
  expect(await run('largeReplies')).toEqual({ intact: true, states: [] });
});

test('a worker thread is refused, and the main thread carries on', async () => {
  expect(await run('worker')).toEqual({
    code: 'UNSUPPORTED',
    message: expect.stringMatching(/worker thread.*wireTransport/),
  });
});

test('the addon is loaded by the first connect, which explains its absence', async () => {
  expect(await run('missingAddon')).toEqual({
    loadedEarly: false,
    code: 'UNSUPPORTED',
    message: expect.stringMatching(/No native build was found.*compiler.*wireTransport/),
  });
});

test("a web server's error page is not taken for a handshake", async () => {
  expect((await run('webServer')).message).toContain('PROTOCOL_ERROR');
});
