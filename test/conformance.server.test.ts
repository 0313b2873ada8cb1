import { conformanceCases } from '@zk-docent/testing';
import { nativeTransport } from '@zk-docent/transport-native';
import { wireTransport } from '@zk-docent/transport-wire';
import { lookup } from 'node:dns/promises';

let server;
beforeAll(async () => {
  const { hostname: host, port } = new URL(`zk://${process.env.DOCENT_TEST_SERVER}`);
  const { address } = await lookup(host, { family: 4 });
  server = { host, address, port: Number(port) };
});

describe.each([nativeTransport(), wireTransport()])('the $name transport', (transport) => {
  for (const { name, run } of conformanceCases(transport.capabilities)) {
    test(name, () => run({ transport, ...server }));
  }
});
