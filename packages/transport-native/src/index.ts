export { nativeTransport } from './transport';
