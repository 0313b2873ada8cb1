// A second process, which ends the command when docent cannot: because it was killed or is stopped.
import { createInterface } from 'node:readline';
import { Failure } from '../failure';
import { note } from '../terminal/output';
import { Family, type Lineage } from './family';
import { launch } from './launch';

export const GUARD_ARGUMENT = '--guard-a-run';

const ORPHANED = 'docent run was killed, so its command was ended; check what it left undone';

/** What docent tells the guard, again and again while the lease is held. */
export interface Assurance {
  lineage: Lineage;
  /** How long the command may run without the next assurance. */
  patience: number;
  /** How long it gets between SIGTERM and SIGKILL. */
  grace: number;
}

export interface Guard {
  /** On a busy machine, starting up can take longer than a session lasts. So nothing runs before. */
  ready: Promise<void>;
  assure(assurance: Assurance): void;
  dismiss(): void;
}

export function postGuard(): Guard {
  const argv = [process.execPath, ...process.execArgv, process.argv[1] ?? '', GUARD_ARGUMENT];
  // In a session of its own, which Ctrl-C, Ctrl-Z and a signal to our group do not reach.
  const guard = launch(argv, ['pipe', 'pipe', 'inherit'], { detached: true });
  const ready = new Promise<void>((resolve, reject) => {
    const failed = (): void =>
      reject(new Failure('a second process could not be started; check memory and ulimit -u'));
    guard.on('error', failed).on('exit', failed);
    guard.stdout?.once('data', () => resolve());
  });
  // A failure to connect may come first, and then nobody waits for this.
  ready.catch(() => undefined);
  // If the guard is killed, docent still does all that it can do itself.
  guard.stdin?.on('error', () => undefined);
  return {
    ready,
    assure: (assurance) => void guard.stdin?.write(`${JSON.stringify(assurance)}\n`),
    dismiss: () => void guard.kill('SIGKILL'),
  };
}

/** The guard's own life. Its standard input ends when docent does. */
export function standGuard(): void {
  let last: Assurance | undefined;
  let timer: NodeJS.Timeout | undefined;
  let acting = false;
  // An orderly exit would restore the terminal's modes, under the shell that has it by now.
  process.on('exit', () => process.kill(process.pid, 'SIGKILL'));

  const act = (grace: number, farewell?: string): void => {
    if (acting || !last) return;
    acting = true;
    const killAt = performance.now() + grace;
    void new Family(last.lineage)
      .end(() => killAt)
      .then(() => {
        if (farewell) note(farewell);
        process.exit();
      });
  };

  createInterface({ input: process.stdin })
    .on('line', (line) => {
      const assurance = (last = JSON.parse(line) as Assurance);
      clearTimeout(timer);
      // If it was the guard that stalled, assurances are waiting, and are read before the immediate.
      const lapse = (): void => void (last === assurance && act(0));
      timer = setTimeout(() => setImmediate(lapse), assurance.patience);
    })
    .on('close', () => act(last?.grace ?? 0, ORPHANED));
  process.stdout.on('error', () => undefined).write('ready\n');
}
