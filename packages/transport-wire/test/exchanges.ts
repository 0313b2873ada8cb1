// Random requests, each with its bytes, the bytes of a reply, and what that reply must decode to.
import fc from 'fast-check';
import { acl, bool, int, long, multiEnd, multiHeader, record, sized, stat, vector } from './jute';

const text = fc.string({ unit: 'grapheme', maxLength: 8 });
const path = text.map((name) => `/${name}`);
const paths = fc.array(path, { maxLength: 4 });
const data = fc.oneof(
  { weight: 9, arbitrary: fc.uint8Array({ maxLength: 30 }).map((bytes) => Buffer.from(bytes)) },
  { weight: 1, arbitrary: fc.nat(40_000).map((size) => Buffer.alloc(size, 'abcdefg')) },
);
const version = fc.integer();
const zxid = fc.bigInt(0n, 2n ** 63n - 1n);
const plain = (fields) => fc.record(fields, { noNullPrototype: true });
const entries = fc.array(plain({ perms: fc.nat(31), scheme: text, id: text }), { maxLength: 3 });
const stats = plain({
  czxid: zxid,
  mzxid: zxid,
  pzxid: zxid,
  ctime: fc.maxSafeNat(),
  mtime: fc.maxSafeNat(),
  version,
  cversion: version,
  aversion: version,
  ephemeralOwner: fc.oneof(zxid, fc.bigInt(2n ** 63n + 1n, 0xfeff_ffff_ffff_ffffn)),
  dataLength: fc.nat(),
  numChildren: fc.nat(),
});

const MODES = [
  'persistent',
  'ephemeral',
  'persistent-sequential',
  'ephemeral-sequential',
  'container',
  'ttl',
  'ttl-sequential',
];
const exchange = (request, opcode, sent, answer = [], result = undefined) => ({
  request,
  opcode,
  sent: record(sent),
  answer: record(answer),
  result,
});
const from = (arbitraries, build) => fc.tuple(...arbitraries).map((values) => build(...values));

const create = from(
  [path, data, fc.nat(6), fc.option(entries, { nil: undefined }), fc.nat(2 ** 40 - 1), path, stats],
  (path, data, flag, list, ttl, made, s) =>
    exchange(
      { op: 'create', path, data, mode: MODES[flag], acl: list, ttl: flag > 4 ? ttl : undefined },
      [15, 15, 15, 15, 19, 21, 21][flag],
      [
        sized(path),
        sized(data),
        acl(list ?? [{ perms: 31, scheme: 'world', id: 'anyone' }]),
        int(flag),
        ...(flag > 4 ? [long(ttl)] : []),
      ],
      [sized(made), stat(s)],
      { path: made, stat: s },
    ),
);
const set = from([path, data, version, stats], (path, data, version, s) =>
  exchange(
    { op: 'set', path, data, version },
    5,
    [sized(path), sized(data), int(version)],
    [stat(s)],
    s,
  ),
);
const versioned = (op, opcode) =>
  from([path, version], (path, version) =>
    exchange({ op, path, version }, opcode, [sized(path), int(version)]),
  );

function inMulti({ request, opcode, sent, answer, result }) {
  const part = (type, answerType, body, result) => ({
    sent: record(multiHeader(type, -1), sent),
    answer: record(multiHeader(answerType), body),
    result,
  });
  if (opcode === 15) return part(1, 1, sized(result.path), { path: result.path });
  if (request.op === 'create') return part(opcode, 15, answer, { path: result.path });
  return part(opcode, opcode, answer, result ? { stat: result } : {});
}

const multi = fc
  .array(fc.oneof(create, set, versioned('delete', 2), versioned('check', 13)), { maxLength: 4 })
  .map((writes) => {
    const parts = writes.map(inMulti);
    return exchange(
      { op: 'multi', requests: writes.map((write) => write.request) },
      14,
      [...parts.map((part) => part.sent), multiEnd],
      [...parts.map((part) => part.answer), multiEnd],
      parts.map((part) => part.result),
    );
  });

const read = (op, opcode, value, encode, shape) =>
  from([path, fc.boolean(), value, stats], (path, watch, value, s) =>
    exchange(
      { op, path, watch },
      opcode,
      [sized(path), bool(watch)],
      [encode(value), stat(s)],
      shape(value, s),
    ),
  );

const readPart = fc.oneof(
  from([path, data, stats], (path, data, s) => ({
    request: { op: 'get', path, watch: false },
    answer: record(multiHeader(4), sized(data), stat(s)),
    outcome: { result: { data, stat: s } },
  })),
  from([path, fc.array(text)], (path, children) => ({
    request: { op: 'children', path, watch: false },
    answer: record(multiHeader(8), vector(children)),
    outcome: { result: { children } },
  })),
  from([path], (path) => ({
    request: { op: 'children', path, watch: false },
    answer: record(multiHeader(-1, -101), int(-101)),
    outcome: { failure: { code: 'NO_NODE' } },
  })),
);

const multiRead = fc.array(readPart, { maxLength: 4 }).map((parts) => {
  const sent = ({ request }) =>
    record(multiHeader(request.op === 'get' ? 4 : 8, -1), sized(request.path), bool(false));
  return exchange(
    { op: 'multiRead', requests: parts.map((part) => part.request) },
    22,
    [...parts.map(sent), multiEnd],
    [...parts.map((part) => part.answer), multiEnd],
    parts.map((part) => part.outcome),
  );
});

export const exchanges = fc
  .array(
    fc.oneof(
      create,
      set,
      multi,
      multiRead,
      versioned('delete', 2),
      read(
        'exists',
        3,
        fc.constant(0),
        () => record(),
        (_, stat) => stat,
      ),
      read('get', 4, data, sized, (data, stat) => ({ data, stat })),
      read('children', 12, fc.array(text), vector, (children, stat) => ({ children, stat })),
      from([path, entries, stats], (path, list, s) =>
        exchange({ op: 'getAcl', path }, 6, [sized(path)], [acl(list), stat(s)], {
          acl: list,
          stat: s,
        }),
      ),
      from([path, entries, version, stats], (path, list, version, s) =>
        exchange(
          { op: 'setAcl', path, acl: list, version },
          7,
          [sized(path), acl(list), int(version)],
          [stat(s)],
        ),
      ),
      from([path], (path) => exchange({ op: 'sync', path }, 9, [sized(path)], [sized(path)])),
      from([text, data], (scheme, auth) =>
        exchange({ op: 'auth', scheme, auth }, 100, [int(0), sized(scheme), sized(auth)]),
      ),
      from([path, fc.boolean()], (path, recursive) =>
        exchange({ op: 'addWatch', path, recursive }, 106, [sized(path), int(recursive)], [int(0)]),
      ),
      from([path, fc.nat(2)], (path, kind) =>
        exchange({ op: 'removeWatches', path, kind: ['children', 'data', 'any'][kind] }, 18, [
          sized(path),
          int(kind + 1),
        ]),
      ),
      from([zxid, paths, paths, paths], (zxid, data, absent, children) =>
        exchange({ op: 'restoreWatches', zxid, data, absent, children }, 101, [
          long(zxid),
          vector(data),
          vector(absent),
          vector(children),
        ]),
      ),
      fc.constant(exchange({ op: 'ping' }, 11, [])),
      fc.constant(exchange({ op: 'closeSession' }, -11, [])),
    ),
    { minLength: 1, maxLength: 8 },
  )
  .map((list) => {
    let xid = 0;
    return list.map((each) => ({ ...each, xid: { ping: -2, auth: -4 }[each.request.op] ?? ++xid }));
  });
