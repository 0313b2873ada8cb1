export { Acl, Perms } from './acl';
export * from './errors';
export * from './runtime';
export type * from './transport';
export * from './znode';
