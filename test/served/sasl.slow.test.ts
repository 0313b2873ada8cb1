import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serveFake } from 'zk-docent/testing';
import { jaasFlags } from '../../packages/testing/src/server/sasl';
import { shareProtectedLock } from '../security/protected-lock';

const folder = mkdtempSync(join(tmpdir(), 'docent-served-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('Docent and Curator log in to the served fake, and share a lock under a sasl ACL', async () => {
  const users = { node: 'one, "two"', jvm: 'trois é' };
  await using server = await serveFake({ sasl: { users } });
  const login = { username: 'jvm', password: users.jvm };
  const restart = () => {
    server.fake.stop();
    server.fake.start();
  };
  await shareProtectedLock(
    { connectString: server.connectString, restart },
    {
      sasl: { mechanism: 'DIGEST-MD5', user: 'node', password: users.node },
      jvmFlags: await jaasFlags(folder, 'Client', 'DIGEST-MD5', login),
      ids: Object.keys(users),
    },
  );
});
