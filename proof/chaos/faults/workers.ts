import { setTimeout as sleep } from 'node:timers/promises';
import type { RequestMatch } from 'zk-docent/testing';
import type { Dice } from '../dice';
import { COUNTER, DOCENT_SEATS, ITEMS, ROOT, type WorkerFault } from '../plan';
import type { Profile } from '../profiles';
import type { Seat } from '../workers/seat';

/** The requests whose loss leaves a client in doubt. */
export const WRITES = {
  create: { op: 'create', path: ROOT },
  delete: { op: 'delete', path: ROOT },
  batch: { op: 'multi', path: ROOT },
  item: { op: 'create', path: ITEMS },
  update: { op: 'set', path: COUNTER },
} as const satisfies Record<string, RequestMatch>;

/**
 * Loses the worker's next such request or its reply, and says whether that happened in time. The
 * traps on its other links stay set, to spring when it moves there.
 */
export function lose(
  seat: Seat,
  what: 'loseReply' | 'loseRequest',
  match: RequestMatch,
): Promise<boolean> {
  const sprung = seat.proxies.map((proxy) =>
    proxy[what](match).then(
      () => true,
      () => false,
    ),
  );
  return Promise.race([...sprung, sleep(1500, false)]);
}

/** Lets each worker reach only the servers that `allowed` gives it, and waits for it to get there. */
async function confine(
  seats: readonly Seat[],
  allowed: (seat: Seat, server: number) => boolean,
): Promise<void> {
  for (const seat of seats) {
    for (const [server, proxy] of seat.proxies.entries()) {
      proxy.heal();
      if (allowed(seat, server)) continue;
      proxy.refuse();
      proxy.cut();
    }
  }
  await sleep(700);
}

/** Moves every worker to the server with this index. */
export function herd(seats: readonly Seat[], server: number): Promise<void> {
  return confine(seats, (_, to) => to === server);
}

/** Lets every worker reach every server again. */
export function release(seats: readonly Seat[]): void {
  for (const proxy of seats.flatMap((seat) => seat.proxies)) proxy.heal();
}

/**
 * Puts two Docent workers on that server and their rivals on the others. Until the function that it
 * gives is called, the two keep their leases and ask for nothing. A server answers a session in
 * order, so one write that hangs would hold up the heartbeats too, and give an isolation away.
 */
export async function corner(
  seats: readonly Seat[],
  server: number,
  dice: Dice,
): Promise<() => void> {
  const chosen = dice.shuffle(DOCENT_SEATS).slice(0, 2);
  const cornered = seats.filter(({ index }) => chosen.includes(index));
  await confine(seats, (seat, to) => (to === server) === cornered.includes(seat));
  for (const seat of cornered) seat.tell('hush');
  // Their places in the lines come up meanwhile.
  await sleep(1000);
  return () => cornered.forEach((seat) => seat.tell('resume'));
}

/** Strikes, says at what unless it missed, and resolves once the fault is lifted. */
export async function strikeWorker(
  seat: Seat,
  fault: WorkerFault,
  { sessionTimeout, tickTime }: Profile,
  dice: Dice,
  struck: (target: string) => void,
): Promise<void> {
  const { worker, proxies } = seat;
  // A brief fault ends on either side of the two thirds of a session at which a lease lapses.
  const duration = fault.endsWith('briefly')
    ? dice.between(100, 0.8 * sessionTimeout)
    : sessionTimeout + tickTime + dice.between(200, 1100);

  switch (fault) {
    case 'reset-links':
      struck(worker);
      for (const proxy of proxies) proxy.cut();
      return;
    case 'lose-reply':
    case 'lose-request': {
      const match = dice.pick(Object.values(WRITES));
      const what = fault === 'lose-reply' ? 'loseReply' : 'loseRequest';
      if (await lose(seat, what, match)) struck(`${worker} ${match.op} ${match.path}`);
      return;
    }
    case 'silence-briefly':
    case 'silence-past-expiry': {
      const direction = dice.pick(['both', 'to-server', 'to-client'] as const);
      struck(`${worker} ${direction} for ${duration} ms`);
      for (const proxy of proxies) proxy.silence(direction);
      await sleep(duration);
      for (const proxy of proxies) proxy.heal();
      return;
    }
    case 'stop-briefly':
    case 'stop-past-expiry':
      struck(`${worker} for ${duration} ms`);
      seat.signal('SIGSTOP');
      await sleep(duration);
      seat.signal('SIGCONT');
      return;
    case 'kill-worker':
      struck(worker);
      await seat.replace();
  }
}
