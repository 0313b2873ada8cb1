import { isatty } from 'node:tty';
import { type Client, isZkError } from '@zk-docent/core';
import { type Lease, type Lock, Mutex, ReadWriteLock, Semaphore } from '@zk-docent/recipes';
import { type Command, Option } from 'commander';
import { duration, examples, integer, positiveDuration, trimSlash } from '../arguments';
import { warnOfMissingChroot } from '../connection/chroot';
import { loginOf } from '../connection/credentials';
import { act, type GlobalOptions } from '../connection/options';
import { inSession } from '../connection/session';
import { ExitCode } from '../exit-code';
import { Failure, misuse } from '../failure';
import { note } from '../terminal/output';
import { givenDescriptors } from './descriptors';
import { warnIfExposed } from './exposure';
import { postGuard } from './guard';
import { explainLine } from './holders';
import { type Outcome, runOnce } from './once';
import { offset, period, tickAt } from './period';
import { ignoring, signalNames, underNohup } from './signals';
import { type Ending, Supervisor } from './supervise';

interface RunOptions extends GlobalOptions {
  shared?: boolean;
  write?: boolean;
  semaphore?: number;
  layout?: 'curator' | 'kazoo';
  id?: string;
  timeout?: number;
  wait: boolean;
  busyExitCode: number;
  oncePer?: number;
  onceOffset?: number;
  atLeastOnce?: boolean;
  skipExitCode?: number;
  killAfter?: number;
  ignoreSignal?: NodeJS.Signals[];
}

const NO_SEPARATOR = 'put -- between the path and the command: docent run /path -- command';
const MANGLED = 'an argument is not UTF-8, and reaches the command changed; pass it in a file';

function lockFor(client: Client, path: string, options: RunOptions): Lock {
  const { id, layout, semaphore: max } = options;
  if (max !== undefined) return new Semaphore(client, path, { id, max });
  if (!options.shared && !options.write) return new Mutex(client, path, { id, layout });
  return new ReadWriteLock(client, path, { id, layout })[options.shared ? 'read' : 'write'];
}

/** Gives null if others hold the lock. An outage is not passed off as that: a job would be skipped. */
async function take(lock: Lock, options: RunOptions): Promise<Lease | null> {
  const { wait, timeout } = options;
  if (!wait || timeout === 0) return lock.tryAcquire();
  try {
    return await lock.acquire({ timeout });
  } catch (error) {
    if (!isZkError(error, 'TIMEOUT')) throw error;
    // The client may not have noticed an outage yet, so only an answer proves that the lock is busy.
    return lock.tryAcquire();
  }
}

async function underLock(
  client: Client,
  path: string,
  options: RunOptions,
  work: (lease: Lease) => Promise<void>,
): Promise<Outcome> {
  const { oncePer, id, atLeastOnce } = options;
  if (oncePer !== undefined) {
    // When docent was started: connecting may have taken until the next period.
    const tick = tickAt(performance.timeOrigin, oncePer, options.onceOffset);
    const timeout = options.wait ? options.timeout : 0;
    return runOnce(client, { path, tick, id, atLeastOnce, timeout }, work);
  }
  const lock = lockFor(client, path, options);
  const lease = await take(lock, options).finally(explainLine(lock, path));
  if (!lease) return 'busy';
  await work(lease);
  return 'ran';
}

/** A code of 0 is for cron, which mails whatever is printed. */
function report(outcome: Outcome, path: string, options: RunOptions): void {
  const { busyExitCode, skipExitCode } = options;
  if (outcome === 'busy' && busyExitCode !== ExitCode.OK) {
    throw new NotRun(
      `${path} is busy; see who holds it with docent locks show ${path}`,
      busyExitCode,
    );
  }
  if (typeof outcome === 'string') return;
  if (skipExitCode) throw new NotRun(outcome.skipped, skipExitCode);
  if (isatty(2)) note(outcome.skipped);
}

