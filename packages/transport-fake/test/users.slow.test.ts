import { startProxy, startServer } from '@zk-docent/testing';
import { wireTransport } from '@zk-docent/transport-wire';
import { describeUsers } from './rig/users';

// All that the fake's users are expected to do, a real server's must do too.
describe('a real server', () => {
  describeUsers(async (options) => {
    const server = await startServer(options);
    const proxy = await startProxy(server);
    return {
      connectString: proxy.connectString,
      transport: wireTransport(),
      cut: proxy.cut,
      close: () => Promise.all([proxy.close(), server.close()]),
    };
  });
});
