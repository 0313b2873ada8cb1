// Closes clients during every kind of request, says how the calls ended, and must then exit by itself.
import { Acl, connect, LeaderLatch, Mutex } from 'zk-docent';
import { nativeTransport } from 'zk-docent/native';
import { wireTransport } from 'zk-docent/wire';

const [backend, server, root] = process.argv.slice(2);

async function main() {
  const endings = new Set();
  for (let turns = 0; turns < 12; turns++) {
    const transport = backend === 'native' ? nativeTransport() : wireTransport();
    const client = await connect(server, { transport, namespace: `${root}/${turns}` });
    await client.create('/node');
    await new Mutex(client, '/lock').acquire();
    client.watch('/node', { children: true });
    const calls = [
      client.create('/a/b', Buffer.alloc(200_000), { parents: true, mode: 'ephemeral' }),
      client.get('/node', { watch: () => undefined }),
      client.exists('/missing', { timeout: 600_000 }),
      client.children('/'),
      client.set('/node', 'x', { version: 0 }),
      client.setAcl('/node', Acl.open()),
      client.addAuth({ scheme: 'digest', auth: 'a:b' }),
      client.sync(),
      client.delete('/node', { guaranteed: true }),
      new Mutex(client, '/lock').acquire({ timeout: 600_000 }),
      new LeaderLatch(client, '/latch').start(),
      ...(backend === 'wire'
        ? [client.getAcl('/'), client.transaction([{ op: 'check', path: '/' }])]
        : []),
    ].map((call) =>
      call.then(
        () => 'OK',
        (error) => error.code,
      ),
    );
    for (let turn = 0; turn < turns * turns; turn++) await new Promise(setImmediate);
    await client.close();
    for (const ending of await Promise.all(calls)) endings.add(ending);
  }
  console.log([...endings].sort().join());
}

main();
