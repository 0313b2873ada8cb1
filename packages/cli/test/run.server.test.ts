import { readFileSync } from 'node:fs';
import { Mutex, Semaphore, SharedLock } from '@zk-docent/recipes';
import { startProxy } from '@zk-docent/testing';
import { realBackends, until } from '#support';
import { processesByPs } from '../src/run/processes';
import { alive, failure, useDocent } from './docent';

const docent = useDocent();
const sh = (script) => ['--', 'sh', '-c', script];
const contenders = (path) => new Mutex(docent.client, path).contenders();

/**
 * A shell that notes SIGTERM and carries on, with three descendants that ignore it: a child, an
 * orphan in a session of its own, and a child without the environment.
 */
const STUBBORN = `
  trap '' TERM
  sleep 60 & child=$!
  orphan=$(setsid sleep 60 >/dev/null 2>&1 & echo $!)
  env -i sleep 60 & bare=$!
  trap 'echo term' TERM
  echo "pids $$ $child $orphan $bare."
  wait; wait`;

async function family({ printed }) {
  const pids = (await printed(/pids ([\d ]+)\./))[1].split(' ').map(Number);
  expect(pids.filter(alive)).toHaveLength(4);
  return pids;
}

test.concurrent(
  'the command gets its arguments, the streams and the token, and its code is passed on',
  async () => {
    const path = docent.root();
    const script = 'echo "$DOCENT_TOKEN $1 $2"; cat; echo oops >&2; exit 7';
    const job = docent.start(['run', path, '--id', 'me', ...sh(script), 'sh', '$HOME *', '--json']);
    await job.printed(/\n/);
    const [holder] = await contenders(path);
    job.child.stdin.end('typed');
    expect(holder).toMatchObject({ id: 'me', kind: 'exclusive' });
    expect(await job.ended).toMatchObject({
      code: 7,
      stdout: `${holder.czxid} $HOME * --json\ntyped`,
      stderr: 'oops\n',
    });
    expect(await contenders(path)).toEqual([]);
  },
);

test.concurrent('the command reads what the shell substituted for a file', async () => {
  const line = `"$0" run ${docent.root()} -- cat <(echo rows)`;
  const job = docent.launch('bash', ['-c', line, docent.bin()]);
  expect(await job.ended).toMatchObject({ code: 0, stdout: 'rows\n', stderr: '' });
});

test.concurrent('a busy lock has its own exit code, and the command does not run', async () => {
  const path = docent.root();
  await new Mutex(docent.client, path).acquire();
  const attempt = (...flags) => docent.run(['run', path, ...flags, '--', 'echo', 'ran']);
  expect(await attempt('--no-wait')).toMatchObject(failure(75, /is busy/));
  expect(await attempt('-t', '50ms', '--busy-exit-code', '1')).toMatchObject(failure(1, /is busy/));
  expect(await attempt('-n', '--busy-exit-code', '0')).toMatchObject({
    code: 0,
    stdout: '',
    stderr: '',
  });
  expect(await contenders(path)).toHaveLength(1);
});

test.concurrent('an outage during the wait is not reported as a busy lock', async () => {
  const path = docent.root();
  await new Mutex(docent.client, path).acquire();
  const proxy = await startProxy(docent.server);
  const flags = ['-c', proxy.connectString, '--connect-timeout', '3s', '--timeout', '100ms'];
  const asked = proxy.loseReply({ op: 'create' });
  const job = docent.start(['run', path, ...flags, '--', 'true']);
  await asked.finally(() => proxy.close());
  expect(await job.ended).toMatchObject(failure(125, /ZooKeeper/));
});

test.concurrent('it waits its turn, and leaves the line at once when interrupted', async () => {
  const path = docent.root();
  const lease = await new Mutex(docent.client, path).acquire();
  const [quitter, stayer] = [1, 2].map(() => docent.start(['run', path, '--', 'echo', 'ran']));
  await until(async () => (await contenders(path)).length === 3);
  quitter.child.kill('SIGINT');
  expect(await quitter.ended).toMatchObject({ signal: 'SIGINT', stdout: '', stderr: '' });
  expect(await contenders(path)).toHaveLength(2);
  await lease.release();
  expect(await stayer.ended).toMatchObject({ code: 0, stdout: 'ran\n' });
});

