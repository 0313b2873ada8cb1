import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { ZkError } from '@zk-docent/core';

/** Flags for a small JVM that starts fast and never runs the optimising compiler. */
export const QUICK_JVM: readonly string[] = [
  '-Xmx512m',
  '-XX:+UseSerialGC',
  '-XX:TieredStopAtLevel=1',
  '-XX:-UsePerfData',
];

/** The path of `java` or `javac`, from `JAVA_HOME` or `PATH`. Throws, naming what to install. */
export function findJava(tool: 'java' | 'javac' = 'java'): string {
  const { JAVA_HOME, PATH = '' } = process.env;
  const folders = [...(JAVA_HOME ? [join(JAVA_HOME, 'bin')] : []), ...PATH.split(delimiter)];
  const found = folders.map((folder) => resolve(folder, tool)).find((file) => existsSync(file));
  if (found) return found;
  const debian = tool === 'java' ? 'default-jre-headless' : 'default-jdk-headless';
  throw new ZkError('UNSUPPORTED', {
    detail: `${tool} was not found; install Java 11 or later (on Debian, ${debian}), or set JAVA_HOME`,
  });
}

// The pipe on descriptor 3 closes however Node ends, SIGKILL included. A line on it dismisses the
// watcher, so that it never signals a process id that has been given to someone else.
const TETHER = '(read -r _ <&3 || kill -9 $$) >/dev/null 2>&1 & exec "$@" 3<&-';
const LOG_TAIL = 6000;

/** A child process that cannot outlive this one. */
export class TetheredProcess {
  readonly pid: number | undefined;
  readonly stdin: Writable;
  readonly stdout: Readable;
  /** Resolves once the process is gone and its output has been read. */
  readonly exited: Promise<void>;
  running = true;
  /** Its exit code, or the signal that ended it. */
  ending: number | string | undefined;
  /** The end of what it has printed. */
  log = '';
  /** Does nothing once the process is gone. */
  readonly signal: (signal: NodeJS.Signals) => void;

  constructor(command: readonly string[], options: { cwd?: string; env?: NodeJS.ProcessEnv } = {}) {
    const child = spawn('/bin/sh', ['-c', TETHER, 'sh', ...command], {
      env: process.env,
      ...options,
      stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
      // In our process group, it would get SIGHUP if it were stopped when the shell behind us exits.
      detached: true,
    });
    const tether = child.stdio[3] as Writable;
    const record = (text: unknown): void => {
      this.log = (this.log + String(text)).slice(-LOG_TAIL);
    };
    this.pid = child.pid;
    this.stdin = child.stdin;
    this.stdout = child.stdout;
    this.signal = (signal) => child.kill(signal);
    for (const pipe of [child.stdin, tether]) pipe.on('error', () => undefined);
    child.stdout.on('data', record);
    child.stderr.on('data', record);
    child.on('error', record);
    child.once('exit', () => tether.end('\n'));
    this.exited = new Promise((done) => {
      child.once('close', (code, signal) => {
        this.ending = signal ?? code ?? undefined;
        this.running = false;
        done();
      });
    });
  }

  /** Sends SIGKILL and waits until the process is gone. */
  kill(): Promise<void> {
    this.signal('SIGKILL');
    return this.exited;
  }
}
