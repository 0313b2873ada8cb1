export * from '@zk-docent/core';
export * from '@zk-docent/recipes';

// These two take the place of the ones above, which know of no transport and so must be given one.
export { connect } from './connect';
export { Federation } from './federation';
export type { ClientOptions } from './default-transport';
