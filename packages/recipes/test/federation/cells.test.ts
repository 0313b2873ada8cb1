import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Federation } from '@zk-docent/recipes';
import { FakeZooKeeper, fakeTransport } from '@zk-docent/transport-fake';
import { code } from '../trees/rig';

const options = { transport: fakeTransport() };
let fake: FakeZooKeeper;
let folder: string;
let file: string;

beforeAll(async () => {
  fake = new FakeZooKeeper();
  folder = await mkdtemp(join(tmpdir(), 'docent-cells-'));
  file = join(folder, 'cells.json');
});
afterAll(() => Promise.all([fake.close(), rm(folder, { recursive: true })]));

async function load(content: string | Buffer) {
  await writeFile(file, content);
  return Federation.fromFile(file, options);
}

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

it.each<[string, (text: string) => string | Buffer]>([
  ['plain UTF-8', (text) => text],
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['UTF-16 LE', (text) => utf16(`\ufeff${text}`)],
  ['UTF-16 BE', (text) => utf16(`\ufeff${text}`).swap16()],
  ['UTF-16 without a mark', utf16],
])('reads the same cells from a file with %s', async (form, save) => {
  const chroot = `/é${form.replaceAll(' ', '')}`;
  const cells = { zürich: ` ${fake.connectString}${chroot} `, east: fake.connectString };
  const zk = await load(save(`${JSON.stringify(cells, null, 2)}\n`));
  expect(zk.cells).toEqual(['east', 'zürich']);
  await zk.create('/zk/zürich/a');
  await zk.close();
  expect(fake.children(chroot)).toEqual(['a']);
});

it.each<[string, string | Buffer, RegExp]>([
  ['nothing in it', '\r\n', /empty/],
  ['a trailing comma', '{\r\n"a": "x",\r\n}', /line 2 .* a trailing comma/],
  ['curly quotes', '{“a”: “x”}', /line 1 .* curly quotes/],
  ['a Markdown fence', '```json\n{"a": "x"}\n```', /line 1 .* fence/],
  ['a missing comma', '{"a": "zk://x"\n"b": "y"}', /line 2 is not valid JSON; write/],
  ['a comment', '{\n// main\n"a": "x"}', /line 2 .* a comment/],
  ['a legacy code page', Buffer.from('{\n"zürich": "x"}', 'latin1'), /line 2 is not UTF-8/],
  ['a cell named twice', '{"a": "x",\n"b": "a:1",\n"\\u0061": "y"}', /line 3 names cell/],
  ['a quote that is never closed', `{"a": "${'\\"'.repeat(2_000_000)}`, /not valid JSON/],
  ['over 4 MiB in it', `{"a": "x"}${' '.repeat(2 ** 22)}`, /over 4 MiB/],
  ['semicolons', '{"a": "x:2181/app;y:2181/app"}', /cell "a": .*commas/],
  ['an array', '["x"]', /one JSON object/],
  ['no cells', '{}', /no cells/],
  ['a list of hosts', '{"a": ["x", "y"]}', /cell "a" must have one connection string/],
  ['a bad port', '{"a": "x:99999"}', /cell "a": the port/],
  ['a padded name', '{"a ": "x"}', /cell "a ": a name/],
])('names the file and the fault when it has %s', async (_fault, content, message) => {
  const error = await load(content).catch((error) => error);
  expect(error).toMatchObject(code('BAD_ARGUMENTS', message));
  expect(error.message).toContain(file);
});

it('does not quote a file that is no JSON', async () => {
  const error = await load('password=hunter2').catch((error) => error);
  expect(error).toMatchObject(code('BAD_ARGUMENTS', /not valid JSON/));
  expect(`${error.message} ${error.cause}`).not.toContain('hunter');
});

it('does not quote contents that are passed in place of a path', async () => {
  const error = await Federation.fromFile('{"a": "u:hunter2@x"}', options).catch((error) => error);
  expect(error).toMatchObject(code('BAD_ARGUMENTS', /cannot be read \(ENOENT/));
  expect(`${error.message} ${error.cause}`).not.toContain('hunter');
});

it('refuses a mistaken option of a cell when it is made', () => {
  expect(() => new Federation({ a: { connectString: 'x', tls: true } as never }, options)).toThrow(
    /cell "a": .*no option "tls"/,
  );
});

it('takes a file URL, and says when a file is missing', async () => {
  await writeFile(file, '{"__proto__": "x"}');
  expect((await Federation.fromFile(pathToFileURL(file), options)).cells).toEqual(['__proto__']);
  await expect(Federation.fromFile(`${file}.none`, options)).rejects.toMatchObject(
    code('BAD_ARGUMENTS', /cells\.json\.none.*ENOENT/),
  );
});

it('refuses bad cells and options when it is made', () => {
  const bad = [
    null,
    'cells.json',
    new Map(),
    { 'a/b': 'x' },
    { '*': 'x' },
    { '..': 'x' },
    { a: 1 },
  ];
  for (const cells of bad) {
    expect(() => new Federation(cells as never, options)).toThrow(/BAD_ARGUMENTS/);
  }
  expect(() => new Federation({ a: 'x' }, undefined as never)).toThrow(/needs a transport/);
});
