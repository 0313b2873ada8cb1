import type { Socket } from 'node:net';
// The module's own timers, which Jest's fake timers leave alone.
import { clearTimeout, setTimeout } from 'node:timers';
import { Malformed } from '@zk-docent/transport-wire';

/** How long a client has to say its first word, and to take the server's last. */
const PATIENCE = 10_000;

/** Destroys the socket in a while. Returns the function that spares it. */
export function doom(socket: Socket): () => void {
  const timer = setTimeout(() => socket.destroy(), PATIENCE).unref();
  const spare = (): void => clearTimeout(timer);
  socket.once('close', spare);
  return spare;
}

/** Closes behind what was written. It reads on, for unread input would make the close a reset. */
export function finish(socket: Socket): void {
  if (socket.destroyed) return;
  socket.end().resume();
  doom(socket);
}

/** Ends a connection that cannot be served. An error of our own must not kill the host process. */
export function abandon(socket: Socket, error: unknown): void {
  socket.destroy();
  if (error instanceof Malformed) return;
  process.emitWarning(`the served fake ended a connection after an error: ${String(error)}`, {
    type: 'DocentWarning',
    code: 'DOCENT_FAKE_FAILED',
    detail: (error as Error | undefined)?.stack,
  });
}
