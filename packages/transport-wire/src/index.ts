export type { WireOptions } from './options';
export type { WireTlsOptions } from './tls';
export { wireTransport } from './transport';

// For the command, whose four-letter words need a socket of their own.

/** @internal */
export { prepareTls, tlsOptionsFor } from './tls';
