export type { WireOptions } from './options';
export type { WireTlsOptions } from './tls';
export { wireTransport } from './transport';

// For the command, whose four-letter words need a socket of their own, and which opens key stores.

/** @internal */
export { storeFormat } from './key-stores';
/** @internal */
export { prepareTls, tlsOptionsFor } from './tls';

// For the served fake, which speaks the other side of the protocol.

/** @internal */
export { FrameSplitter } from './codec/frames';
/** @internal */
export { Op, Xid } from './codec/opcodes';
/** @internal */
export { Malformed, Reader } from './codec/reader';
/** @internal */
export { EVENT_TYPES, readAcl } from './codec/replies';
/** @internal */
export { WATCHER_TYPES, writeAcl, writeMultiHeader } from './codec/requests';
/** @internal */
export { Writer } from './codec/writer';
/** @internal */
export { digestProofs, parseDirectives } from './sasl/digest';
