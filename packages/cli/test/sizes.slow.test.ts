import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { deleteRecursive, Mutex } from '@zk-docent/recipes';
import { failure, useDocent } from './docent';

const docent = useDocent();
const BINARY = randomBytes(500_000);

async function planted(count, data) {
  const root = await docent.client.create(docent.root());
  const step = Math.min(1000, Math.floor(500_000 / data.length));
  for (let at = 0; at < count; at += step) {
    const paths = Array.from({ length: Math.min(step, count - at) }, (_, n) => `${root}/${at + n}`);
    await docent.client.transaction(paths.map((path) => ({ op: 'create', path, data })));
  }
  return root;
}

/** Runs a command with a small heap, and counts its output. Buffers lie outside that heap. */
async function cramped(line, heap = 64) {
  const script = `set -o pipefail; node --max-old-space-size=${heap} "$0" ${line} | wc -lc`;
  const { code, stdout, stderr } = await docent.launch('bash', ['-c', script, docent.bin()]).ended;
  expect({ line, code, stderr }).toEqual({ line, code: 0, stderr: '' });
  const [lines, bytes] = stdout.trim().split(/\s+/).map(Number);
  return { lines, bytes };
}

describe('over 20,000 small nodes and a large one, in a small heap', () => {
  const NODES = 20_002;
  let root;

  beforeAll(async () => {
    root = await planted(20_000, 'x');
    await docent.client.create(`${root}/large`, BINARY);
  });

  test.each([
    ['get -r', NODES + 1],
    ['get -r --json', 1],
    ['ls -r', NODES - 1],
    ['ls -lr', NODES],
    ['tree', NODES],
    ['stat -r', NODES * 13 - 1],
    ['stat -r --json', 1],
    ['acl -r', NODES + 1],
    ['locks list', 1],
    ['locks prune --dry-run', 0],
    ['rm -ry', 1],
  ])('%s prints %d lines', async (command, lines) => {
    expect(await cramped(`${command} ${root}`)).toMatchObject({ lines });
  });
});

test('get prints more data than its heap could hold', async () => {
  const root = await planted(80, Buffer.alloc(500_000, 'x'));
  expect((await cramped(`get -r ${root}`, 32)).bytes).toBeGreaterThan(40_000_000);
  expect((await cramped(`get -r --json ${root}`, 32)).bytes).toBeGreaterThan(80_000_000);
  await deleteRecursive(docent.client, root);
});

test('one long path or id does not widen every row', async () => {
  const root = await planted(100, 'x');
  await docent.client.create(`${root}/${'n'.repeat(10_000)}`);
  for (const command of ['get -r', 'acl -r']) {
    expect((await cramped(`${command} ${root}`)).bytes).toBeLessThan(20_000);
  }
  await new Mutex(docent.client, `${root}/lock`, { id: 'i'.repeat(10_000) }).acquire();
  expect((await cramped(`locks show ${root}/lock`)).bytes).toBeLessThan(11_000);
});

test('a terminal gets the start of large data, wherever it is shown', async () => {
  const root = await planted(1, BINARY);
  await new Mutex(docent.client, `${root}/lock`, { id: 'i'.repeat(500_000) }).acquire();
  for (const args of [
    ['get', `${root}/0`],
    ['get', '-r', root],
    ['locks', 'show', `${root}/lock`],
    ['locks', 'list', root],
    ['locks', 'clear', `${root}/lock`],
  ]) {
    const job = docent.onTerminal(args);
    if (args[1] === 'clear') job.child.stdin.write('n\n');
    const { stdout } = await job.ended;
    expect(stdout.length).toBeLessThan(2000);
    expect(stdout).toContain('... (500000 bytes)');
  }
});

test('with gzip, get reads ahead by what the nodes may inflate to', async () => {
  const root = await planted(10, gzipSync(Buffer.alloc(10_000_000, 'x')));
  const job = docent.start(['get', '-r', root, '--compression', 'gzip']);
  const { stdout } = job.child;
  await new Promise((resolve) => stdout.once('data', () => resolve(stdout.pause())));
  // The command is stuck at its first node, so it sees this only if it has not read the last yet.
  await docent.client.set(`${root}/9`, 'late');
  stdout.resume();
  const { code, bytes } = await job.ended;
  expect([code, String(bytes.subarray(-5))]).toEqual([0, 'late\n']);
});

test('the limit on inflated data is raised as its errors say', async () => {
  const [path, input] = [docent.root(), Buffer.alloc(17_000_000, 'x')];
  const run = (...args) => docent.run([...args, '--compression', 'gzip'], { input });
  const raised = ['--max-inflated-size', String(input.length)];
  expect(await run('create', path, '-')).toMatchObject(failure(1, /--max-inflated-size/));
  expect(await run('create', path, '-', ...raised)).toMatchObject({ code: 0 });
  expect(await run('get', path)).toMatchObject(failure(1, /raise --max-inflated-size/));
  expect((await run('get', path, ...raised)).bytes.equals(input)).toBe(true);
});

test('the limit on a reply is raised as its error says', async () => {
  const root = await docent.client.create(docent.root());
  for (let n = 0; n < 20; n++) await docent.client.create(`${root}/${n}${'n'.repeat(900_000)}`);
  expect(await docent.run(['ls', root])).toMatchObject(failure(1, /raise --max-request-size/));
  expect(await cramped(`ls ${root} --max-request-size 20000000`, 256)).toMatchObject({ lines: 20 });
  for (let n = 0; n < 20; n++) await docent.client.delete(`${root}/${n}${'n'.repeat(900_000)}`);
});
