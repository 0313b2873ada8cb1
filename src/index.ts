export * from '@zk-docent/core';
export * from '@zk-docent/recipes';
