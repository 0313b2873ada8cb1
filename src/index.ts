export * from '@zk-docent/core';
