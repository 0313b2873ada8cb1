import { setTimeout as sleep } from 'node:timers/promises';
import type { TestEnsemble, TestServer } from 'zk-docent/testing';
import type { Dice } from '../dice';
import type { Journal } from '../history/journal';
import type { ServerFault } from '../plan';
import type { Profile } from '../profiles';
import type { Seat } from '../workers/seat';
import { corner, herd, release } from './workers';

/** What a fault of the servers has to work with. */
export interface Field {
  ensemble: TestEnsemble;
  profile: Profile;
  dice: Dice;
  journal: Journal;
  /** Runs `task` while no other fault touches the workers or their links. */
  withSeats(task: (seats: readonly Seat[]) => Promise<void>): Promise<void>;
}

const VOTERS = 3;

/** Strikes, says at what, and resolves once the ensemble is whole again. */
export async function strikeServers(
  field: Field,
  fault: ServerFault,
  struck: (target: string) => void,
): Promise<void> {
  const { ensemble, dice } = field;
  const { sessionTimeout, tickTime, syncTime } = field.profile;
  const { servers } = ensemble;
  const leader = await ensemble.leader();
  const learners = servers.filter((server) => server !== leader);
  const announce = (...victims: readonly TestServer[]): void =>
    struck(victims.map((victim) => `server${servers.indexOf(victim) + 1}`).join(' '));
  const crash = async (victims: readonly TestServer[], downtime: number): Promise<void> => {
    announce(...victims);
    await Promise.all(victims.map((victim) => victim.kill()));
    await sleep(downtime);
    await Promise.all(victims.map(revive));
  };
  const outlastSessions = (): Promise<void> =>
    sleep(sessionTimeout + tickTime + dice.between(900, 1900));
  const isolate = (victim: TestServer, resetPeers: boolean, wait: () => Promise<unknown>) =>
    field.withSeats(async (seats) => {
      const resume = await corner(seats, servers.indexOf(victim), dice);
      // A deposed leader's holders stay on its side, or they would take their sessions to safety.
      if (!resetPeers) release(seats);
      announce(victim);
      ensemble.isolate(victim, { resetPeers });
      await wait();
      ensemble.heal();
      release(seats);
      resume();
    });

  switch (fault) {
    case 'kill-follower':
      await crash([dice.pick(learners)], dice.between(0, 1000));
      break;
    case 'kill-leader':
      await crash([leader], dice.between(0, 1000));
      break;
    case 'lose-quorum':
      await crash(dice.shuffle(servers.slice(0, VOTERS)).slice(1), dice.between(0, sessionTimeout));
      break;
    case 'restart-ensemble':
      await crash(servers, 0);
      break;
    case 'isolate-follower':
      await isolate(dice.pick(learners), false, outlastSessions);
      break;
    case 'isolate-leader':
      await isolate(leader, false, () => ensemble.leader());
      break;
    case 'depose-leader':
      await isolate(leader, true, () => ensemble.leader().then(outlastSessions));
      break;
    case 'freeze-server': {
      const victim = dice.oneIn(2) ? leader : dice.pick(learners);
      announce(victim);
      victim.freeze();
      // It wakes on either side of the moment at which its peers give it up.
      await sleep(dice.between(syncTime / 2, 1.5 * syncTime));
      victim.thaw();
      break;
    }
    case 'overtake-writes':
      await field.withSeats((seats) => overtake(field, seats, leader, announce));
  }
  await ensemble.ready({ timeout: 120_000 });
}

/** Moves the workers to another member while their writes are late on the way through the ensemble. */
async function overtake(
  { ensemble, profile, dice, journal }: Field,
  seats: readonly Seat[],
  leader: TestServer,
  announce: (from: TestServer, to: TestServer) => void,
): Promise<void> {
  const { servers } = ensemble;
  const observers = servers.slice(VOTERS);
  const from = dice.pick(observers.length > 0 ? observers : servers.filter((s) => s !== leader));
  // The leader cannot tell an observer from its master, so it does not see that move.
  const master = servers[(await metric(from, 'observer_master_id')) - 1];
  const to = master ?? dice.pick(servers.filter((server) => server !== from));
  const delay = Math.min(profile.sessionTimeout / 4, 2000);
  const throttled = async (): Promise<number> =>
    (await metric(from, 'throttled_ops')) + (await metric(to, 'throttled_ops'));

  await herd(seats, servers.indexOf(from));
  const before = await throttled();
  announce(from, to);
  // Behind a slow follower a write reaches the leader late. Behind a slow leader it commits late too.
  ensemble.delay(master || dice.oneIn(2) ? from : leader, delay);
  await sleep(dice.between(200, master ? delay / 2 : 1.5 * delay));
  await herd(seats, servers.indexOf(to));
  await sleep(delay);
  ensemble.heal();
  release(seats);
  journal.write({ type: 'throttled', count: Math.max(0, (await throttled()) - before) });
}

/** A number that the server reports about itself, or 0 if it has no such number now. */
async function metric(server: TestServer, name: string): Promise<number> {
  return Number(
    new RegExp(`^zk_${name}\\t(.+)$`, 'm').exec(await server.command('mntr'))?.[1] ?? 0,
  );
}

/** While a server is down, some outgoing connection may be given its port for a moment. */
async function revive(server: TestServer): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await server.restart();
    } catch (error) {
      if (attempt === 10 || !String(error).includes('Address already in use')) throw error;
    }
  }
}
