import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** The opcodes that ZooKeeper 3.5 knows. */
const KNOWN = new Set([
  1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 100, 101, 102, -11,
]);

/** Calls `each` with every whole frame of a stream, its length included. */
function frames(each: (frame: Buffer) => void) {
  let held = Buffer.alloc(0);
  return (chunk: Buffer) => {
    held = Buffer.concat([held, chunk]);
    while (held.length >= 4 && held.length >= 4 + held.readUInt32BE(0)) {
      const frame = held.subarray(0, 4 + held.readUInt32BE(0));
      held = held.subarray(frame.length);
      each(frame);
    }
  };
}

/**
 * A proxy that makes a real server behave as 3.5 does: it refuses an unknown opcode at once, ahead
 * of earlier replies, and hangs up.
 */
export async function startOldServer(target: string) {
  const { hostname, port } = new URL(`zk://${target}`);
  const sockets = new Set<Socket>();
  const old = {
    connectString: '',
    /** False once it has been upgraded. */
    old: true,
    /** What `srvr` gets: the truth, a newer member's answer, a hang-up or silence. */
    srvr: 'truth' as 'truth' | 'newer' | 'hang-up' | 'silence',
    counts: { connections: 0, srvr: 0, hangUps: 0 },
    cut: () => sockets.forEach((socket) => socket.destroy()),
    async close() {
      old.cut();
      await new Promise((done) => listener.close(done));
    },
  };
  const own = (socket: Socket) => {
    sockets.add(socket.on('error', () => undefined).on('close', () => sockets.delete(socket)));
    return socket.setNoDelay();
  };

  function describe(client: Socket) {
    old.counts.srvr++;
    if (old.srvr === 'hang-up') client.destroy();
    else if (old.srvr === 'silence') return;
    else if (old.old && old.srvr === 'truth') client.end('Zookeeper version: 3.5.10-a32c718\n');
    else {
      const server = own(connect(Number(port), hostname));
      server.write('srvr');
      server.pipe(client);
    }
  }

  function relay(client: Socket, first: Buffer) {
    old.counts.connections++;
    const server = own(connect(Number(port), hostname));
    let greeted = false;
    const up = frames((frame) => {
      if (client.writableEnded) return;
      if (greeted && old.old && !KNOWN.has(frame.readInt32BE(8))) {
        const refusal = Buffer.alloc(20, 0xff);
        refusal.writeInt32BE(16, 0);
        frame.copy(refusal, 4, 4, 8);
        refusal.writeInt32BE(-6, 16);
        old.counts.hangUps++;
        client.end(refusal);
      } else server.write(frame);
      greeted = true;
    });
    server.on(
      'data',
      frames((frame) => client.writableEnded || client.write(frame)),
    );
    server.on('close', () => client.end());
    client.on('data', up).on('close', () => server.end());
    up(first);
  }

  const listener = createServer((client) => {
    own(client).once('data', (first) => {
      if (String(first) === 'srvr') describe(client);
      else relay(client, first);
    });
  });
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  old.connectString = `127.0.0.1:${(listener.address() as AddressInfo).port}`;
  return old;
}
