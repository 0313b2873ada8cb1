import { execFile, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { connect } from '@zk-docent/core';
import { wireTransport } from '@zk-docent/transport-wire';
import { until } from '#support';

const repository = join(__dirname, '../../..');

const quote = (word) => `'${word.replaceAll("'", `'\\''`)}'`;

/** A process that has died but has not been reaped still has an entry. */
export function alive(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch {
    return false;
  }
}

/** Builds the command afresh for one test file, and ends whatever its tests leave running. */
export function useDocent() {
  const server = process.env.DOCENT_TEST_SERVER;
  const running = new Set();
  let folder, client;

  beforeAll(async () => {
    // Where the bundle finds its dependencies, even if .cache is a link to elsewhere.
    const cache = join(repository, 'node_modules/.cache');
    mkdirSync(cache, { recursive: true });
    folder = mkdtempSync(join(cache, 'cli-'));
    const tsdown = join(repository, 'node_modules/.bin/tsdown');
    const config = join(__dirname, 'tsdown.config.mjs');
    await promisify(execFile)(tsdown, ['--config', config, '--out-dir', folder]);
    // The Kerberos tests share no server.
    if (server)
      client = await connect(server, { transport: wireTransport(), sessionTimeout: 30_000 });
  });

  afterAll(async () => {
    for (const child of running) child.kill('SIGKILL');
    await client?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  function launch(file, args, { env = {}, input = undefined } = {}) {
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^ZK_|^_$|NO_COLOR/.test(name),
    );
    const child = spawn(file, args, {
      env: { ...Object.fromEntries(inherited), ZK_CONNECT: server, TERM: 'xterm', ...env },
      // Away from the terminal of whoever runs the tests.
      detached: true,
    });
    running.add(child);
    const [out, err] = [[], []];
    child.stdout.on('data', (chunk) => out.push(chunk));
    child.stderr.on('data', (chunk) => err.push(chunk));
    child.stdin.on('error', () => undefined);
    if (input !== undefined) child.stdin.end(input);
    const text = (chunks) => Buffer.concat(chunks).toString();
    const ended = new Promise((resolve, reject) => {
      child.on('error', reject).on('close', (code, signal) => {
        running.delete(child);
        resolve({ code, signal, stdout: text(out), stderr: text(err), bytes: Buffer.concat(out) });
      });
    });
    const printed = (pattern) =>
      until(() => pattern.exec(text(out)), `${pattern} from ${args.join(' ')}`);
    return { child, ended, printed };
  }

  const bin = () => join(folder, 'bin.js');
  const start = (args, options = {}) => launch(bin(), args, options);
  const run = (args, options = {}) => start(args, { input: '', ...options }).ended;
  return {
    server,
    launch,
    start,
    run,
    bin,
    file: (name) => join(folder, name),
    root: () => `/cli-${randomUUID()}`,
    get client() {
      return client;
    },
    async json(args, options = {}) {
      const { code, stdout, stderr } = await run(['--json', ...args], options);
      expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
      return JSON.parse(stdout);
    },
    /** Runs it on a terminal of its own, whose keyboard is the child's standard input. */
    onTerminal(args, options = {}) {
      // A shell stays in between, since script stops itself when its own child is stopped.
      const line = `trap : INT; ${[bin(), ...args].map(quote).join(' ')}; exit $?`;
      const env = { SHELL: '/bin/sh', ...options.env };
      return launch('script', ['-qefc', line, '/dev/null'], { env });
    },
  };
}

/** One line on standard error, and nothing on standard output. */
export function failure(code, pattern) {
  const stderr = expect.stringMatching(new RegExp(`^docent: .*(?:${pattern.source}).*\\n$`));
  return { code, stdout: '', stderr };
}
