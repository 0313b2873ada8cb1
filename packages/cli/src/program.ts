import { Command, CommanderError } from 'commander';
import { version } from '../package.json';
import { examples } from './arguments';
import { addGlobalOptions } from './connection/options';
import { ExitCode } from './exit-code';
import { explain } from './failure';
import { addLocks } from './locks/command';
import { addAcl } from './nodes/acl';
import { addReading } from './nodes/read';
import { addRemoving } from './nodes/remove';
import { addWatching } from './nodes/watch';
import { addWriting } from './nodes/write';
import { addRun, Busy } from './run/command';
import { addStatus } from './status/command';
import { note, write } from './terminal/output';

function build(args: readonly string[], help: string[]): Command {
  const program = new Command('docent')
    .description('See who holds a ZooKeeper lock, free it, and run any program under one.')
    .exitOverride()
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ writeOut: (text) => help.push(text), outputError: () => undefined })
    .addHelpText(
      'after',
      examples(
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
  // Otherwise `set /a x --version 3` would print our version, change nothing and succeed.
  if (!program.commands.some((command) => args.includes(command.name()))) program.version(version);
  return program;
}

/** Runs a command line, and gives the exit code. It never rejects. */
export async function main(args: readonly string[]): Promise<number> {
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
    note(failure.message);
    // Low codes would be taken for those of the command that was to be run.
    const ambiguous = program.args[0] === 'run' && failure.exitCode < ExitCode.BUSY;
    return ambiguous && !(failure instanceof Busy) ? ExitCode.RUN_FAILED : failure.exitCode;
  }
}
