import { underRoot } from '../paths';
import type { RestoreWatchesRequest } from '../transport';

/** A watch to set again, and the list of the request that it belongs in. */
export interface Restored {
  path: string;
  list: 'data' | 'absent' | 'children';
}

/** What the Java client keeps to. One request for all could pass the server's size limit. */
const BATCH_BYTES = 128 * 1024;

/** Packs watches, in their order, into requests that each stay small. */
export function restoreRequests(
  watches: Iterable<Restored>,
  root: string,
  zxid: bigint,
): RestoreWatchesRequest[] {
  const batches: Record<Restored['list'], string[]>[] = [];
  let bytes = Infinity;
  for (const { path, list } of watches) {
    const absolute = underRoot(root, path);
    const size = 4 + Buffer.byteLength(absolute);
    if (bytes + size > BATCH_BYTES) {
      batches.push({ data: [], absent: [], children: [] });
      bytes = 0;
    }
    batches.at(-1)?.[list].push(absolute);
    bytes += size;
  }
  return batches.map((lists) => ({ op: 'restoreWatches', zxid, ...lists }));
}
