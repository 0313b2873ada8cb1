import { codeOf, type Faults } from '#support';
import type { Client } from 'zk-docent';

/** What becomes of lost writes to children of `/`, on a server where nothing was ever made. */
export async function settleAtRoot(
  client: Client,
  faults: Pick<Faults, 'loseReply' | 'loseRequest'>,
): Promise<void> {
  void faults.loseReply({ op: 'create' });
  // Its cversion is then 0, like that of a folder that never had a child.
  const first = client.create('/other-', '', { mode: 'persistent-sequential' });
  expect(await codeOf(first)).toBe('OUTCOME_UNKNOWN');
  await client.create('/x');
  void faults.loseReply({ op: 'delete' });
  expect(await codeOf(client.delete('/x', { version: 0 }))).toBe('OUTCOME_UNKNOWN');
  await client.exists('/');
  void faults.loseRequest({ op: 'create' });
  expect(await codeOf(client.create('/y'))).toBe('OK');
  expect((await client.children('/')).sort()).toEqual(['other-0000000000', 'y', 'zookeeper']);
}
