import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { ZkError } from '@zk-docent/core';
import { settingOptions } from '@zk-docent/core/internal';
import { baseConfig, configLines, propertyFlags, tlsConfig, userConfig } from './config';
import type { ServerOptions, Settings } from './config';
import { serverJars } from './jars';
import { findJava, QUICK_JVM, TetheredProcess } from './jvm';
import { fourLetterWord, freePort, LOOPBACK } from './ports';
import { saslFlags } from './sasl';
import type { TestServer } from './test-server';

const MAIN = 'org.apache.zookeeper.server.quorum.QuorumPeerMain';
const START_TIMEOUT = 60_000;
const restartOptions = settingOptions<{ wipe?: boolean }>('restart', ['wipe']);

/** A server's place in an ensemble. */
export interface Membership {
  id: number;
  config: Settings;
}

/** Runs `start` again if another process took one of its ports before the JVM could. */
export async function retryPortRace<T>(start: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await start();
    } catch (error) {
      if (attempt === 4 || !/address already in use/i.test(String(error))) throw error;
    }
  }
}

/** A ZooKeeper JVM on this machine, with a temporary folder for its data. */
export class LocalServer implements TestServer {
  readonly connectString: string;
  /** Runs as part of `close`. */
  onClose: (() => Promise<void>) | undefined;
  #jvm: TetheredProcess | undefined;
  #frozen: TetheredProcess | undefined;
  #turn: Promise<unknown> = Promise.resolve();
  #closed = false;

  private constructor(
    readonly port: number,
    readonly securePort: number | undefined,
    private readonly folder: string,
    private readonly commandLine: readonly string[],
    private readonly isMember: boolean,
  ) {
    this.connectString = `${LOOPBACK}:${port}`;
  }

  /** Picks the ports and writes the files. `restart` then starts the JVM. */
  static async prepare(options: ServerOptions, member?: Membership): Promise<LocalServer> {
    const java = findJava();
    const classPath = (await serverJars()).join(delimiter);
    const port = await freePort();
    const securePort = options.tls && (await freePort());
    const folder = await mkdtemp(join(tmpdir(), 'docent-zk-'));
    const flags = [...(options.jvmFlags ?? QUICK_JVM)];
    try {
      if (options.sasl) flags.push(...(await saslFlags(options.sasl, folder)));
      const lines = configLines({
        ...baseConfig(options),
        ...member?.config,
        ...(options.tls && (await tlsConfig(options.tls, folder))),
        ...(securePort && { secureClientPort: securePort, secureClientPortAddress: LOOPBACK }),
        ...userConfig(options),
        dataDir: join(folder, 'data'),
        clientPort: port,
        clientPortAddress: LOOPBACK,
      });
      await writeFile(join(folder, 'zoo.cfg'), lines.join('\n'));
      await mkdir(join(folder, 'data'));
      if (member) await writeFile(join(folder, 'data/myid'), String(member.id));
    } catch (error) {
      await rm(folder, { recursive: true, force: true });
      throw error;
    }
    flags.push(...propertyFlags(options));
    const commandLine = [java, ...flags, '-cp', classPath, MAIN, join(folder, 'zoo.cfg')];
    return new LocalServer(port, securePort, folder, commandLine, member !== undefined);
  }

  get pid(): number | undefined {
    return this.#jvm?.running ? this.#jvm.pid : undefined;
  }

  /** Whether it runs and is not frozen. */
  get awake(): boolean {
    return this.pid !== undefined && this.#frozen !== this.#jvm;
  }

  freeze(): void {
    this.#frozen = this.#jvm;
    this.#jvm?.signal('SIGSTOP');
  }

  thaw(): void {
    this.#frozen = undefined;
    this.#jvm?.signal('SIGCONT');
  }

  command(word: string): Promise<string> {
    return fourLetterWord(this.port, word);
  }

  /** `standalone`, `leader`, `follower`, `observer` or `read-only`, while it serves clients. */
  async mode(): Promise<string | undefined> {
    return /^Mode: (\S+)/m.exec(await this.#ask('srvr'))?.[1];
  }

  kill(): Promise<void> {
    return this.#inTurn(async () => this.#jvm?.kill());
  }

  async restart(options?: { wipe?: boolean }): Promise<void> {
    const { wipe = false } = restartOptions(options);
    return this.#inTurn(async () => {
      if (this.#closed) throw new ZkError('CLOSED', { operation: 'restart' });
      await this.#jvm?.kill();
      if (wipe) await rm(join(this.folder, 'data/version-2'), { recursive: true, force: true });
      this.#jvm = new TetheredProcess(this.commandLine, { cwd: this.folder });
      try {
        // The folder's name tells this server from one that won a race for the port.
        await this.#until(async () => (await this.#ask('envi')).includes(basename(this.folder)));
        // A member may have to wait for a quorum, which takes the caller's next restart.
        if (!this.isMember) await this.serving();
      } catch (error) {
        await this.#jvm.kill();
        throw error;
      }
    });
  }

  /** Waits until it takes clients, and if `modes` are given, in one of them. */
  serving(...modes: string[]): Promise<void> {
    return this.#until(async () => {
      const mode = await this.mode();
      return mode !== undefined && (modes.length === 0 || modes.includes(mode));
    });
  }

  close(): Promise<void> {
    this.#closed = true;
    return this.#inTurn(async () => {
      await this.#jvm?.kill();
      await this.onClose?.();
      await rm(this.folder, { recursive: true, force: true });
    });
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #ask(word: string): Promise<string> {
    return this.#jvm?.running ? fourLetterWord(this.port, word, 1000).catch(() => '') : '';
  }

  async #until(ready: () => Promise<boolean>): Promise<void> {
    const deadline = performance.now() + START_TIMEOUT;
    while (!(await ready())) {
      if (this.#closed) throw new ZkError('CLOSED', { operation: 'restart' });
      if (!this.#jvm?.running || performance.now() > deadline) {
        const what = this.#jvm?.running ? `was not ready in ${START_TIMEOUT} ms` : 'exited';
        const detail = `ZooKeeper at ${this.connectString} ${what}. Its log ends:\n${this.#jvm?.log}`;
        throw new ZkError('SERVER_ERROR', { detail });
      }
      await sleep(40);
    }
  }

  /** Overlapping restarts would otherwise leave a JVM that nothing refers to. */
  #inTurn(step: () => Promise<void>): Promise<void> {
    const result = this.#turn.then(step);
    this.#turn = result.catch(() => undefined);
    return result;
  }
}
