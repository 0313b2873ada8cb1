// A second process, which ends the command when docent cannot: because it was killed or is stopped.
import { createInterface } from 'node:readline';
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
  assure(assurance: Assurance): void;
  dismiss(): void;
}

/** Starts the guard. Rejects if there is no process to be had. */
export async function postGuard(): Promise<Guard> {
  const argv = [process.execPath, ...process.execArgv, process.argv[1] ?? '', GUARD_ARGUMENT];
  // In a session of its own, which Ctrl-C, Ctrl-Z and a signal to our group do not reach.
  const guard = launch(argv, ['pipe', 'ignore', 'inherit'], { detached: true });
  await new Promise((resolve, reject) => guard.on('spawn', resolve).on('error', reject));
  // Without its guard, docent still does all that it can do itself.
  guard.stdin?.on('error', () => undefined);
  return {
    assure: (assurance) => void guard.stdin?.write(`${JSON.stringify(assurance)}\n`),
    dismiss: () => void guard.kill('SIGKILL'),
  };
}

/** The guard's own life. Its standard input ends when docent does. */
export function standGuard(): void {
  let last: Assurance | undefined;
  let timer: NodeJS.Timeout | undefined;
  let acting = false;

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
}
