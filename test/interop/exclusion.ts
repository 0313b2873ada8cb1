import { enqueue } from '../../packages/recipes/test/locks/contend';

export const briefly = { timeout: 50 };

/** Each side holds in turn, while the other first fails to get in and then waits. */
export async function excludeEachOther(ours, theirs) {
  const lease = await ours.acquire();
  expect(await theirs.acquire(briefly)).toBe(false);
  const entering = theirs.acquire();
  await lease.release();
  expect([await entering, await ours.tryAcquire()]).toEqual([true, null]);
  const waiter = await enqueue(ours);
  await theirs.release();
  await (await waiter.promise).release();
}
