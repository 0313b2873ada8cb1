export type { WireOptions } from './options';
export type { WireTlsOptions } from './tls';
export { wireTransport } from './transport';
