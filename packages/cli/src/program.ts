import { Command, CommanderError } from 'commander';
import { version } from '../package.json';
import { examples } from './arguments';
import { addGlobalOptions } from './connection/options';
import { addWhoAmI } from './connection/whoami';
import { addDev } from './dev';
import { ExitCode } from './exit-code';
import { explain, reworded } from './failure';
import { addLocks } from './locks/command';
import { addAcl } from './nodes/acl';
import { addReading } from './nodes/read';
import { addRemoving } from './nodes/remove';
import { addWatching } from './nodes/watch';
import { addWriting } from './nodes/write';
import { addRun, NotRun } from './run/command';
import { addStatus } from './status/command';
import { note, write, writeError } from './terminal/output';
import { zkCliAdvice } from './zk-cli';

function build(args: readonly string[], help: string[]): Command {
  const program = new Command('docent')
    .description('See who holds a ZooKeeper lock, free it, and run any program under one.')
    .exitOverride()
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => help.push(text),
      writeErr: writeError,
      outputError: () => undefined,
    })
    .addHelpText(
      'after',
      examples(
        'docent dev',
        'export ZK_CONNECT=zk1:2181,zk2:2181,zk3:2181',
        'docent run --no-wait /locks/nightly -- ./report.sh',
        'docent locks show /locks/nightly',
        "docent get '/apps/*/config' --json",
      ),
    );
  addGlobalOptions(program);
  addRun(program, args);
  addLocks(program);
  addReading(program);
  addWriting(program);
  addRemoving(program);
  addWatching(program);
  addAcl(program);
  addStatus(program);
  addWhoAmI(program);
  addDev(program);
  // Otherwise `set /a x --version 3` would print our version, change nothing and succeed.
  if (!program.commands.some((command) => args.includes(command.name()))) program.version(version);
  return program;
}

/** The words before `--`, after which come those of another program, or data. */
const ownWords = (args: readonly string[]): readonly string[] =>
  args.includes('--') ? args.slice(0, args.indexOf('--')) : args;

/** Commander knows the command only once the options before and after its name have parsed. */
function commandIn(program: Command, args: readonly string[]): string | undefined {
  const valued = program.options.filter(({ required }) => required);
  const isValue = (at: number): boolean =>
    at > 0 && valued.some(({ short, long }) => args[at - 1] === short || args[at - 1] === long);
  const names = program.commands.map((command) => command.name());
  return ownWords(args).find((word, at) => names.includes(word) && !isValue(at));
}

/** Runs a command line, and gives the exit code. It never rejects. */
export async function main(args: readonly string[]): Promise<number> {
  // Node's own printing escapes nothing, and makes a running command's pipe non-blocking.
  // With NODE_NO_WARNINGS there is no listener to replace.
  if (process.listenerCount('warning') > 0) {
    process.removeAllListeners('warning').on('warning', ({ message }) => note(reworded(message)));
  }
  const help: string[] = [];
  const program = build(args, help);
  try {
    await program.parseAsync(args, { from: 'user' }).catch((error: unknown) => {
      if (!(error instanceof CommanderError && error.exitCode === 0)) throw error;
      return write(help.join(''));
    });
    return Number(process.exitCode ?? ExitCode.OK);
  } catch (error) {
    // No command was named, and commander has listed them.
    if (error instanceof CommanderError && error.code === 'commander.help') return ExitCode.USAGE;
    const failure = explain(error);
    const name = commandIn(program, args);
    const mistyped = error instanceof CommanderError;
    note((mistyped && zkCliAdvice(error.message, name, ownWords(args))) || failure.message);
    // In `-c $UNSET run /path -- ls`, the name was taken for the value.
    const isRun = name === undefined ? args.includes('run') : name === 'run';
    // Low codes would be taken for those of the command that was to be run.
    const ambiguous = isRun && failure.exitCode < ExitCode.BUSY;
    return ambiguous && !(failure instanceof NotRun) ? ExitCode.RUN_FAILED : failure.exitCode;
  }
}
