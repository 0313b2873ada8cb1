import { closeSync, openSync } from 'node:fs';
import { namedDescriptors } from '../src/run/descriptors';
import { escapeData, excerpt } from '../src/terminal/escape';
import { maskSecrets } from '../src/terminal/secrets';

test.each([
  ['short\n', 'short\\n'],
  ['x'.repeat(24), 'x'.repeat(24)],
  ['x'.repeat(25), 'xxxxxxxxxx... (25 bytes)'],
  ['é'.repeat(500), 'éééééééé... (1000 bytes)'],
  [Buffer.alloc(30, 0xff), '\\xff\\xff... (30 bytes)'],
])('an excerpt fits its width, and splits no character or escape (%#)', (data, shown) => {
  expect(excerpt(data, 24)).toBe(shown);
});

test('data that is not UTF-8 is escaped byte by byte', () => {
  expect(escapeData(Buffer.from('a\n\x00\x7f\x9b\xff', 'latin1'))).toBe('a\\n\\x00\\x7f\\x9b\\xff');
});

test.each([
  ['digest:u:correct horse', "command 'digest:u:correct horse'", "command 'digest:u:***'"],
  ['digest:u:a', "unknown command 'digest:u:a'; a hint", "unknown command 'digest:u:***'; a hint"],
  ['digest:u:p"w', 'path "digest:u:p\\"w" is wrong', 'path "digest:u:***" is wrong'],
  ['zk://u:p@ss@h/a', 'at zk://u:p@ss@h/a', 'at zk://u:***@h/a'],
  ['u:pw/x@h', '"u:pw" is no host', '"***" is no host'],
  ['u:a,pw/x@h', '"pw" is no host', '"***" is no host'],
  ['PGPASSWORD=$&', 'PGPASSWORD=$& was not found', 'PGPASSWORD=*** was not found'],
  ['/users/a:b@c', '/users/a:b@c does not exist', '/users/a:b@c does not exist'],
  ['zk1:2181,zk2:2181/a', 'zk1:2181 is down', 'zk1:2181 is down'],
])('with %j typed, %j is printed as %j', (typed, message, printed) => {
  expect(maskSecrets(message, [typed])).toBe(printed);
});

test('without /proc, the open descriptors that arguments name are found', () => {
  const open = openSync(__filename, 'r');
  try {
    const argv = ['cat', `--from=/dev/fd/${open}`, '/dev/fd/0', '/dev/fd/99999'];
    expect(namedDescriptors(argv)).toEqual([open]);
  } finally {
    closeSync(open);
  }
});
