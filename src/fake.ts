export * from '@zk-docent/transport-fake';
