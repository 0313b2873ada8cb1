import { parentPort, workerData } from 'node:worker_threads';
import { wireTransport } from '../src';

const connection = wireTransport().open(
  { ...workerData, sessionTimeout: 10_000, lastZxid: 0n, readOnly: false, owner: {} },
  {
    connected: () =>
      connection.send({ op: 'children', path: '/', watch: false }, (failure, result) => {
        parentPort.postMessage(failure ?? result.children);
        connection.send({ op: 'ping' }, () => {});
        connection.drop();
      }),
    event() {},
    ended: (failure) => parentPort.postMessage(failure),
  },
);
