import { isZkError, type WaitOptions } from '@zk-docent/core';
import { LockManager, type LockRequestOptions, type NamedLock } from '@zk-docent/recipes';
import { CLIENT_FAULTS } from '../world/client-faults';
import { Host } from '../world/host';
import type { Fault } from '../world/timing';
import type { Stage, Workload } from './stage';

const ROOT = '/named';
const NAMES = ['job', '', '..', 'a/b', 'a%002Fb', '\ud800', 'x'.repeat(1100)];

type Work = (lock: NamedLock) => Promise<void>;

/** Makes a request, enters its grant in the ledger, and checks how it ends. */
async function request(
  stage: Stage,
  host: Host,
  name: string,
  options: LockRequestOptions,
  work: Work,
): Promise<void> {
  const { world } = stage;
  const locks = new LockManager(host.client, ROOT, { id: host.name });
  let granted: NamedLock | undefined;
  let running: Promise<void> | undefined;
  let ended = false;
  let enter: (value?: unknown) => void;
  const hold = async (lock: NamedLock): Promise<void> => {
    const letGo = stage.ledger.grant(host, { resource: name, kind: lock.mode }, (granted = lock));
    if (options.steal) world.note('locks stolen', host);
    lock.signal.addEventListener('abort', () => {
      const told = (): void =>
        void (ended || world.fail('a loss ends the request', `${host.name} waits on`));
      // A release may notice a lapse, and that request has then ended too.
      host.runtime.defer(told);
    });
    enter();
    await work(lock);
    letGo();
  };
  let outcome: Promise<void> | undefined;
  // The limits cover the wait alone, so the checked call ends with the grant.
  const wait = (): Promise<unknown> =>
    new Promise((resolve, reject) => {
      enter = resolve;
      const callback = (lock: NamedLock | null): unknown => lock && (running = hold(lock));
      outcome = locks.request(name, options, callback).then(
        () => {
          ended = true;
          if (granted?.signal.aborted) world.fail('a loss ends the request', 'it resolved');
          resolve(undefined);
        },
        (error: Error) => {
          ended = true;
          const lost = error.name === 'AbortError' && isZkError(error.cause, 'LOCK_LOST');
          if (granted && !lost) world.fail('no stray error', `a held request: ${String(error)}`);
          reject(lost ? error.cause : error);
        },
      );
    });
  const { timeout, signal, ifAvailable } = options;
  await stage.call(host, `request ${name.slice(0, 9)}`, wait, {
    options: { timeout, signal },
    may: ifAvailable ? ['TIMEOUT'] : options.steal ? ['LOCK_LOST'] : [],
  });
  await outcome;
  await running;
}

/** Shared and exclusive requests on a few odd names, and thieves. Some holders hang until robbed. */
export const lockManager: Workload = (stage) => {
  const { world, seats } = stage;
  const { dice, tree } = world;
  const names = [dice.pick(NAMES), dice.pick(NAMES)];
  const thieves = new Set<{ folder: string }>();
  /** The nodes that were there during a steal. The ledger lets no others be taken from a holder. */
  const exposed = new Set<string>();
  world.onCommit.push(() => {
    for (const path of exposed) {
      if (tree.get(path)) continue;
      exposed.delete(path);
      if (!world.seized.has(path)) world.seized.set(path, { at: world.now, noticed: false });
    }
    for (const { folder } of thieves) expose(folder);
  });
  const expose = (folder: string): void =>
    tree.children(folder).forEach((child) => exposed.add(`${folder}/${child}`));

  const steal = async (host: Host, name: string, { timeout }: WaitOptions): Promise<void> => {
    const thief = { folder: new LockManager(host.client, ROOT).pathOf(name) };
    thieves.add(thief);
    expose(thief.folder);
    await request(stage, host, name, { steal: true, timeout }, () => {
      thieves.delete(thief);
      return stage.pause(host);
    });
    thieves.delete(thief);
  };
  const hang = async (name: string, lock: NamedLock): Promise<void> => {
    while (lock.held) {
      const host = dice.pick(seats);
      await stage.pause(host);
      await steal(host, name, {});
    }
  };
  stage.repeat(dice.between(3, 6), async (host) => {
    const name = dice.pick(names);
    const limits = stage.limits(host);
    if (dice.oneIn(8)) return steal(host, name, limits);
    const mode = dice.pick(['exclusive', 'shared'] as const);
    const how = dice.oneIn(6) ? { ifAvailable: true, timeout: limits.timeout } : limits;
    await request(stage, host, name, { mode, ...how }, (lock) =>
      dice.oneIn(10) ? hang(name, lock) : stage.dwell(host),
    );
  });
};

/** Clients of their own that work beside the others, meet a fault now and then, and drain. */
export const drain: Workload = (stage) => {
  const { world } = stage;
  const { dice, sessionTimeout } = world;
  const { cut, partition, loseReply } = CLIENT_FAULTS;
  const job = (host: Host, work: () => Promise<void>): Promise<unknown> => {
    const name = dice.pick(['a', 'b']);
    const locks = new LockManager(host.client, '/drained');
    const run = async (lock: NamedLock): Promise<void> => {
      const letGo = stage.ledger.grant(
        host,
        { resource: locks.pathOf(name), kind: lock.mode },
        lock,
      );
      await work();
      letGo();
    };
    const make = (): Promise<void> =>
      locks
        .request(name, { mode: dice.pick(['exclusive', 'shared'] as const) }, run)
        .catch((error: Error) => Promise.reject(error.name === 'AbortError' ? error.cause : error));
    const may = ['LOCK_LOST' as const, 'CLOSED' as const];
    return stage.call(host, `request ${name}`, make, { options: {}, may });
  };
  stage.repeat(1, (host) => job(host, () => stage.pause(host)));
  stage.spawn(async () => {
    for (let count = 1; !world.calm; count++) {
      const host = await new Host(world, `d${count}`).start();
      let [began, running, idleSince] = [Infinity, 0, 0];
      const work = async (): Promise<void> => {
        if (world.now > began) world.fail('a drain takes no new lock', `${host.name} took one`);
        running++;
        await stage.pause(host);
        running--;
        idleSince = world.now;
      };
      const jobs = Array.from({ length: dice.between(1, 4) }, () => job(host, work));
      const fault = dice.pick([cut, partition, loseReply]) as Fault;
      const trouble = dice.oneIn(3) && !world.calm ? fault(world, host, [host]) : undefined;
      await stage.pause(host);
      await world.until(() => world.mayEndSessions);
      const limit = dice.between(1, 2 * sessionTimeout);
      began = world.now;
      host.client.on('state', (state) => {
        if (state !== 'closed') return;
        world.note(running > 0 ? 'drains that ran out' : 'drains that ended', host);
        if (running > 0 && world.now < began + limit - 1) {
          world.fail('a drain waits for the work', `${host.name} closed under ${running} jobs`);
        }
        const healthy = host.disturbedUntil < began - sessionTimeout;
        const due = running === 0 && healthy ? Math.max(idleSince, began) + 100 : Infinity;
        if (world.now > Math.min(due, began + limit + 1)) {
          world.fail('a drain ends', `${host.name} closed late`);
        }
      });
      const closing = host.client.close({ drain: limit });
      await Promise.all([closing, job(host, work), trouble, ...jobs]);
      await world.until(() => running === 0);
    }
  });
};
