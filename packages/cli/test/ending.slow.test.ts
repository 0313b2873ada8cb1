import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Mutex } from '@zk-docent/recipes';
import { startProxy } from '@zk-docent/testing';
import { until } from '#support';
import { alive, useDocent } from './docent';

const docent = useDocent();
const lockAt = (path) => new Mutex(docent.client, path);
const textOf = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : '');

/** A shell that dies of SIGTERM, around a program that answers it with `onTerm`. */
function wrapper(onTerm) {
  const program = `trap '${onTerm}' TERM; echo "pid $$."; while :; do sleep 0.1; done 2>/dev/null`;
  return ['--', 'sh', '-c', 'sh -c "$0"; echo unreached', program];
}

async function started(flags, command) {
  const path = docent.root();
  const job = docent.start(['run', path, ...flags, ...command]);
  const [, pid] = await job.printed(/pid (\d+)\./);
  return { ...job, pid, lock: lockAt(path) };
}

test.concurrent.each([
  ['SIGTERM', (job) => job.child.kill('SIGTERM'), 143],
  ['SIGHUP', (job) => job.child.kill('SIGHUP'), 129],
  ['a revocation', (job) => job.lock.revoke(), 143],
])('after %s, a wrapped program may finish, and has the lock until then', async (_, end, code) => {
  const job = await started([], wrapper('sleep 3; echo finished; exit'));
  await end(job);
  await job.lock.acquire();
  expect(alive(job.pid)).toBe(false);
  expect(await job.ended).toMatchObject({ code, stdout: expect.stringMatching(/finished\n$/) });
});

test.concurrent.each([
  ['a wrapped program', wrapper('echo term'), 143],
  ['the command', ['--', 'sh', '-c', `trap '' TERM; echo "pid $$."; exec sleep 600`], 137],
])('--kill-after ends %s that carries on, and says so', async (_, command, code) => {
  const job = await started(['--kill-after', '1s'], command);
  job.child.kill('SIGTERM');
  await job.lock.acquire();
  expect(alive(job.pid)).toBe(false);
  expect(await job.ended).toMatchObject({ code, stderr: expect.stringContaining('--kill-after') });
});

test.concurrent('--kill-after does not bound a command that nobody asked to end', async () => {
  const job = await started(['-k', '1ms'], ['--', 'sh', '-c', 'echo "pid $$."; sleep 1']);
  expect(await job.ended).toMatchObject({ code: 0, stderr: '' });
});

test.concurrent('a further signal reaches what the command has left behind', async () => {
  const job = await started([], wrapper('echo term'));
  job.child.kill('SIGTERM');
  await job.printed(/term/);
  job.child.kill('SIGUSR1');
  expect(await job.ended).toMatchObject({ code: 143, stderr: '' });
});

test.concurrent.each(['cut off', 'killed'])(
  'when docent is %s while a program finishes, that is dead before the lock passes on',
  async (fault) => {
    const proxy = await startProxy(docent.server);
    try {
      const flags = ['-c', proxy.connectString, '--session-timeout', '6s'];
      const job = await started(flags, wrapper('echo term'));
      job.child.kill('SIGTERM');
      await job.printed(/term/);
      if (fault === 'killed') job.child.kill('SIGKILL');
      else proxy.silence();
      await job.lock.acquire();
      expect(alive(job.pid)).toBe(false);
      expect((await job.ended).code).toBe(fault === 'killed' ? null : 76);
    } finally {
      await proxy.close();
    }
  },
);

test.concurrent.each([
  ['nohup', ''],
  ['', '--ignore-signal HUP'],
])('%j %j waits and runs on when its terminal hangs up', async (prefix, flags) => {
  const path = docent.root();
  const [log, go] = ['log', 'go'].map((name) => docent.file(path + name));
  const script = `echo "up $PPID."; until [ -e ${go} ]; do sleep 0.1; done; echo finished`;
  const line = `${prefix} ${docent.bin()} run ${path} ${flags} -- sh -c '${script}' >${log} 2>&1 &`;
  const lease = await lockAt(path).acquire();
  const terminal = docent.launch('script', ['-qfc', 'exec bash --norc -i', '/dev/null'], {
    env: { SHELL: '/bin/sh', HISTFILE: '/dev/null' },
  });
  terminal.child.stdin.write(`${line} echo "shell $$."\n`);
  const [, shell] = await terminal.printed(/shell (\d+)\./);
  await until(async () => (await lockAt(path).contenders()).length === 2);
  terminal.child.kill('SIGKILL');
  await until(() => !alive(shell));
  await lease.release();
  const first = await until(() => textOf(log).replace(/^nohup: .*\n?/, ''));
  expect(first).toMatch(/^up \d+\.\n$/);
  const [pid] = /\d+/.exec(first);
  process.kill(-Number(pid), 'SIGHUP');
  writeFileSync(go, '');
  await until(() => !alive(pid));
  expect(textOf(log)).toMatch(/up \d+\.\nfinished\n$/);
  expect(await lockAt(path).contenders()).toEqual([]);
});

test.concurrent('under nohup, a watch outlives a hang-up too', async () => {
  const path = docent.root();
  const job = docent.launch('bash', ['-c', `nohup "$0" watch --count 1 ${path}`, docent.bin()]);
  await job.printed(/ready/);
  job.child.kill('SIGHUP');
  await docent.client.create(path);
  expect(await job.ended).toMatchObject({ code: 0, stdout: expect.stringContaining('created') });
});
