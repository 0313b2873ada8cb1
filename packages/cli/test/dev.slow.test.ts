import { connect } from '@zk-docent/core';
import { Mutex } from '@zk-docent/recipes';
import { wireTransport } from '@zk-docent/transport-wire';
import { failure, useDocent } from './docent';

const docent = useDocent();

async function serve(port = '0') {
  const job = docent.start(['dev', '--port', port], { env: { ZK_CONNECT: '' } });
  const [, address, bound] = await job.printed(/^(127\.0\.0\.1:(\d+))\n/);
  return { ...job, address, port: bound, env: { ZK_CONNECT: address } };
}

test.concurrent('the command and a program meet on it, and a restart has nothing', async () => {
  const server = await serve();
  const { env } = server;
  await using client = await connect(server.address, { transport: wireTransport() });
  const lease = await new Mutex(client, '/locks/a', { id: 'program' }).acquire();
  const attempt = () => docent.run(['run', '-n', '/locks/a', '--', 'true'], { env });
  expect(await attempt()).toMatchObject(failure(75, /is busy/));
  expect(await docent.json(['locks', 'list'], { env })).toMatchObject([
    { holders: [{ id: 'program' }] },
  ]);
  expect(await docent.json(['status'], { env })).toMatchObject([{ state: 'serving' }]);
  await lease.release();
  expect(await attempt()).toMatchObject({ code: 0 });
  await client.create('/kept');
  await client.close();

  server.child.kill('SIGTERM');
  expect(await server.ended).toMatchObject({
    code: 0,
    stdout: `${server.address}\n`,
    stderr: expect.stringMatching(/keeps nothing.*not for production/),
  });
  await serve(server.port);
  expect(await docent.run(['get', '/kept'], { env })).toMatchObject(failure(3, /does not exist/));
});

test.concurrent.each(['SIGINT', 'SIGHUP'])(
  '%s ends it while a client is connected',
  async (signal) => {
    const server = await serve();
    const watcher = docent.start(['watch', '/a'], { env: server.env });
    await watcher.printed(/ready/);
    server.child.kill(signal);
    expect(await server.ended).toMatchObject({ code: 0 });
  },
);

test.concurrent('it gives its address as JSON, and a port in use is refused', async () => {
  const [line] = await docent.start(['dev', '--port', '0', '--json']).printed(/.*\n/);
  const { connectString, port } = JSON.parse(line);
  expect(connectString).toBe(`127.0.0.1:${port}`);
  expect(await docent.run(['dev', '--port', String(port)])).toMatchObject(
    failure(2, /is in use.*--port/),
  );
});
