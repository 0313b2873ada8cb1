import fc from 'fast-check';
import { checkPath } from '@zk-docent/core/internal';
import { backends, useWorld } from '#support';
import { LockManager } from 'zk-docent';
import { folderFor, nameFor } from '../../src/lock-manager/names';

const STORED = [
  ['job-42', 'job-42'],
  ['user:7 é 日 ...', 'user:7 é 日 ...'],
  ['-x', '-x'],
  ['', '%'],
  ['%', '%0025'],
  ['.', '%002E'],
  ['..', '%002E%002E'],
  ['../x', '..%002Fx'],
  ['https://a.example/b?c=%20', 'https:%002F%002Fa.example%002Fb?c=%002520'],
  ['😀', '%D83D%DE00'],
  ['\ud800', '%D800'],
  ['\0\n\x7f\x9f\uf8ff\ufffd', '%0000%000A%007F%009F%F8FF%FFFD'],
  ['x'.repeat(1024), 'x'.repeat(1024)],
];
const LONG = [
  [
    'x'.repeat(1025),
    `${'x'.repeat(64)}%~a9b56fa36a39b19f80bbe60bd58335f6dfd2a22dcdf1ea41c67b343c946fb332`,
  ],
  [
    '/'.repeat(205),
    `${'%002F'.repeat(64)}%~8ccfc209c61729275bf38b081ffbacdfc4e02b39e8e8b7c5cc75c68b55eafb58`,
  ],
];

const piece = fc.oneof(
  fc.constantFrom('%', '/', '.', '~', '%002F', '%0025', '%~', '\ud800', '\ud801', '\ufffd', '0'),
  fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit)),
);
const short = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''));
const name = fc.oneof(
  short,
  short.map((end) => 'x'.repeat(1021) + end),
);

test('names keep their stored format', () => {
  for (const [text, folder] of [...STORED, ...LONG]) expect(folderFor(text)).toBe(folder);
  for (const [text, folder] of STORED) expect(nameFor(folder)).toBe(text);
  for (const [text, folder] of LONG) expect(nameFor(folder)).toBe(`${text.slice(0, 64)}…`);
  for (const stray of ['50%', '%0041', '%002f', `a%~${'0'.repeat(64)}`, 'a/b', '']) {
    expect(nameFor(stray)).toBeUndefined();
  }
});

test('every name is one valid node, and no two share one, even if one spells the folder of the other', () => {
  const property = fc.property(fc.array(name, { maxLength: 30 }), (given) => {
    const names = [...new Set([...given, ...given.map(folderFor)])];
    const folders = names.map(folderFor);
    expect(new Set(folders).size).toBe(names.length);
    folders.forEach((folder, at) => {
      if (checkPath(`/root/${folder}`).split('/').length !== 3) throw new Error(folder);
      const read = nameFor(folder);
      if (read !== names[at]) expect(read).toBe(`${names[at].slice(0, 64)}…`);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

describe.each(backends)('names on %s', (backend) => {
  const world = useWorld(backend);

  test('odd and huge names are all held at once, each in its own child of the root', async () => {
    const client = await world.connect();
    const locks = new LockManager(client, `${world.root}/locks`);
    const huge = 'y'.repeat(2_000_000);
    const allowed = STORED.map(([text]) => text).filter((text) => !text.startsWith('-'));
    const names = [...allowed, '\udc00', `${huge}\ud800`, `${huge}\ud801`];
    const nest = ([first, ...rest]) =>
      first === undefined
        ? Promise.all([client.children(locks.root), locks.query()])
        : locks.request(first, (lock) => (expect(lock.name === first).toBe(true), nest(rest)));
    const [children, { held }] = await nest(names);
    expect(children.map((child) => `${locks.root}/${child}`).sort()).toEqual(
      names.map((each) => locks.pathOf(each)).sort(),
    );
    expect(held.map((lock) => lock.name).sort()).toEqual(
      names.map((each) => (each.length > 1024 ? `${'y'.repeat(64)}…` : each)).sort(),
    );
    expect(locks.nameOf(`${world.root}/locks2/a`)).toBeUndefined();
    expect(locks.nameOf(locks.root)).toBeUndefined();
  });

  test('the root of a namespace can be the root', async () => {
    const locks = new LockManager(await world.connect({ namespace: world.root.slice(1) }), '/');
    expect(locks.pathOf('a')).toBe('/a');
    expect((await locks.request('', () => locks.query())).held).toMatchObject([{ name: '' }]);
  });
});
