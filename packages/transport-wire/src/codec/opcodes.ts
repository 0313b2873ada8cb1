/** The operation numbers of ZooKeeper's `ZooDefs.OpCode` that this transport uses. */
export const Op = {
  error: -1,
  create: 1,
  delete: 2,
  exists: 3,
  getData: 4,
  setData: 5,
  getAcl: 6,
  setAcl: 7,
  getChildren: 8,
  sync: 9,
  ping: 11,
  getChildren2: 12,
  check: 13,
  multi: 14,
  create2: 15,
  removeWatches: 18,
  createContainer: 19,
  createTtl: 21,
  multiRead: 22,
  auth: 100,
  setWatches: 101,
  sasl: 102,
  addWatch: 106,
  whoAmI: 107,
  closeSession: -11,
} as const;

/** Request ids with a fixed meaning. */
export const Xid = { event: -1, ping: -2, auth: -4 } as const;

/** The id after `xid`. The server's throttle counts only positive ids, so they wrap to 1. */
export function nextXid(xid: number): number {
  return xid === 2 ** 31 - 1 ? 1 : xid + 1;
}
