#!/usr/bin/env node
import { closeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { ExitCode } from './exit-code';
import { main } from './program';
import { GUARD_ARGUMENT, standGuard } from './run/guard';

// Node answers SIGUSR1 by opening a debugger's port, to a process that holds credentials. A listener
// that has come and gone leaves the signal its usual meaning.
if (process.platform !== 'win32')
  process.on('SIGUSR1', () => undefined).removeAllListeners('SIGUSR1');

const args = process.argv.slice(2);
if (args[0] === GUARD_ARGUMENT) standGuard();
else {
  const terminals = [0, 1, 2].filter((descriptor) => isatty(descriptor));
  void main(args).then((code) => {
    // As it exits, Node puts a terminal's modes back, and aborts if that terminal has hung up. They
    // are the command's to set, unless we killed it.
    for (const each of terminals) if (code !== ExitCode.LOST || !isatty(each)) closeSync(each);
    // Output has been flushed by now, and an open standard input must not keep the process alive.
    process.exit(code);
  });
}
