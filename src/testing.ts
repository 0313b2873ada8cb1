export * from '@zk-docent/testing';
