import fc from 'fast-check';
import { Acl, Perms, Retry, ZkError } from 'zk-docent';
import { oddityOf, parseConnectString } from '../src/connect-string';
import { checkPath, outOfRoot, underRoot } from '../src/paths';
import { restoreRequests } from '../src/watches/restore';

describe('connection strings', () => {
  const zk = (host, port = 2181) => ({ host, port });

  test.each([
    ['a:1,b:2', [zk('a', 1), zk('b', 2)], ''],
    [' a:1 , b \r\n', [zk('a', 1), zk('b')], ''],
    ['zk://a/app/', [zk('a')], '/app'],
    ['ZK://a:1/,zk://b/,', [zk('a', 1), zk('b')], ''],
    ['[::1]:7,[fe80::1]/x/y', [zk('::1', 7), zk('fe80::1')], '/x/y'],
    ['a/app,b:2/app', [zk('a'), zk('b', 2)], '/app'],
    ['\ufeffzk_1.example.com', [zk('zk_1.example.com')], ''],
    ['"a:1,b:2/app"\r', [zk('a', 1), zk('b', 2)], '/app'],
    ['a:1,\n  b:2/app\n', [zk('a', 1), zk('b', 2)], '/app'],
    ...['/my app', '/app;v2', '/c#', '/env:1', '/team@x', '/r&d/app', '/v 1.2', '/zk1:2181'].map(
      (chroot) => [`a${chroot}`, [zk('a')], chroot],
    ),
  ])('%j is understood', (text, hosts, chroot) => {
    expect(parseConnectString(text)).toEqual({ hosts, chroot });
  });

  test.each([
    ['', /names no server/],
    ['::1:2181', /brackets/],
    ['a:0', /port/],
    ['a:70000', /port/],
    ['a,b:x', /server 2 .* not a host and port/],
    ['["a:1","b:2"]', /leave out quotes and brackets/],
    ['host/app # prod', /has a comment/],
    ['host:2181 # prod, east', /has a comment/],
    ['host/app // prod', /has a comment/],
    ['host/app?timeout=5', /no parameters/],
    ['host/;serviceDiscoveryMode=zooKeeper', /no parameters/],
    ['a:2181/app;', /commas/],
    ['a:2181/app:b:2181/app', /commas/],
    ['a:2181/appb:2181/app', /commas/],
    ['a/x,b/y', /different chroots/],
    ['a/x//y', /INVALID_PATH/],
    ['http://a', /not to http/],
    [undefined, /must be a string/],
  ])('%j is refused, with the reason', (text, reason) => {
    expect(() => parseConnectString(text)).toThrow(reason);
  });

  test.each([';', '; ', ' ', '\t', '\n', '\r\n', '|', '\uff0c'])(
    'servers with %j between them are refused, with or without a chroot',
    (separator) => {
      for (const servers of [
        ['a:2181', 'b:2181', 'c:2181'],
        ['a:2181', 'b:2181/app'],
        ['a:2181/app', 'b:2181/app'],
        ['a:2181/app', 'b:2181'],
        ['a/app/', 'b/app/'],
        ['a/app', 'zk2.example.com'],
        ['zk://a/app', 'zk://b/app'],
        ['a/app', '[::1]:2181'],
      ]) {
        expect(() => parseConnectString(servers.join(separator))).toThrow(/BAD_ARGUMENTS.*commas/);
      }
    },
  );

  test.each(['/app;b', '/app#prod', '/${ENV}', '/app\u200b', '/app"', '/app:2181', '/a /b'])(
    'the chroot %j is odd',
    (chroot) => expect(oddityOf(chroot)).toEqual(expect.any(String)),
  );

  test.each(['', '/app/prod-1', '/my app', '/zürich', '/env:1'])('the chroot %j is not', (chroot) =>
    expect(oddityOf(chroot)).toBeUndefined(),
  );

  test.each([
    'user:secret',
    'digest:user:secret',
    'a:1;password=secret',
    'a:1/app?auth=digest:user:secret',
    'a:1 -auth digest:user:secret',
    'a:1/app\rZK_AUTH=digest:user:secret',
  ])('the password in %s is not repeated', (text) => {
    expect(() => parseConnectString(text)).toThrow(/BAD_ARGUMENTS/);
    expect(() => parseConnectString(text)).not.toThrow(/secret/);
  });

  test.each([
    'zk://user:secret@a:1',
    'a:1/app,user:secret@b:1/app',
    'user:secret/x@a',
    'u:1/secret//@a',
  ])('the password in %s is refused without being repeated', (text) => {
    const parse = () => parseConnectString(text);
    expect(parse).toThrow(/credentials option/);
    expect(parse).not.toThrow(/secret/);
  });

  test('any text is either understood or refused with a ZkError', () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab1:/,[]. \n@') });
    const check = (each) => {
      try {
        return parseConnectString(each).hosts.every(({ host, port }) => host && port > 0);
      } catch (error) {
        return error instanceof ZkError;
      }
    };
    fc.assert(fc.property(text, check), { seed: 1, numRuns: 2000 });
  });
});

