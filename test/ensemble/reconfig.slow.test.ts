import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { realBackends, transportFor, until } from '#support';
import { connect, Mutex } from 'zk-docent';
import { wireTransport } from 'zk-docent/wire';
import { certificate } from '../../packages/transport-wire/test/certificates';
import { Reconfigurable } from './reconfigurable';

const folder = mkdtempSync(join(tmpdir(), 'docent-reconfig-'));
const { files, cert: ca } = certificate(folder, 'server', { names: 'IP:127.0.0.1' });
// The members share an address, so TLS has to be on the ports that the configuration lists.
const ensemble = new Reconfigurable({
  stock: true,
  tls: files,
  config: { 'client.portUnification': true },
});
const clients = [];

beforeAll(() => ensemble.start());
afterAll(async () => {
  await Promise.all(clients.map((client) => client.close()));
  await ensemble.close();
  rmSync(folder, { recursive: true });
});

test('leases are held while all three servers are replaced by reconfig', async () => {
  const given = [...ensemble.members.values()].map(({ connectString }) => connectString).join();
  const open = async (chroot, options) => {
    clients.push(await connect(given + chroot, options));
    return clients.at(-1);
  };
  const transports = [...realBackends.map(transportFor), wireTransport({ tls: { ca } })];
  const holders = [];
  for (const transport of transports) {
    for (const chroot of ['', '/app']) {
      const client = await open(chroot, { transport, followEnsemble: true });
      const lease = await new Mutex(client, `/lock-${holders.length}`).acquire();
      holders.push({ client, lease, sessionId: client.sessionId });
    }
  }
  const stranded = await open('', {});

  for (const id of [1, 2, 3]) {
    const left = await ensemble.replace(id);
    // An operator too lets one change settle before making the next.
    await Promise.all(holders.map(({ client }) => client.set('/', `without ${id}`)));
    await left.kill();
    await Promise.all(holders.map(({ client }) => client.set('/', `${id} is gone`)));
  }

  expect([...ensemble.members.keys()]).toEqual([4, 5, 6]);
  await until(() => stranded.state === 'lost');
  for (const { client, lease, sessionId } of holders) {
    expect([client.state, client.sessionId, lease.held]).toEqual(['reconnected', sessionId, true]);
    expect(await client.exists(lease.path)).toMatchObject({ ephemeralOwner: sessionId });
  }
});
