import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Mutex as Turnstile } from 'async-mutex';
import { type Client, connect, isZkError, Retry } from 'zk-docent';
import { startEnsemble, startProxy, type TestEnsemble } from 'zk-docent/testing';
import { wireTransport } from 'zk-docent/wire';
import { compileJava } from '../../test/peers';
import { Dice } from './dice';
import { type Field, strikeServers } from './faults/servers';
import { lose, strikeWorker, WRITES } from './faults/workers';
import { silent, stragglers } from './history/check';
import { eventsOf, type History } from './history/events';
import { figuresOf, shortfalls } from './history/figures';
import { Archive, Journal } from './history/journal';
import {
  COUNTER,
  CURATOR_SEAT,
  DOCENT_SEATS,
  type Fault,
  ITEMS,
  LANE_CAPACITY,
  ROOT,
  SEATS,
  type ServerFault,
  WORKER_FAULTS,
} from './plan';
import { type Profile, type ProfileName, PROFILES } from './profiles';
import { Resource } from './resource';
import { Seat } from './workers/seat';

/** How long anything may take that needs only a healthy ensemble. Generous, for a busy machine. */
const PATIENCE = 120_000;
/** For how many session timeouts faults may go on past their goal, until the run has had enough of everything. */
const OVERTIME = 30;

/** Lost messages come twice a round, as they cost no time and have the most cases to cover. */
const WORKER_DECK = [...WORKER_FAULTS, 'lose-reply', 'lose-request'] as const;

export interface Script {
  seed: number;
  profile: ProfileName;
  goal: { faults: number } | { seconds: number };
  /** The longest that the whole run may take. */
  limit: number;
  folder: string;
}

/** Runs the servers, the workers and the faults, and leaves their history in a folder. */
export class Director {
  readonly archive: Archive;
  readonly #profile: Profile;
  readonly #journal: Journal;
  readonly #resource: Resource;
  readonly #seats: Seat[] = [];
  /** Whose turn it is to interfere with the workers and their links. */
  readonly #turn = new Turnstile();
  #ensemble: Promise<TestEnsemble> | undefined;
  #began = 0;
  #faults = 0;

  constructor(private readonly script: Script) {
    this.archive = new Archive(script.folder);
    this.#journal = new Journal(join(script.folder, 'director.jsonl'), 'director');
    this.#journal.write({ type: 'profile', name: script.profile });
    this.#profile = PROFILES[script.profile];
    this.#resource = new Resource(this.#journal);
  }

