// ZooKeeper's records, built the slow and obvious way and sharing nothing with the codec under test.
export const record = (...fields) => Buffer.concat(fields.flat());
export const bool = (value) => Buffer.from([value ? 1 : 0]);
export const hex = (value, bits) =>
  Buffer.from(
    BigInt.asUintN(bits, BigInt(value))
      .toString(16)
      .padStart(bits / 4, '0'),
    'hex',
  );
export const int = (value) => hex(value, 32);
export const long = (value) => hex(value, 64);
export const sized = (value) => record(int(Buffer.byteLength(value)), Buffer.from(value));
export const vector = (items, each = sized) =>
  record(
    int(items.length),
    items.map((item) => each(item)),
  );
export const frame = (...fields) => sized(record(...fields));

export const acl = (entries) =>
  vector(entries, ({ perms, scheme, id }) => record(int(perms), sized(scheme), sized(id)));

export const stat = (s) =>
  record(
    [s.czxid, s.mzxid, s.ctime, s.mtime].map(long),
    [s.version, s.cversion, s.aversion].map(int),
    long(s.ephemeralOwner),
    [s.dataLength, s.numChildren].map(int),
    long(s.pzxid),
  );

export const multiHeader = (type, error = 0) => record(int(type), bool(false), int(error));
export const multiEnd = record(int(-1), bool(true), int(-1));

export const SESSION_ID = 0x8100_0000_0000_0001n;
export const PASSWORD = Buffer.from('0123456789abcdef');
export const STAT = {
  czxid: 1n,
  mzxid: 2n,
  pzxid: 3n,
  ctime: 4,
  mtime: 5,
  version: 6,
  cversion: 7,
  aversion: 8,
  ephemeralOwner: 9n,
  dataLength: 10,
  numChildren: 11,
};

export const welcome = ({ timeout = 4000, sessionId = SESSION_ID, readOnly = false } = {}) =>
  frame(int(0), int(timeout), long(sessionId), sized(PASSWORD), bool(readOnly));
export const reply = (xid, zxid, ...body) => frame(int(xid), long(zxid), int(0), ...body);
export const refusal = (xid, zxid, error) => frame(int(xid), long(zxid), int(error));
export const event = (type, path, zxid = -1n) => reply(-1, zxid, int(type), int(3), sized(path));
