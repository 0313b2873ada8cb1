// Named one by one, since the package also exports what only the command may use.
export { type WireOptions, type WireTlsOptions, wireTransport } from '@zk-docent/transport-wire';
