import type { Context } from '@zk-docent/core/internal';

/** Whether `path` is the client's root, or leads into the server's own `/zookeeper`. */
export function isReserved({ root }: Context, path: string): boolean {
  return path === '/' || `${root}${path}/`.startsWith('/zookeeper/');
}
