import type { Kit } from '@zk-docent/core';

/** Whether `path` is the client's root, or leads into the server's own `/zookeeper`. */
export function isReserved({ settings }: Kit, path: string): boolean {
  return path === '/' || `${settings.root}${path}/`.startsWith('/zookeeper/');
}
