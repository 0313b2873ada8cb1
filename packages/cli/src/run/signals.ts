import { spawnSync } from 'node:child_process';
import { constants } from 'node:os';
import { basename } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { readProc } from './processes';

/** The signals that people send to a process, and that end it unless it listens. */
export const ENDING: readonly NodeJS.Signals[] = [
  'SIGINT',
  'SIGTERM',
  'SIGHUP',
  'SIGQUIT',
  'SIGUSR1',
  'SIGUSR2',
  'SIGALRM',
];
export const FORWARDED: readonly NodeJS.Signals[] = [...ENDING, 'SIGWINCH'];
/** What a terminal sends to its whole foreground group. */
export const FROM_TERMINAL: readonly NodeJS.Signals[] = ['SIGINT', 'SIGQUIT', 'SIGWINCH'];
/** Not SIGTERM, which is how a command is told that its lock is lost or revoked. */
const IGNORABLE: readonly NodeJS.Signals[] = [
  ...ENDING.filter((signal) => signal !== 'SIGTERM'),
  'SIGPIPE',
];

const shortName = (signal: NodeJS.Signals): string => signal.slice('SIG'.length);

/** Reads `HUP,SIGINT`, and adds it to the signals of the same option given earlier. */
export function signalNames(text: string, earlier: NodeJS.Signals[] = []): NodeJS.Signals[] {
  const signals = text.split(',').map((name) => {
    const wanted = name.trim().toUpperCase().replace(/^SIG/, '');
    const signal = IGNORABLE.find((each) => shortName(each) === wanted);
    if (signal) return signal;
    throw new InvalidArgumentError(`Give names out of ${IGNORABLE.map(shortName).join(', ')}.`);
  });
  return [...earlier, ...signals];
}

/**
 * Whether docent was started with SIGHUP ignored. Node resets every signal before our code runs, so
 * this goes by what is left: the shell's note of the program that it started, and the parent's state.
 */
export function underNohup(): boolean {
  if (basename(process.env._ ?? '') === 'nohup') return true;
  const mask = /^SigIgn:\s*(\w+)/m.exec(readProc(`${process.ppid}/status`))?.[1] ?? '0';
  return (BigInt(`0x${mask}`) & (1n << BigInt(constants.signals.SIGHUP - 1))) !== 0n;
}

/** A command line that becomes `argv` with `signals` ignored. Node resets them in every child. */
export function ignoring(
  signals: readonly NodeJS.Signals[],
  argv: readonly string[],
): readonly string[] {
  if (signals.length === 0) return argv;
  const names = signals.map(shortName);
  // GNU env comes first, since a shell may drop variables with such names as `log.level`. But env
  // would take a program with = in its name for a variable.
  const [env, flag] = ['/usr/bin/env', `--ignore-signal=${names.join(',')}`];
  const able = !argv[0]?.includes('=') && spawnSync(env, [flag], { env: {} }).status === 0;
  if (able) return [env, flag, '--', ...argv];
  return ['/bin/sh', '-c', `trap '' ${names.join(' ')}; exec "$@"`, 'docent', ...argv];
}
