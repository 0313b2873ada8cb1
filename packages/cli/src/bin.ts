#!/usr/bin/env node
import { main } from './program';
import { GUARD_ARGUMENT, standGuard } from './run/guard';

const args = process.argv.slice(2);
if (args[0] === GUARD_ARGUMENT) standGuard();
// Output has been flushed by then, and an open standard input must not keep the process alive.
else void main(args).then((code) => process.exit(code));
