import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startEnsemble, type TestEnsemble, type TestServer } from 'zk-docent/testing';
import type { Dice } from '../dice';
import { type ServerFault, SESSION_TIMEOUT } from '../plan';

const TICK = 100;
/** Lets a follower that is cut from its leader go on serving until its clients' sessions expire. */
const SLOW_SYNC_LIMIT = (2 * SESSION_TIMEOUT) / TICK;
/** Makes a leader that is cut off step down within the third of a session that a lease spares. */
const QUICK_SYNC_LIMIT = SESSION_TIMEOUT / 3 / TICK;

const ALWAYS = ['kill-follower', 'kill-leader', 'lose-quorum'] as const;
/** No one `syncLimit` suits both isolations, so `restart-ensemble` changes it between two acts. */
export const FIRST_ACT: readonly ServerFault[] = [...ALWAYS, 'isolate-follower'];
export const SECOND_ACT: readonly ServerFault[] = ['kill-leader', 'isolate-leader'];

export function startServers(): Promise<TestEnsemble> {
  return startEnsemble({ tickTime: TICK, config: { syncLimit: SLOW_SYNC_LIMIT } });
}

/** Runs `isolation` with a lease holder among the clients of the server with this index. */
export type Corner = (server: number, isolation: () => Promise<void>) => Promise<void>;

/** Strikes, says at what, and resolves once the ensemble is whole again. */
export async function strikeServers(
  ensemble: TestEnsemble,
  fault: ServerFault,
  dice: Dice,
  struck: (target: string) => void,
  corner: Corner,
): Promise<void> {
  const leader = await ensemble.leader();
  const followers = ensemble.servers.filter((server) => server !== leader);
  const announce = (victims: readonly TestServer[]): void =>
    struck(victims.map((victim) => `server${ensemble.servers.indexOf(victim) + 1}`).join(' '));
  const crash = async (victims: readonly TestServer[], downtime: number): Promise<void> => {
    announce(victims);
    await Promise.all(victims.map((victim) => victim.kill()));
    await sleep(downtime);
    await Promise.all(victims.map(revive));
  };
  const isolate = (victim: TestServer): Promise<void> =>
    corner(ensemble.servers.indexOf(victim), async () => {
      announce([victim]);
      ensemble.isolate(victim);
      await sleep(SESSION_TIMEOUT + dice.between(1000, 2000));
      ensemble.heal();
    });

  switch (fault) {
    case 'kill-follower':
      await crash([dice.pick(followers)], dice.between(0, 1000));
      break;
    case 'kill-leader':
      await crash([leader], dice.between(0, 1000));
      break;
    case 'lose-quorum':
      await crash(dice.shuffle(ensemble.servers).slice(1), dice.between(0, SESSION_TIMEOUT));
      break;
    case 'isolate-follower':
      await isolate(dice.pick(followers));
      break;
    case 'isolate-leader':
      if (!(await leader.command('conf')).includes(`syncLimit=${QUICK_SYNC_LIMIT}\n`)) {
        throw new Error('the leader may be isolated only under the short syncLimit');
      }
      await isolate(leader);
      break;
    case 'restart-ensemble':
      await Promise.all(ensemble.servers.map(shortenSyncLimit));
      await crash(ensemble.servers, 0);
  }
  await ensemble.ready();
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

/** Takes effect when the server next starts. Its zoo.cfg is in its working directory. */
async function shortenSyncLimit(server: TestServer): Promise<void> {
  const folder = /^user\.dir=(.+)$/m.exec(await server.command('envi'))?.[1];
  if (!folder) throw new Error(`${server.connectString} did not name its working directory`);
  const file = join(folder, 'zoo.cfg');
  const config = await readFile(file, 'utf8');
  await writeFile(file, config.replace(/^syncLimit=.*$/m, `syncLimit=${QUICK_SYNC_LIMIT}`));
}
