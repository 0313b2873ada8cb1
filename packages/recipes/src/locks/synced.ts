import { type CallOptions, type Client, isZkError, Retry } from '@zk-docent/core';

/**
 * Reads once the client's server has caught up with the leader, as a rule in one round trip. A
 * `sync` that is sent again would come after the read that went with it, so the read is repeated.
 */
export async function readSynced<T>(
  client: Client,
  path: string,
  options: () => CallOptions,
  read: (options: CallOptions) => Promise<T>,
): Promise<T> {
  const first = options();
  const synced = client.sync(path, { ...first, retry: Retry.never() }).then(
    () => true,
    (error: unknown) => (isZkError(error, ...Retry.codes) ? false : Promise.reject(error)),
  );
  const [current, result] = await Promise.all([synced, read(first)]);
  if (current) return result;
  await client.sync(path, options());
  return await read(options());
}
