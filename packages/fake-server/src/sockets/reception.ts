import type { Socket } from 'node:net';
import type { Network, Route } from '@zk-docent/transport-fake';
import { FrameSplitter, Malformed, type Reader } from '@zk-docent/transport-wire';
import { readCall, readHello } from '../protocol/requests';
import type { Traffic } from '../traffic';
import { answerWord } from '../words';
import { abandon, doom, finish } from './endings';
import { SocketLink } from './socket-link';

function wordOf(length: number): string {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(length);
  return bytes.toString('latin1');
}

/**
 * Reads a new socket, which brings a four-letter word, or a handshake and then requests. Without
 * `route`, the faults that it meets are those of the session that it resumes.
 */
export function receive(socket: Socket, network: Network, traffic: Traffic, route?: Route): void {
  const spare = doom(socket);
  let link: SocketLink | undefined;

  function admits(length: number): boolean {
    if (length >= 0 && length <= network.server.settings.maxRequestSize) return true;
    const answer = link ? undefined : answerWord(wordOf(length), network, traffic);
    if (answer === undefined) throw new Malformed(`a frame claims ${length} bytes`);
    frames.stop();
    socket.write(answer);
    finish(socket);
    return true;
  }

  function frame(reader: Reader): void {
    traffic.received++;
    const length = reader.remaining;
    if (link) return link.receive(readCall(reader), length);
    const hello = readHello(reader);
    spare();
    const way = route ?? network.routeForSession(hello.session?.id);
    link = new SocketLink(network, way, socket, traffic, hello);
  }

  const frames = new FrameSplitter({ admits, admitsOversize: () => false, frame });
  socket.on('error', () => undefined);
  socket.on('data', (chunk: Buffer) => {
    try {
      frames.push(chunk, chunk.length);
    } catch (error) {
      frames.stop();
      if (link && error instanceof Malformed) link.receiveNonsense();
      else abandon(socket, error);
    }
  });
}
