/** A node's metadata. Session ids are unsigned, and times are milliseconds since 1970. */
export interface Stat {
  /** The zxid that created the node. */
  czxid: bigint;
  /** The zxid that last set its data. */
  mzxid: bigint;
  /** The zxid that last added or removed a child. */
  pzxid: bigint;
  ctime: number;
  mtime: number;
  version: number;
  cversion: number;
  aversion: number;
  /** The session that owns an ephemeral node, otherwise `0n`. */
  ephemeralOwner: bigint;
  dataLength: number;
  numChildren: number;
}

/** A node's data with its metadata. Null data reads as an empty buffer. */
export interface NodeData {
  data: Buffer;
  stat: Stat;
}

/** Data as it goes in. Text is stored as UTF-8. */
export type Data = string | Uint8Array;

/** How long a node lives, and whether the server appends a sequence number to its name. */
export type CreateMode =
  | 'persistent'
  | 'ephemeral'
  | 'persistent-sequential'
  | 'ephemeral-sequential'
  | 'container'
  | 'ttl'
  | 'ttl-sequential';

/** For transports: each mode's number in the protocol. */
export const CREATE_FLAGS: Readonly<Record<CreateMode, number>> = {
  persistent: 0,
  ephemeral: 1,
  'persistent-sequential': 2,
  'ephemeral-sequential': 3,
  container: 4,
  ttl: 5,
  'ttl-sequential': 6,
};

/** One entry of an access control list. */
export interface AclEntry {
  scheme: string;
  id: string;
  /** A bit mask of {@link Perms}. */
  perms: number;
}

/** A change to a node. `children` means that a child was added or removed. */
export interface NodeEvent {
  type: 'created' | 'deleted' | 'changed' | 'children';
  path: string;
}
