import { type ChildProcess, spawn } from 'node:child_process';
import { clearTimeout, setTimeout } from 'node:timers';
import type { Failure } from '@zk-docent/core';
import { LoginFailed } from './exchange';
import { findKerberos, unusable } from './kerberos-package';

/** Long enough to serve a round of reconnections, and for a slow KDC to fill the ticket cache. */
const IDLE_LIFE = 30_000;

/** Tokens are base64. `start` takes `service@host`, and `canonicalName` an IP address. */
export type Method = 'canonicalName' | 'start' | 'step' | 'unwrap' | 'wrap' | 'end';

interface Answer {
  id: number;
  value?: string | null;
  error?: string;
  /** Set if the addon did not load. */
  broken?: boolean;
}

const ended = (why: string): Failure => ({
  code: 'AUTH_FAILED',
  detail: `the child process that runs Kerberos ended (${why})`,
});

// Text, so that it needs no file of its own in a user's bundle. It ends by SIGKILL, since an
// ordinary exit waits for the threads that wait for the KDC.
const PROGRAM = `
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
const load = require;
const dns = load('dns').promises;
const contexts = new Map();
let kerberos;
const methods = {
  async canonicalName(_, address) {
    const { hostname } = await dns.lookupService(address, 0);
    const found = await dns.lookup(hostname, { all: true });
    return found.some((each) => each.address === address) ? hostname : null;
  },
  async start(login, name) {
    const context = await kerberos.initializeClient(name, { mechOID: kerberos.GSS_MECH_OID_KRB5 });
    const token = await context.step('');
    contexts.set(login, context);
    return token;
  },
  step: (login, token) => contexts.get(login).step(token),
  unwrap: (login, token) => contexts.get(login).unwrap(token),
  wrap: (login, token) => contexts.get(login).wrap(token),
  end: (login) => void contexts.delete(login),
};
process.on('message', async ({ id, login, method, argument }) => {
  try {
    kerberos ??= load(process.argv[1]);
    process.send({ id, value: await methods[method](login, argument) });
  } catch (error) {
    process.send({ id, error: String(error.message), broken: !kerberos });
  }
});`;

/**
 * The `kerberos` addon, in a child process that all clients share. In the user's process, each
 * call to a silent KDC would take one of libuv's four threads for half a minute, which stalls
 * files and DNS and holds up even `process.exit()`. The child keeps nobody alive, and goes when idle.
 */
export class KerberosProcess {
  static #current: KerberosProcess | undefined;
  readonly #child: ChildProcess;
  readonly #calls = new Map<number, (answer: Omit<Answer, 'id'>) => void>();
  readonly #turns = new Map<string, Promise<unknown>>();
  #lastId = 0;
  #logins = 0;
  #idle: NodeJS.Timeout | undefined;
  #ending: Failure | undefined;

  /** The one that runs, or a new one. Throws `UNSUPPORTED` if the package is not installed. */
  static shared(): KerberosProcess {
    // The child has a copy of the variables that name the ticket cache and the keytab.
    const variables = Object.entries(process.env).filter(([name]) => name.startsWith('KRB5'));
    const key = JSON.stringify(variables);
    if (this.#current?.key !== key) this.#current = new KerberosProcess(key, findKerberos());
    return this.#current;
  }

  private constructor(
    private readonly key: string,
    addon: string,
  ) {
    // The user's NODE_OPTIONS would load their agents and debugger into it.
    const own = { NODE_OPTIONS: '', ELECTRON_RUN_AS_NODE: '1', UV_THREADPOOL_SIZE: '16' };
    const child = (this.#child = spawn(process.execPath, ['-e', PROGRAM, addon], {
      env: { ...process.env, ...own },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      windowsHide: true,
    }));
    child.on('message', (answer: Answer) => this.#calls.get(answer.id)?.(answer));
    child.on('error', (error) => this.#end(ended(error.message)));
    child.on('exit', (code, signal) => this.#end(ended(signal ?? `exit code ${code}`)));
    child.unref();
    child.channel?.unref();
  }

  /** Begins a login, and gives its number. Each needs a `leave`. */
  enter(): number {
    clearTimeout(this.#idle);
    this.#logins++;
    return ++this.#lastId;
  }

  leave(login: number): void {
    this.forget(login);
    if (--this.#logins > 0 || this.#ending) return;
    this.#idle = setTimeout(() => this.#end(ended('it was idle')), IDLE_LIFE).unref();
  }

  forget(login: number): void {
    this.call(login, 'end', '').catch(() => undefined);
  }

  /** Rejects with the library's own message, or with {@link LoginFailed} if it cannot be reached. */
  async call(login: number, method: Method, argument: string): Promise<string> {
    const id = ++this.#lastId;
    const { value, error, broken } = await new Promise<Omit<Answer, 'id'>>((resolve) => {
      if (this.#ending) return resolve({});
      this.#calls.set(id, resolve);
      // A child that could not be spawned has no channel, and says why in its error event.
      if (this.#child.connected) this.#child.send({ id, login, method, argument });
    });
    this.#calls.delete(id);
    if (broken) {
      const detail = unusable(`did not load (${error?.split('\n')[0]})`);
      // The next try gets a new process, in case the package has been repaired.
      this.#end({ code: 'UNSUPPORTED', detail, final: true });
    }
    if (this.#ending) throw new LoginFailed(this.#ending);
    if (error !== undefined) throw new Error(error);
    return value ?? '';
  }

  /** Runs the tasks of one name in turn, so that tries do not pile up on a KDC that is silent. */
  inTurn<T>(name: string, task: () => Promise<T>): Promise<T> {
    const result = (this.#turns.get(name) ?? Promise.resolve()).then(task);
    const turn: Promise<unknown> = result
      .catch(() => undefined)
      .then(() => this.#turns.get(name) === turn && this.#turns.delete(name));
    this.#turns.set(name, turn);
    return result;
  }

  #end(why: Failure): void {
    this.#ending ??= why;
    if (KerberosProcess.#current === this) KerberosProcess.#current = undefined;
    clearTimeout(this.#idle);
    // Without a pid, the signal could go to this process's own group.
    if (this.#child.pid !== undefined) this.#child.kill('SIGKILL');
    for (const settle of this.#calls.values()) settle({});
  }
}
