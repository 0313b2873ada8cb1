import { Mutex } from '@zk-docent/recipes';
import { startProxy } from '@zk-docent/testing';
import { failure, useDocent } from './docent';

const docent = useDocent();

test.concurrent('a terminal is told who holds the lock, and of an outage meanwhile', async () => {
  const path = docent.root();
  const lease = await new Mutex(docent.client, path, { id: 'night\x1b[2Jshift' }).acquire();
  await using proxy = await startProxy(docent.server);
  const job = docent.onTerminal(['run', path, '-c', proxy.connectString, '--', 'echo', 'ran']);
  await job.printed(
    new RegExp(`waiting for ${path}, held by night\\\\x1b\\[2Jshift \\(for \\d+s\\)`),
  );
  proxy.refuse();
  proxy.cut();
  await job.printed(/waiting for ZooKeeper at \S+ to come back/);
  proxy.heal();
  await lease.release();
  expect(await job.ended).toMatchObject({ code: 0, stdout: expect.stringMatching(/ran\s+$/) });
});

test.concurrent('a terminal is told which server has not answered yet', async () => {
  await using proxy = await startProxy(docent.server);
  proxy.refuse();
  const job = docent.onTerminal(['ls', '-c', proxy.connectString, '--connect-timeout', '1min']);
  await job.printed(new RegExp(`waiting for ZooKeeper at ${proxy.connectString}\\s`));
  proxy.heal();
  expect(await job.ended).toMatchObject({ code: 0 });
});

test.concurrent('a pipe is told of no wait', async () => {
  const path = docent.root();
  await new Mutex(docent.client, path).acquire();
  await using proxy = await startProxy(docent.server);
  proxy.refuse();
  const [busy, down] = await Promise.all([
    docent.run(['run', path, '--timeout', '2s500ms', '--', 'true']),
    docent.run(['ls', '-c', proxy.connectString, '--connect-timeout', '2s500ms']),
  ]);
  expect(busy).toMatchObject(failure(75, /is busy/));
  expect(down).toMatchObject(failure(4, /out of reach for 2500 ms/));
});
