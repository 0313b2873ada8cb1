import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { createInterface } from 'node:readline';
import type { Journal } from './history/journal';

/**
 * A number for each lock, which turns away any token below the highest that it has seen. It takes
 * lines of `<lock> <lease> <token> [value]`, and answers each with the number or with `refused`.
 */
export class Resource {
  readonly #cells = new Map<string, { fence: bigint; value: number }>();
  readonly #awaited = new Map<string, (lease: string) => void>();
  readonly #server = createServer({ noDelay: true }, (socket) => {
    // Killed workers reset their connections.
    socket.on('error', () => undefined);
    createInterface({ input: socket })
      .on('error', () => undefined)
      .on('line', (line) => socket.write(`${this.#answer(line)}\n`));
  });

  constructor(private readonly journal: Journal) {}

  async listen(): Promise<number> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    return (this.#server.address() as AddressInfo).port;
  }

  /** The next lease that reads with a good token. Only the latest call for a lock is answered. */
  nextReader(lock: string): Promise<string> {
    return new Promise((resolve) => this.#awaited.set(lock, resolve));
  }

  #answer(line: string): string {
    const [lock = '', lease = '', token = '', written] = line.split(' ');
    const cell = this.#cells.get(lock) ?? { fence: 0n, value: 0 };
    if (BigInt(token) < cell.fence) {
      this.journal.write({ type: 'refused', lease, lock });
      return 'refused';
    }
    const value = written === undefined ? cell.value : Number(written);
    // A read raises the fence too, or a stale write could land between it and its own write.
    this.#cells.set(lock, { fence: BigInt(token), value });
    if (written === undefined) this.#awaited.get(lock)?.(lease);
    else this.journal.write({ type: 'written', lease, lock, value });
    return String(value);
  }
}

/** Connects to the resource. The function that it gives asks one line, and gives the answer. */
export function dialResource(port: number): (line: string) => Promise<string> {
  const socket = connect({ host: '127.0.0.1', port, noDelay: true });
  const waiting: ((answer: string) => void)[] = [];
  createInterface({ input: socket }).on('line', (answer) => waiting.shift()?.(answer));
  return (line) =>
    new Promise((resolve) => {
      waiting.push(resolve);
      socket.write(`${line}\n`);
    });
}
