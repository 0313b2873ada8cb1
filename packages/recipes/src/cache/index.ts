export { TreeCache, type TreeCacheEvents, type TreeCacheOptions } from './tree-cache';