describe('paths', () => {
  test.each(['', 'a', '/a/', '//', '/a/./b', '/..', '/a\0', '/\u007f', '/😀', '/\ufff0', 7, null])(
    '%j is invalid',
    (path) => expect(() => checkPath(path as never)).toThrow(/INVALID_PATH/),
  );

  test.each(['/', '/a/b', '/...', '/.a', '/å b/日本'])('%j is valid', (path) => {
    expect(checkPath(path)).toBe(path);
  });

  test('a node is made 3,000 levels deep at most, and a deeper one can still be reached', () => {
    expect(() => checkPath('/a'.repeat(3000), 'create')).not.toThrow();
    expect(() => checkPath('/a'.repeat(3001), 'create')).toThrow(/INVALID_PATH.*3000 levels/);
    expect(() => checkPath(`/${'a'.repeat(300)}`.repeat(2000), 'create')).toThrow(/256 MiB/);
    expect(() => checkPath('/a'.repeat(10_000), 'delete')).not.toThrow();
  });

  test('a root is stripped only at a segment boundary', () => {
    expect(outOfRoot('/zoo', '/zookeeper/config')).toBeUndefined();
    for (const path of ['/', '/a', '/zoo']) {
      for (const root of ['', '/zoo']) expect(outOfRoot(root, underRoot(root, path))).toBe(path);
    }
  });
});

describe('retry policies', () => {
  const delays = (policy, retries, more = {}) =>
    retries.map((each) => policy.delay({ retries: each, elapsed: each * 10, random: 0, ...more }));

  test.each([
    ['never', Retry.never(), [undefined, undefined, undefined]],
    ['once', Retry.once({ delay: 5 }), [5, undefined, undefined]],
    ['times', Retry.times(2), [100, 100, undefined]],
    ['untilElapsed', Retry.untilElapsed(15, { delay: 1 }), [1, 1, undefined]],
    ['forever', Retry.forever({ delay: 0 }), [0, 0, 0]],
    ['exponential', Retry.exponential({ base: 10, ceiling: 30 }), [10, 20, 30]],
    ['custom', Retry.custom(({ retries }) => retries || undefined), [undefined, 1, 2]],
  ])('%s waits as it says', (_, policy, expected) => {
    expect(delays(policy, [0, 1, 2])).toEqual(expected);
  });

  test('exponential back-off has jitter, and stays at its ceiling for ever', () => {
    const policy = Retry.exponential({ retries: Infinity });
    expect(delays(policy, [31, 64, 1e9])).toEqual([2000, 2000, 2000]);
    expect(delays(policy, [0], { random: 0.5 })).toEqual([37.5]);
  });

  test('bad settings are refused', () => {
    expect(() => Retry.times(-1)).toThrow(/whole number/);
    expect(() => Retry.forever({ delay: NaN })).toThrow(/milliseconds/);
    expect(() => Retry.once({ codes: ['NOPE' as never] })).toThrow(/error codes/);
  });
});

test('ACL helpers give what the server expects', () => {
  expect([...Acl.digest('super', 'test', Perms.READ), ...Acl.ip('10.0.0.0/8')]).toEqual([
    { scheme: 'digest', id: 'super:D/InIHSb7yEEbrWz8b9l71RjZJU=', perms: 1 },
    { scheme: 'ip', id: '10.0.0.0/8', perms: 31 },
  ]);
  expect(() => Acl.ip('10.0.0.0/33')).toThrow(/range/);
  expect(() => Acl.digest('a:b', 'c')).toThrow(/colon/);
});

test('watches are restored in batches of at most 128 kB, and none is left out', () => {
  const watches = Array.from({ length: 3000 }, (_, at) => ({
    path: `/${'é'.repeat(200)}${at}`,
    list: 'data' as const,
  }));
  const batches = restoreRequests(watches, '/root', 5n).map(({ data }) => data);
  expect(batches.flat()).toEqual(watches.map(({ path }) => `/root${path}`));
  expect(Math.max(...batches.map((paths) => Buffer.byteLength(paths.join('1234'))))).toBeLessThan(
    128 * 1024,
  );
});
