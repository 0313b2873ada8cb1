import { ZkError } from '@zk-docent/core';
import { refuse } from '@zk-docent/core/internal';
import { checkMatch } from '@zk-docent/transport-fake';
import { LOOPBACK } from '../server/ports';
import { checkDelay } from './delay-line';
import { Relay } from './relay';
import { TrapTap, type RequestMatch, type Trap } from './traps';

/** A proxy on loopback that makes the network between clients and one server fail on demand. */
export interface FaultProxy extends AsyncDisposable {
  readonly port: number;
  /** What clients connect to, in place of the server. */
  readonly connectString: string;
  /** Resets every open connection. New ones still get through. */
  cut(): void;
  /**
   * Discards whatever travels `to-server`, `to-client` or `both` ways (the default),
   * closes included, on new connections too.
   */
  silence(direction?: 'to-server' | 'to-client' | 'both'): void;
  /** Resets each new connection. Open ones carry on. */
  refuse(): void;
  /** Holds everything back for `ms` each way, keeping its order. Fractions count. */
  delay(ms: number): void;
  /** Ends `silence`, `refuse` and `delay`. Connections that lost bytes to silence are reset. */
  heal(): void;
  /**
   * Forwards the next matching request, waits for the server's answer, and resets the connection
   * instead of delivering it. Resolves then, or rejects with `CLOSED` if the proxy closes first.
   * It cannot see into TLS.
   */
  loseReply(match?: RequestMatch): Promise<void>;
  /** Like `loseReply`, but resets the connection instead of forwarding the request. */
  loseRequest(match?: RequestMatch): Promise<void>;
  /** Resets every connection and stops listening. */
  close(): Promise<void>;
}

/** Starts a proxy to one server, given as itself or as `host:port`. */
export async function startProxy(target: string | { connectString: string }): Promise<FaultProxy> {
  const traps: Trap[] = [];
  const relay = new Relay({ ...parseTarget(target), tap: (link) => new TrapTap(link, traps) });
  const port = await relay.listen();
  let closed = false;

  const arm = (lose: Trap['lose'], match: RequestMatch = {}): Promise<void> => {
    const checked = checkMatch(match);
    const sprung = new Promise<void>((resolve, reject) => {
      const abandoned = (): void =>
        reject(new ZkError('CLOSED', { detail: `the proxy closed before the ${lose} was lost` }));
      if (closed) abandoned();
      else traps.push({ lose, match: checked, sprung: resolve, abandoned });
    });
    // A fault may be set and forgotten.
    sprung.catch(() => undefined);
    return sprung;
  };
  const close = async (): Promise<void> => {
    closed = true;
    await relay.close();
    for (const trap of traps.splice(0)) trap.abandoned();
  };

  return {
    port,
    connectString: `${LOOPBACK}:${port}`,
    cut: () => relay.cut(),
    silence(direction = 'both') {
      if (!['to-server', 'to-client', 'both'].includes(direction)) {
        refuse('a direction is to-server, to-client or both');
      }
      if (direction !== 'to-client') relay.silence('up');
      if (direction !== 'to-server') relay.silence('down');
    },
    refuse: () => relay.refuse(),
    delay: (ms) => relay.delay(checkDelay(ms)),
    heal: () => relay.heal(),
    loseReply: (match) => arm('reply', match),
    loseRequest: (match) => arm('request', match),
    close,
    [Symbol.asyncDispose]: close,
  };
}

function parseTarget(target: string | { connectString: string }): { host: string; port: number } {
  const text = typeof target === 'string' ? target : target?.connectString;
  const [, bracketed, plain, digits] = /^(?:\[(.+)\]|([^\s,:/]+)):(\d+)$/.exec(text) ?? [];
  const [host, port] = [bracketed ?? plain, Number(digits)];
  if (!host || port < 1 || port > 65_535) refuse('a proxy leads to one server, given as host:port');
  return { host, port };
}
