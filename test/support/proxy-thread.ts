import { once } from 'node:events';
import { join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { FaultProxy } from '@zk-docent/testing';

/** What the thread says when a promise of its own has settled. */
interface Settled {
  id: number;
  value?: unknown;
  error?: string;
}

/**
 * Runs proxies on another thread. The native client's `close` blocks until the server answers, so
 * behind a proxy on the same event loop it would stall every client for 1.5 s.
 */
export class ProxyThread {
  readonly #done = new Int32Array(new SharedArrayBuffer(4));
  readonly #calls = new MessageChannel();
  readonly #waiting = new Map<number, (settled: Settled) => void>();
  readonly #worker = new Worker(join(__dirname, 'proxy-thread-main.js'), {
    workerData: { done: this.#done, calls: this.#calls.port2 },
    transferList: [this.#calls.port2],
  });
  readonly #ready = once(this.#worker, 'message');
  #lastId = 0;

  constructor() {
    this.#worker.on('message', (settled: Settled) => this.#waiting.get(settled.id)?.(settled));
  }

  async startProxy(target: string): Promise<FaultProxy> {
    await this.#ready;
    const port = await this.#call<number>(0, 'start', target);
    const call = (method: string) => (argument?: unknown) => this.#call(port, method, argument);
    const now = (method: string) => (argument?: unknown) => void call(method)(argument);
    return {
      port,
      connectString: `127.0.0.1:${port}`,
      cut: now('cut'),
      silence: now('silence'),
      refuse: now('refuse'),
      delay: now('delay'),
      heal: now('heal'),
      loseReply: call('loseReply'),
      loseRequest: call('loseRequest'),
      close: call('close'),
      [Symbol.asyncDispose]: call('close'),
    };
  }

  async close(): Promise<void> {
    await this.#worker.terminate();
  }

  /** Blocks until the thread has made the call, so that a fault is in force on the next line. */
  #call<T = void>(port: number, method: string, argument: unknown): Promise<T> {
    const id = ++this.#lastId;
    this.#calls.port1.postMessage({ id, port, method, argument });
    while (Atomics.load(this.#done, 0) !== id) {
      if (Atomics.wait(this.#done, 0, id - 1, 20_000) === 'timed-out') {
        throw new Error(`The proxy's thread did not answer ${method}`);
      }
    }
    const refusal = receiveMessageOnPort(this.#calls.port1);
    if (refusal) throw new Error(refusal.message);
    const result = new Promise<T>((resolve, reject) => {
      this.#waiting.set(id, ({ value, error }) => {
        this.#waiting.delete(id);
        if (error === undefined) resolve(value as T);
        else reject(new Error(error));
      });
    });
    // A fault may be set and forgotten.
    result.catch(() => undefined);
    return result;
  }
}