test.concurrent('shared holders and permits admit as many as they should', async () => {
  const [shared, pool] = [docent.root(), docent.root()];
  const code = async (...args) => (await docent.run(['run', '-n', ...args, '--', 'true'])).code;
  await new SharedLock(docent.client, shared).acquire();
  expect([await code('--shared', shared), await code('--write', shared)]).toEqual([0, 75]);
  const semaphore = new Semaphore(docent.client, pool, { max: 2 });
  await semaphore.acquire();
  expect(await code('--semaphore', '2', pool)).toBe(0);
  await semaphore.acquire();
  expect(await code('--semaphore', '2', pool)).toBe(75);
});

test.concurrent.each([
  [['--', 'no-such-program'], 127, /not found/],
  [['--', '/'], 126, /cannot be executed/],
  [['echo', '--json'], 125, /put -- between/],
  [['--timeout', '5', '--', 'true'], 125, /a number and a unit/],
  [['--session-timeout', '30', '--', 'true'], 125, /a number and a unit/],
  [['--shared', '--semaphore', '2', '--', 'true'], 125, /cannot be used with/],
])('run with %j exits with %d', async (args, code, message) => {
  const path = docent.root();
  expect(await docent.run(['run', path, ...args])).toMatchObject(failure(code, message));
  expect(await contenders(path)).toEqual([]);
});

test.concurrent(
  'signals are forwarded, and the lock is kept while the command carries on',
  async () => {
    const path = docent.root();
    const names = ['INT', 'QUIT', 'HUP', 'USR1', 'USR2', 'TERM'];
    const traps = names.map((name) => `trap 'echo ${name}' ${name};`).join(' ');
    const loop = 'echo up; until [ "$line" ]; do read line; done';
    const job = docent.start(['run', path, ...sh(`${traps} ${loop}`)]);
    await job.printed(/up/);
    for (const name of names) {
      job.child.kill(`SIG${name}`);
      await job.printed(new RegExp(name));
    }
    expect(await contenders(path)).toHaveLength(1);
    job.child.stdin.end('done\n');
    expect(await job.ended).toMatchObject({
      code: 0,
      stdout: `up\n${names.join('\n')}\n`,
      stderr: '',
    });
  },
);

test.concurrent(
  'a revoked command gets SIGTERM, and its children do not outlast the lock',
  async () => {
    const path = docent.root();
    const job = docent.start(['run', path, ...sh('sleep 60 & echo "pid $!."; wait')]);
    const [, pid] = await job.printed(/pid (\d+)\./);
    await new Mutex(docent.client, path).revoke();
    await new Mutex(docent.client, path).acquire();
    expect(alive(pid)).toBe(false);
    expect(await job.ended).toMatchObject({
      code: 143,
      stderr: expect.stringContaining('revoked'),
    });
  },
);

test.concurrent.each(realBackends)(
  'cut off on %s, the whole tree is dead before the lock passes on',
  async (transport) => {
    const path = docent.root();
    const proxy = await startProxy(docent.server);
    try {
      const flags = [
        '-c',
        proxy.connectString,
        '--session-timeout',
        '4s',
        '--transport',
        transport,
      ];
      const job = docent.start(['run', path, ...flags, ...sh(STUBBORN)]);
      const pids = await family(job);
      proxy.silence();
      await new Mutex(docent.client, path).acquire();
      expect(pids.filter(alive)).toEqual([]);
      expect(await job.ended).toMatchObject({
        code: 76,
        stderr: expect.stringMatching(/^docent: the lock was lost .*\n$/),
      });
    } finally {
      await proxy.close();
    }
  },
);