async function run(options: RunOptions, path: string, argv: string[]): Promise<void> {
  if (process.platform === 'win32') misuse('docent run needs POSIX signals; use it under WSL');
  const descriptors = givenDescriptors(argv);
  const ignored = [...(options.ignoreSignal ?? []), ...(underNohup() ? ['SIGHUP' as const] : [])];
  const job = { argv: ignoring(ignored, argv), descriptors, ignored, killAfter: options.killAfter };
  // Node has put this character in place of whatever was not UTF-8.
  if (argv.some((word) => word.includes('\ufffd'))) note(MANGLED);
  const login = await loginOf(options);
  let ending: Ending | undefined;
  const guard = postGuard();
  await inSession({ ...options, ignored, login }, async (client, handOver) => {
    await warnOfMissingChroot(client, options, 'this run makes it and shares its lock with nobody');
    await guard.ready;
    let running: Promise<Ending> | undefined;
    const work = async (lease: Lease): Promise<void> => {
      await warnIfExposed(client, { ...options, login }, lease.path);
      // The guard goes before the session closes: that can take a while, which it would take for a stall.
      running = new Supervisor(client, lease, guard, job).run().finally(() => guard.dismiss());
      // Only now that the supervisor listens, so that no signal finds the process without a handler.
      handOver();
      if ((await running).code !== ExitCode.OK) throw new Error('the command failed');
    };
    try {
      report(await underLock(client, path, options, work), path, options);
    } catch (error) {
      if (!running) throw error;
    }
    // Once the command has started, the supervisor alone knows what became of it.
    ending = await running;
  }).finally(() => guard.dismiss());
  if (ending?.interrupted) process.kill(process.pid, 'SIGINT');
  process.exitCode = ending?.code;
}

/** Its exit code is the user's choice, and so is never replaced. */
export class NotRun extends Failure {}

/** `args` is the whole command line, in which commander does not show where `--` stood. */
export function addRun(program: Command, args: readonly string[]): void {
  const command = program.command('run');
  command
    .summary('run a command under a lock')
    .description(
      'Run a command, without a shell, while holding a lock. It gets the fencing token in ' +
        'DOCENT_TOKEN, and is ended with all its children if the lock is lost.',
    )
    .usage('[options] <path> -- <command...>')
    .argument('<path>', 'the lock')
    .argument('<command...>', 'the program and its arguments')
    .addOption(new Option('-s, --shared', 'hold it beside other shared holders').conflicts('write'))
    .option('--write', "hold it alone, as the write side of Curator's read-write lock")
    .addOption(
      new Option('--semaphore <size>', 'take one permit of a semaphore of this size')
        .argParser(integer(1))
        .conflicts(['shared', 'write', 'layout']),
    )
    .addOption(
      new Option('--layout <name>', 'whose node names to use').choices(['curator', 'kazoo']),
    )
    .option('--id <text>', 'what others see of this holder (default: host:pid)')
    .option('-t, --timeout <time>', 'give up after waiting this long, such as 30s', duration)
    .addOption(new Option('-n, --no-wait', 'give up at once if it is busy').conflicts('timeout'))
    .option('--busy-exit-code <code>', 'the exit code on giving up', integer(0, 255), ExitCode.BUSY)
    .addOption(
      new Option('--once-per <time>', 'skip it if any machine has run it in this period, in UTC')
        .argParser(period)
        .conflicts(['shared', 'write', 'semaphore', 'layout']),
    )
    .option('--once-offset <time>', 'start each period this much later', offset)
    .option('--at-least-once', "take a period's run over if it fails or its machine dies")
    .option(
      '--skip-exit-code <code>',
      'the exit code of a skipped run (default: 0)',
      integer(0, 255),
    )
    .option(
      '-k, --kill-after <time>',
      'kill what still runs this long after SIGTERM (default: only what the command leaves, after 5m)',
      positiveDuration,
    )
    .option('--ignore-signal <names>', 'start it with these ignored, such as HUP,INT', signalNames)
    .on('beforeHelp', () => {
      // In `run /path df -h`, the -h is the command's. Our help would pass for a job well done.
      if (command.args.findIndex((word) => word.startsWith('-')) > 1) misuse(NO_SEPARATOR);
    })
    .addHelpText(
      'after',
      "\nExits with the command's code, or 75 busy, 76 lock lost, 125 docent failed,\n" +
        '126 cannot execute, 127 no such command.\n' +
        examples(
          'docent run /locks/backup -- ./backup.sh --full',
          'docent run --no-wait --busy-exit-code 0 /locks/nightly -- ./report.sh',
          'docent run --once-per 1h /jobs/report -- ./report.sh',
          "docent run --semaphore 3 --timeout 5m /locks/builds -- sh -c 'make && make test'",
        ),
    )
    .action(
      act((options: RunOptions, path: string, argv: string[]) => {
        // Without the --, an option meant for the command could be taken for one of ours.
        const after = args.includes('--') ? args.length - args.indexOf('--') - 1 : 0;
        if (after !== argv.length || !argv[0]) misuse(NO_SEPARATOR);
        const { oncePer, onceOffset, atLeastOnce, skipExitCode } = options;
        if (oncePer === undefined && (onceOffset ?? atLeastOnce ?? skipExitCode) !== undefined) {
          misuse('--once-offset, --at-least-once and --skip-exit-code need --once-per');
        }
        return run(options, trimSlash(path), argv);
      }),
    );
}
