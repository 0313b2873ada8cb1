import { createInterface } from 'node:readline';
import { TetheredProcess } from '../../packages/testing/src/server/jvm';

interface Answer {
  id: number;
  value?: unknown;
  error?: string;
}

/** Calls a method of one object in the peer. `decode` turns its JSON result into the real one. */
export type Call = <T = void, Raw = T>(
  method: string,
  args?: object,
  decode?: (raw: Raw) => T,
) => Promise<T>;

/** A peer process that takes calls as JSON lines, and answers each when it is done, in any order. */
export class Channel {
  readonly process: TetheredProcess;
  readonly #pending = new Map<number, (answer: Omit<Answer, 'id'>) => void>();
  #lastId = 0;

  constructor(
    private readonly name: string,
    command: readonly string[],
    env: NodeJS.ProcessEnv = process.env,
  ) {
    this.process = new TetheredProcess(command, { env });
    createInterface({ input: this.process.stdout }).on('line', (line) => {
      // A killed peer can leave half a line, and a JVM prints its own warnings here.
      if (!line.startsWith('{') || !line.endsWith('}')) return;
      const answer = JSON.parse(line) as Answer;
      this.#pending.get(answer.id)?.(answer);
    });
    void this.process.exited.then(() => {
      for (const settle of this.#pending.values()) settle(this.#gone());
    });
  }

  /** The methods of the object with this handle. Handle 0 is the peer itself. */
  to(handle: number): Call {
    return <T, Raw>(method: string, args: object = {}, decode?: (raw: Raw) => T): Promise<T> => {
      const id = ++this.#lastId;
      const answered = new Promise<Omit<Answer, 'id'>>((resolve) => {
        if (!this.process.running) return resolve(this.#gone());
        this.process.stdin.write(`${JSON.stringify({ id, handle, method, args })}\n`);
        this.#pending.set(id, resolve);
      });
      const result = answered.then(({ value, error }) => {
        this.#pending.delete(id);
        if (error !== undefined) throw new Error(`${this.name} failed in ${method}: ${error}`);
        return decode ? decode(value as Raw) : (value as T);
      });
      // A test may end, and close its peer, with a call still blocked on purpose.
      result.catch(() => undefined);
      return result;
    };
  }

  /** Lets the peer end its sessions, which it does when its input closes. Kills one that hangs. */
  async close(): Promise<void> {
    const impatience = setTimeout(() => void this.process.kill(), 5000);
    this.process.stdin.end();
    await this.process.exited;
    clearTimeout(impatience);
  }

  #gone(): { error: string } {
    return { error: `the process has exited. Its output ends:\n${this.process.log.slice(-2000)}` };
  }
}
