import { type Config, STOCK_TICKS } from './ensemble/config';
import type { Server } from './ensemble/server';
import { run } from './run';
import { Stage } from './work/stage';
import { Host } from './world/host';
import { World } from './world/world';

/** Three servers with zoo_sample.cfg's timing, and Docent's default session timeout. */
const STOCK: Config = {
  voters: 3,
  observer: false,
  sessionTimeout: 15_000,
  tickTime: 15_000 / STOCK_TICKS,
  localSessions: false,
  eagerAcl: false,
  old: false,
  reapInterval: 60_000,
  latency: 1,
};

/** What a scenario has to work with. */
export interface Scene {
  world: World;
  stage: Stage;
  leader: Server;
  followers: Server[];
  /** Starts a client that reaches only `server`, until its `reach` is changed. */
  clientAt(server: Server, native?: boolean): Promise<Host>;
  sleep(duration: number): Promise<void>;
}

/**
 * Plays a script with no faults but its own, so that it does the same whatever becomes of the
 * storm. Rejects if the script throws or any check of the simulation fails.
 */
export async function scenario(
  config: Partial<Config>,
  script: (scene: Scene) => Promise<void>,
): Promise<void> {
  const world = new World(1, undefined, { ...STOCK, ...config });
  const { ensemble, runtime, hosts } = world;
  const clientAt: Scene['clientAt'] = (server, native = false) => {
    const host = new Host(world, `c${hosts.length + 1}`, native);
    host.reach = [server];
    return host.start(1);
  };
  const { violation } = await run(world, () => {
    const leader = ensemble.leader?.server as Server;
    const followers = ensemble.voters.filter((server) => server !== leader);
    const stage = new Stage(world, hosts);
    return script({ world, stage, leader, followers, clientAt, sleep: (ms) => runtime.sleep(ms) });
  });
  if (violation) throw new Error(`${violation.check}: ${violation.detail}`);
}

/** Resets a client's connection, and lets it through to `server` only. */
export function move(host: Host, server: Server): void {
  host.reach = [server];
  host.cut();
}