test.concurrent.each(realBackends)('the command inherits no socket on %s', async (transport) => {
  const list = sh('for fd in /proc/$$/fd/*; do echo "${fd##*/} $(readlink $fd)"; done');
  const { stdout } = await docent.run(['run', docent.root(), '--transport', transport, ...list]);
  // The three standard streams, as Node makes them, are sockets.
  expect(stdout.match(/^\d+(?= socket)/gm)).toEqual(['0', '1', '2']);
});

test.concurrent.each(['start', 'onTerminal'])(
  'a cleared lock brings SIGTERM and then SIGKILL to the tree (%s)',
  async (how) => {
    const path = docent.root();
    const job = docent[how](['run', path, ...sh(STUBBORN)]);
    const pids = await family(job);
    await new Mutex(docent.client, path).clear();
    const { code, stdout, stderr } = await job.ended;
    expect(code).toBe(76);
    expect(stdout + stderr).toMatch(/term\s+docent: the lock was lost \(its node was deleted\)/);
    expect(pids.filter(alive)).toEqual([]);
  },
);

test.concurrent.each(['SIGKILL', 'SIGSTOP'])(
  'after %s to docent, the tree is dead before the lock passes on',
  async (signal) => {
    const path = docent.root();
    const job = docent.start(['run', path, '--session-timeout', '4s', ...sh(STUBBORN)]);
    const pids = await family(job);
    job.child.kill(signal);
    await new Mutex(docent.client, path).acquire();
    expect(pids.filter(alive)).toEqual([]);
    job.child.kill('SIGCONT');
    expect(await job.ended).toMatchObject(
      signal === 'SIGKILL'
        ? { signal, stderr: expect.stringContaining('docent run was killed') }
        : { code: 76, stderr: expect.stringContaining('stalled') },
    );
  },
);

test.concurrent(
  'when docent and its guard were both stalled, SIGKILL comes with no SIGTERM first',
  async () => {
    const path = docent.root();
    const job = docent.start(['run', path, '--session-timeout', '4s', ...sh(STUBBORN)]);
    const pids = await family(job);
    const guard = processesByPs().find(
      ({ parent, pid }) => parent === job.child.pid && pid !== pids[0],
    );
    expect(readFileSync(`/proc/${guard.pid}/cmdline`, 'utf8')).toContain('guard');
    for (const pid of [guard.pid, job.child.pid]) process.kill(pid, 'SIGSTOP');
    await new Mutex(docent.client, path).acquire();
    expect(pids.filter(alive)).toEqual(pids);
    job.child.kill('SIGCONT');
    expect(await job.ended).toMatchObject({
      code: 76,
      stdout: expect.not.stringContaining('term'),
    });
    expect([...pids, guard.pid].filter(alive)).toEqual([]);
  },
);

test.concurrent('an interactive command reads the terminal and gets Ctrl-C once', async () => {
  const program = `
    let count = 0;
    process.on('SIGINT', () => console.log('interrupt', ++count));
    process.on('SIGUSR2', () => { console.log('total', count); process.exit(5); });
    new (require('tty').ReadStream)(require('fs').openSync('/dev/tty', 'r'))
      .on('data', (line) => console.log('read', String(line).trim()));
    console.log('under', process.ppid, '.');`;
  const job = docent.onTerminal(['run', docent.root(), '--', process.execPath, '-e', program], {
    env: { NO_COLOR: '1', FORCE_COLOR: '0' },
  });
  const [, pid] = await job.printed(/under (\d+) \./);
  job.child.stdin.write('hello\n');
  await job.printed(/read hello/);
  // With docent held back, a forwarded copy could not merge with the terminal's own.
  process.kill(Number(pid), 'SIGSTOP');
  job.child.stdin.write('\x03');
  await job.printed(/interrupt 1/);
  process.kill(Number(pid), 'SIGCONT');
  await until(() => /ShdPnd:\s+0+\n/.test(readFileSync(`/proc/${pid}/status`, 'utf8')));
  process.kill(Number(pid), 'SIGUSR2');
  expect(await job.ended).toMatchObject({ code: 5, stdout: expect.stringContaining('total 1') });
});
