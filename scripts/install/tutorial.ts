// Follows docs/tutorial.md as a reader would. A `js` block is a file, named in its first line. An `sh`
// block is run, and a `text` block has lines that must then appear, in which any number may differ.
import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { blocksOf, redirect } from './page';
import { cleanEnv } from './user';

const PATIENCE = 120_000;

/** The reader's terminals, all in one folder, with what they have shown since the last command. */
class Terminals implements Disposable {
  readonly #shells: ChildProcess[] = [];
  #exports = '';
  #transcript = '';
  #recent = '';

  constructor(readonly folder: string) {
    // The shells have process groups of their own, which Ctrl-C does not reach.
    process.once('SIGINT', this.#interrupted).once('SIGTERM', this.#interrupted);
  }

  type(commands: string): ChildProcess {
    // If the command were missing, npx must fail, and not fetch some other package of that name.
    const env = { ...cleanEnv, npm_config_yes: 'false', npm_config_audit: 'false' };
    const shell = spawn('bash', ['-ec', this.#exports + commands], {
      cwd: this.folder,
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    this.#shells.push(shell);
    this.#exports += commands.match(/^export .*\n/gm)?.join('') ?? '';
    this.#transcript += `$ ${commands}`;
    this.#recent = '';
    for (const stream of [shell.stdout, shell.stderr]) {
      stream.on('data', (text) => ((this.#transcript += text), (this.#recent += text)));
    }
    return shell;
  }

  async until<T>(what: string, test: (recent: string) => T | undefined): Promise<T> {
    for (const start = performance.now(); performance.now() - start < PATIENCE; await sleep(20)) {
      const found = test(this.#recent);
      if (found) return found;
    }
    throw new Error(`The tutorial waited in vain for ${what}, after:\n${this.#transcript}`);
  }

  async succeeds(shell: ChildProcess): Promise<void> {
    await this.until('a command to end', () => shell.exitCode !== null);
    if (shell.exitCode !== 0) throw new Error(`The tutorial failed:\n${this.#transcript}`);
  }

  readonly #interrupted = (signal: NodeJS.Signals): void => {
    this[Symbol.dispose]();
    process.kill(process.pid, signal);
  };

  [Symbol.dispose](): void {
    process.off('SIGINT', this.#interrupted).off('SIGTERM', this.#interrupted);
    for (const { pid, exitCode, signalCode } of this.#shells) {
      if (pid && exitCode === null && signalCode === null) process.kill(-pid, 'SIGKILL');
    }
  }
}

const pattern = (line: string): string =>
  line
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/\d+/g, '\\d+')
    .replace(/ +/g, ' +')
    .replaceAll('…', '.*');

export async function checkTutorial(scratch: string, tarball: string): Promise<void> {
  using terminals = new Terminals(mkdtempSync(join(scratch, 'tutorial-')));
  const blocks = blocksOf('docs/tutorial.md');
  let server = 'no-server-has-been-started';
  for (const [at, { language, code }] of blocks.entries()) {
    if (language === 'js') {
      const [, name = ''] = /^\/\/ (\S+)\n/.exec(code) ?? [];
      writeFileSync(join(terminals.folder, name), redirect(code, server));
    } else if (language === 'text') {
      const lines = new RegExp(code.trim().split('\n').map(pattern).join('[^]*'));
      await terminals.until(`these lines:\n${code}`, (recent) => lines.test(recent));
    } else if (language === 'sh' && code.includes('docent dev')) {
      terminals.type(code.replace('docent dev', 'docent dev --port 0'));
      const address = /^(127\.0\.0\.1:\d+)\n/m;
      server = await terminals.until('an address', (recent) => address.exec(recent)?.[1]);
    } else if (language === 'sh') {
      const shell = terminals.type(redirect(code, server).replace(/git\+\S+/, tarball));
      if (blocks[at + 1]?.language !== 'text') await terminals.succeeds(shell);
    } else {
      throw new Error(`The tutorial has a ${language} block, which nothing would check`);
    }
  }
}
