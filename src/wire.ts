export * from '@zk-docent/transport-wire';
