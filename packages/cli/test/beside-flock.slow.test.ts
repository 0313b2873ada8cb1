// Each case is one line of bash, run with `locked` standing for flock and then for docent run.
import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { Mutex } from '@zk-docent/recipes';
import { realBackends, until } from '#support';
import { useDocent } from './docent';

const docent = useDocent();

function both(line, flags = '') {
  const prefixes = {
    // Without --close the command would also have flock's own descriptor.
    flock: `flock --close ${docent.file(randomUUID())}`,
    docent: `${docent.bin()} run ${docent.root()} ${flags} --`,
  };
  const env = { FILE: docent.file(randomUUID()), 'log.level': 'debug' };
  writeFileSync(env.FILE, 'one\ntwo\n');
  return Object.values(prefixes).map((prefix) =>
    docent.launch('bash', ['-c', line.replaceAll('locked', prefix)], { env }),
  );
}

/** The exit status as a shell sees it, and the output. */
async function outcome(job) {
  const { code, signal, stdout } = await job.ended;
  return { status: signal ? 128 + constants.signals[signal] : code, stdout };
}

const compare = (line, flags = '') => Promise.all(both(line, flags).map(outcome));
const twice = (expected) => [expected, expected];

describe.each(realBackends)('descriptors on %s', (transport) => {
  test.concurrent.each([
    ['locked cat <(echo a) <(echo b)', 'a\nb\n'],
    ['locked cat /dev/fd/3 3<$FILE', 'one\ntwo\n'],
    ['locked cat /dev/fd/7 /dev/fd/16 /dev/fd/200 7<<<a 16<<<b 200<<<c', 'a\nb\nc\n'],
    [`locked sh -c 'echo out >&9' 9>&1 >/dev/null`, 'out\n'],
    // The offset is shared, so it is the descriptor itself and not the file opened anew.
    [`exec 4<$FILE; locked sh -c 'read line <&4'; cat <&4`, 'two\n'],
    // Two descriptors of one pipe, amid Node's own, that the parent does not keep.
    [`echo a | locked sh -c 'cat <&5; cat <&6' 5<&0 6<&0 </dev/null`, 'a\n'],
    // Both ends of one pipe, as make's jobserver is.
    [
      `exec 5< <(:); exec 6>/dev/fd/5; locked sh -c 'echo job >&6; read line <&5; echo $line'; :`,
      'job\n',
    ],
  ])('%s', async (line, stdout) => {
    expect(await compare(line, `--transport ${transport}`)).toEqual(twice({ status: 0, stdout }));
  });
});

test.concurrent.each(['', '3<$FILE', '4<$FILE 6<&4 12<&4 15<&4 17<&4 40<&4'])(
  'with %j the command has no other descriptor than under flock',
  async (redirections) => {
    const [flock, ours] = await compare(`locked ls /proc/self/fd ${redirections}`);
    expect(flock.stdout).toMatch(/^0\n1\n/);
    expect(ours).toEqual(flock);
  },
);

test.concurrent.each([
  ['locked true', 0],
  ...[1, 2, 75, 76, 125, 127, 255].map((code) => [`locked sh -c 'exit ${code}'`, code]),
  ...['HUP', 'INT', 'KILL', 'USR1', 'PIPE', 'ALRM', 'TERM'].map((name) => [
    `locked sh -c 'kill -${name} $$'`,
    128 + constants.signals[`SIG${name}`],
  ]),
  ['locked yes | true; exit ${PIPESTATUS[0]}', 141],
  ['cd ${FILE%/*}; echo exit 9 >bare$$; chmod +x bare$$; locked ./bare$$', 9],
])('%s exits with %d', async (line, status) => {
  expect(await compare(line)).toEqual(twice({ status, stdout: '' }));
});

test.concurrent('the directory, the umask and empty arguments are the same', async () => {
  const line = `cd /usr; umask 27; locked sh -c 'pwd; umask; echo "$#"' sh '' ''`;
  expect(await compare(line)).toEqual(twice({ status: 0, stdout: '/usr\n0027\n2\n' }));
});