  async run(): Promise<void> {
    const ensemble = await this.#open();
    const working = (history: History): number =>
      new Set(eventsOf(history, 'grant').map(({ by }) => by)).size;
    if (!(await this.#until((history) => working(history) === SEATS.length))) {
      throw new Error('not every worker got a lock, even before the first fault');
    }
    this.#began = performance.now();
    // Side by side, so that workers also fail in the middle of an election.
    let serversDone = false;
    await Promise.all([
      this.#plagueServers(ensemble).then(() => (serversDone = true)),
      this.#plagueWorkers(() => serversDone),
    ]);
    await this.#calmDown(ensemble);
    await this.#inspect(ensemble);
  }

  /** Kills every process that it started. */
  async close(): Promise<void> {
    await Promise.all(this.#seats.map((seat) => seat.close()));
    await this.#ensemble?.then(
      (ensemble) => ensemble.close(),
      () => undefined,
    );
  }

  async #open(): Promise<TestEnsemble> {
    const { seed, folder, limit } = this.script;
    const [profile, journal] = [this.#profile, this.#journal];
    const classPath = await compileJava([join(__dirname, 'workers/CuratorWorker.java')]);
    const ensemble = await (this.#ensemble = startEnsemble(profile.servers));
    const resourcePort = await this.#resource.listen();
    // Slow enough that no seat can count past its lane within the time limit.
    const counterRest = Math.max(50, Math.ceil((1.1 * limit) / LANE_CAPACITY));
    const venue = { seed, folder, classPath, resourcePort, counterRest, profile, journal };
    for (const index of SEATS.keys()) {
      const proxies = await Promise.all(ensemble.servers.map((server) => startProxy(server)));
      this.#seats.push(new Seat(index, proxies, venue));
    }
    await Promise.all(this.#seats.map((seat) => seat.replace()));
    return ensemble;
  }

  /** How much of the goal is reached, where 1 is all. */
  get #progress(): number {
    const { goal } = this.script;
    if ('faults' in goal) return this.#faults / goal.faults;
    return (performance.now() - this.#began) / (1000 * goal.seconds);
  }

  #struck(fault: Fault): (target: string) => void {
    return (target) => {
      this.#journal.write({ type: 'fault', fault, target });
      const time = ((performance.now() - this.#began) / 1000).toFixed(1).padStart(6);
      console.log(`${time} s  fault ${++this.#faults}: ${fault} ${target}`);
    };
  }

  async #plagueServers(ensemble: TestEnsemble): Promise<void> {
    const dice = new Dice(this.script.seed, 'servers');
    const field: Field = {
      ensemble,
      dice,
      profile: this.#profile,
      journal: this.#journal,
      withSeats: (task) => this.#turn.runExclusive(() => task(this.#seats)),
    };
    const { faults, sessionTimeout } = this.#profile;
    const strike = async (fault: ServerFault): Promise<void> => {
      // Sessions expire and locks change hands only while the ensemble is left in peace.
      await sleep(dice.between(sessionTimeout / 6, (2 * sessionTimeout) / 3));
      await strikeServers(field, fault, this.#struck(fault));
    };
    for (const fault of dice.shuffle(faults)) await strike(fault);
    // The one fault that makes late writes comes more often, as it has the narrowest target.
    const deck = [...faults, 'overtake-writes', 'overtake-writes'] as const;
    while (this.#progress < 0.97) await strike(dice.pick(deck));
  }

  async #plagueWorkers(serversDone: () => boolean): Promise<void> {
    const dice = new Dice(this.script.seed, 'workers');
    for (let overtime: number | undefined; ;) {
      for (const fault of dice.shuffle(WORKER_DECK)) {
        if (serversDone() && this.#progress >= 1) {
          overtime ??= performance.now() + OVERTIME * this.#profile.sessionTimeout;
          const enough = shortfalls(figuresOf(this.archive.read())).length === 0;
          if (enough || performance.now() > overtime) return;
        }
        const anyone = dice.pick(this.#seats);
        await this.#turn.runExclusive(async () => {
          const elected = fault.endsWith('past-expiry') ? await this.#nextElected() : undefined;
          await strikeWorker(elected ?? anyone, fault, this.#profile, dice, this.#struck(fault));
        });
        await sleep(dice.between(100, 500));
      }
    }
  }

  /** A worker that has just been elected is sure to have something to lose. */
  async #nextElected(): Promise<Seat | undefined> {
    const lease = await Promise.race([this.#resource.nextReader('election'), sleep(1500, '')]);
    return this.#seats.find(({ worker }) => lease.startsWith(`${worker}#`));
  }

  async #calmDown(ensemble: TestEnsemble): Promise<void> {
    await ensemble.ready();
    // A node that Curator has orphaned would block everybody for as long as its session lives.
    await this.#seats[CURATOR_SEAT]?.replace();
    // Expiry sweeps orphans away, so the sessions that will be inspected get a chance to make some.
    await sleep(this.#profile.sessionTimeout);
    const doubts = this.#seats
      .filter(({ index }) => DOCENT_SEATS.includes(index))
      .map(async (seat) => {
        const { worker } = seat;
        if (await lose(seat, 'loseReply', WRITES.create))
          this.#struck('lose-reply')(`${worker} create`);
        if (await lose(seat, 'loseRequest', WRITES.delete))
          this.#struck('lose-request')(`${worker} delete`);
      });
    await Promise.all(doubts);
    this.#journal.write({ type: 'calm', workers: this.#seats.map(({ worker }) => worker) });
    await this.#until((history) => stragglers(history).length === 0);
  }

  /** Has the workers let go but stay connected, and records what is left on the servers. */
  async #inspect(ensemble: TestEnsemble): Promise<void> {
    for (const seat of this.#seats) seat.tell('finish');
    await this.#until((history) => silent(history, 'idle').length === 0);
    await using client = await connect(ensemble.connectString, {
      transport: wireTransport(),
      connectTimeout: PATIENCE,
      retry: Retry.exponential({ retries: 20 }),
    });
    let nodes: Ephemeral[] = [];
    // Removals go on in the background, and the session of a killed worker has yet to expire.
    await this.#until(async () => {
      await client.sync(ROOT);
      nodes = await ephemeralsUnder(client, ROOT);
      return nodes.length === 0;
    }, 5 * this.#profile.sessionTimeout);
    const counter = String((await client.get(COUNTER)).data.readBigInt64BE());
    this.#journal.write({ type: 'end', counter, nodes, items: await itemsOf(client) });
    for (const seat of this.#seats) seat.tell('report');
    await this.#until((history) => silent(history, 'connected').length === 0);
  }

  /**
   * Says whether the condition came true in time. If not, the checker will say what is missing.
   * Throws if a seat is empty: to go on without the wait would judge workers that are still at work.
   */
  async #until(
    condition: (history: History) => boolean | Promise<boolean>,
    patience = PATIENCE,
  ): Promise<boolean> {
    const deadline = performance.now() + patience;
    while (!(await condition(this.archive.read()))) {
      const gone = eventsOf(this.archive.read(), 'crashed').find(({ worker }) =>
        this.#seats.some((seat) => seat.worker === worker),
      );
      if (gone) throw new Error(`${gone.worker} has exited, and has no successor`);
      if (performance.now() > deadline) return false;
      await sleep(250);
    }
    return true;
  }
}

interface Ephemeral {
  path: string;
  session: string;
}

async function itemsOf(client: Client): Promise<string[]> {
  const childrenOf = async (path: string): Promise<string[]> =>
    (await client.children(path)).map((name) => `${path}/${name}`);
  return (await Promise.all((await childrenOf(ITEMS)).map(childrenOf))).flat();
}

async function ephemeralsUnder(client: Client, path: string): Promise<Ephemeral[]> {
  try {
    const [{ stat }, names] = await Promise.all([client.get(path), client.children(path)]);
    if (/\d{10}$/.test(path)) return [{ path, session: String(stat.ephemeralOwner) }];
    return (await Promise.all(names.map((n) => ephemeralsUnder(client, `${path}/${n}`)))).flat();
  } catch (error) {
    if (isZkError(error, 'NO_NODE')) return [];
    throw error;
  }
}
