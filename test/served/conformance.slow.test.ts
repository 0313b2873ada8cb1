import { conformanceCases, serveFake } from '@zk-docent/testing';
import { nativeTransport } from '@zk-docent/transport-native';
import { wireTransport } from '@zk-docent/transport-wire';

let server;
beforeAll(async () => (server = await serveFake({ reapInterval: 20 })));
afterAll(() => server.close());

describe.each([nativeTransport(), wireTransport()])('$name on the served fake', (transport) => {
  for (const { name, run } of conformanceCases(transport.capabilities)) {
    test(name, () =>
      run({ transport, host: 'localhost', address: '127.0.0.1', port: server.port }),
    );
  }
});