test.concurrent.each(['HUP', 'INT', 'QUIT', 'TERM', 'USR1', 'USR2', 'ALRM', 'WINCH'])(
  'SIG%s to the process group reaches the command once',
  async (name) => {
    const wait = 'until [ -e $FILE.$$ ] || [ $((n += 1)) = 600 ]; do sleep 0.1; done';
    const script = `trap "echo got" ${name}; echo "up $FILE.$$"; ${wait}`;
    for (const job of both(`ulimit -c 0; exec locked sh -c '${script}'`)) {
      const [, flag] = await job.printed(/up (.+)\n/);
      process.kill(-job.child.pid, `SIG${name}`);
      await job.printed(/got/);
      writeFileSync(flag, '');
      expect((await job.ended).stdout).toBe(`up ${flag}\ngot\n`);
    }
  },
);

test.concurrent("the terminal's modes stay as the command set them", async () => {
  const line = `script -qec 'locked stty -echo; stty -a' /dev/null | grep -ow -e -echo -e echo`;
  expect(await compare(line)).toEqual(twice({ status: 0, stdout: '-echo\n' }));
});

const MASKS = `grep -E 'Sig(Ign|Blk)' /proc/self/status`;
const masks = (ignored) => `SigBlk:\t${'0'.repeat(16)}\nSigIgn:\t${ignored.padStart(16, '0')}\n`;

test.concurrent.each([
  [`locked ${MASKS}`, '', '0'],
  [`nohup locked ${MASKS}`, '', '1'],
  [`nohup bash -c "locked ${MASKS}; :"`, '', '1'],
  [`trap '' HUP; locked ${MASKS}; :`, '', '1'],
  [
    `trap '' INT QUIT PIPE; locked ${MASKS}`,
    '--ignore-signal int,SIGQUIT --ignore-signal PIPE',
    '1006',
  ],
])('the same signals are ignored in %s %s', async (line, flags, ignored) => {
  expect(await compare(line, flags)).toEqual(twice({ status: 0, stdout: masks(ignored) }));
});

test.concurrent.each([
  ['nohup locked printenv log.level', 'debug\n'],
  [`cd \${FILE%/*}; ln -s /bin/sh a=$$; nohup locked ./a=$$ -c 'kill -HUP $$; echo on'`, 'on\n'],
])('ignoring a signal changes nothing else in %s', async (line, stdout) => {
  expect(await compare(line)).toEqual(twice({ status: 0, stdout }));
});

test.concurrent('under nohup, a hang-up leaves the job alone', async () => {
  for (const job of both(`nohup locked sh -c 'echo up; read line; echo $line'`)) {
    await job.printed(/up/);
    process.kill(-job.child.pid, 'SIGHUP');
    await until(() => /ShdPnd:\s+0+\n/.test(readFileSync(`/proc/${job.child.pid}/status`, 'utf8')));
    job.child.stdin.end('on\n');
    expect(await outcome(job)).toEqual({ status: 0, stdout: 'up\non\n' });
  }
});

describe('what differs, as the manual says', () => {
  test.concurrent.each([
    ['locked no-such-program', 69, 127],
    ['locked /', 69, 126],
    [`locked sh -c 'kill -${constants.signals.SIGSYS + 3} $$'`, 162, 0],
    [`locked sh -c 'test -e /dev/fd/0' <&-`, 1, 0],
    [`ulimit -Sn 256; locked sh -c 'test $(ulimit -Sn) = 256'`, 0, 1],
    [`trap '' USR2; locked sh -c 'kill -USR2 $$'`, 0, 140],
  ])('%s exits with %d, or under docent %d', async (line, ...statuses) => {
    expect((await compare(line)).map(({ status }) => status)).toEqual(statuses);
  });

  test.concurrent('an argument that is not UTF-8 is changed, with a warning', async () => {
    const [flock, ours] = await Promise.all(both(`locked printf $'\\xe9'`).map((job) => job.ended));
    expect(flock.bytes).toEqual(Buffer.of(0xe9));
    expect(ours).toMatchObject({ stdout: '\ufffd', stderr: expect.stringContaining('not UTF-8') });
  });
});

test.concurrent.each(['SIGHUP', 'SIGTERM', 'SIGUSR1', 'SIGUSR2', 'SIGALRM'])(
  '%s ends a waiting run as it ends flock, and its place in the line goes at once',
  async (signal) => {
    const lock = new Mutex(docent.client, docent.root());
    await lock.acquire();
    const job = docent.start(['run', lock.path, '--', 'echo', 'ran']);
    await until(async () => (await lock.contenders()).length === 2);
    job.child.kill(signal);
    expect(await job.ended).toMatchObject({ signal, stdout: '', stderr: '' });
    expect(await lock.contenders()).toHaveLength(1);
  },
);
