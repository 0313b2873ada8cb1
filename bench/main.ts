import { writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { connect, deleteRecursive } from 'zk-docent';
import { startEnsemble, startServer, type TestEnsemble } from 'zk-docent/testing';
import { wireTransport } from 'zk-docent/wire';
import { compileJava, findJava } from '../test/peers';
import { Channel } from '../test/peers/channel';
import type { Cost } from './contestants/growth';
import { VALUE } from './contestants/measure';
import { type Job, type Measurement, median } from './job';
import { chart, figure, type Result, TABLE_HEAD, tableRows } from './report';
import { type Contestant, type Workload, WORKLOADS } from './workloads';

const keys = [...WORKLOADS.map(({ key }) => key), 'growth'];
const command = new Command('npm run bench --')
  .option('--rounds <count>', 'measured rounds of each workload', Number, 7)
  .option('--only <workloads...>', `some of: ${keys.join(' ')}`, keys)
  .option('--beside <checkouts...>', 'other built checkouts, to run in the same rounds', [])
  .option('--chart <file>', 'write the ratios to Curator as SVG')
  .parse();
const options = command.opts<{
  rounds: number;
  only: string[];
  beside: string[];
  chart?: string;
}>();
if (!(options.rounds >= 1) || options.only.some((key) => !keys.includes(key))) {
  command.help({ error: true });
}

const STOCK = {
  jvmFlags: [],
  tickTime: 2000,
  properties: { 'znode.container.checkIntervalMs': 60_000 },
};

function withOtherBuilds(workload: Workload): Workload {
  const others = options.beside.flatMap((folder) => [`wire@${folder}`, `native@${folder}`]);
  return { ...workload, contestants: [...workload.contestants, ...others] };
}

async function main(): Promise<void> {
  await using server = await startServer(STOCK);
  await using client = await connect(server.connectString, { transport: wireTransport() });
  const classPath = await compileJava([join(__dirname, 'contestants/CuratorBench.java')]);
  const node = [
    process.execPath,
    '--expose-gc',
    '--import',
    'tsx',
    join(__dirname, 'contestants/main.ts'),
  ];
  const channels = new Map<string, Channel>();
  const call = <T>(who: Contestant | 'proxy', method: string, args: object): Promise<T> => {
    const [name = '', ...checkout] = who.split('@');
    const start =
      who === 'curator'
        ? [findJava(), '-cp', classPath, 'CuratorBench']
        : [...node, name, ...checkout.map((folder) => resolve(folder))];
    const channel = channels.get(who) ?? new Channel(who, start);
    channels.set(who, channel);
    return channel.to(0)<T>(method, args);
  };
  const delayed = await call<string>('proxy', 'proxy', { target: server.connectString, delay: 1 });
  let runs = 0;
  let ensemble: TestEnsemble | undefined;

  async function run(who: Contestant, workload: Workload): Promise<Measurement> {
    const direct = (ensemble ?? server).connectString;
    const connectString = workload.delayed ? delayed : direct;
    const job: Job = { ...workload, connectString, root: `/run-${++runs}` };
    const plain = job.kind === 'get' || job.kind === 'set';
    if (plain) await client.create(`${job.root}/0`, VALUE, { parents: true });
    const measurement = await call<Measurement>(who, 'run', job);
    await using janitor = await connect(direct, { transport: wireTransport() });
    await janitor.sync();
    if (
      job.kind === 'job' &&
      (who === 'wire' || who === 'native') &&
      (await janitor.exists(job.root))
    ) {
      throw new Error(`${who} left folders behind, so its clean-up was not inside the timing`);
    }
    await deleteRecursive(janitor, job.root);
    return measurement;
  }

  /** Warms every JIT, the server's too, on the workload's own code without the delay. */
  async function warm(workload: Workload): Promise<void> {
    const faster = workload.delayed && workload.kind !== 'failover';
    const warming = { ...workload, delayed: false, cycles: workload.cycles * (faster ? 10 : 1) };
    for (const who of [...workload.contestants, ...workload.contestants]) await run(who, warming);
  }

  async function compare(workload: Workload): Promise<Result> {
    await warm(workload);
    const { contestants } = workload;
    const rounds: Result['rounds'] = [];
    for (let round = 0; round < options.rounds; round++) {
      const measured = new Map<Contestant, Measurement>();
      // Each order is run forwards and then backwards, and the next starts with another contestant,
      // so that none always follows the same one: a JVM goes on compiling after its turn.
      const shift = Math.floor(round / 2) % contestants.length;
      const order = [...contestants.slice(shift), ...contestants.slice(0, shift)];
      for (const who of round % 2 === 0 ? order : order.reverse()) {
        measured.set(who, await run(who, workload));
      }
      rounds.push(measured);
    }
    return { workload, rounds };
  }

  async function growth(
    who: Contestant,
    method: string,
    title: string,
    size: number,
  ): Promise<void> {
    const at = (count: number): Promise<Cost> =>
      call(who, method, {
        connectString: server.connectString,
        root: `/run-${++runs}`,
        size: count,
      });
    await at(size);
    const pairs: [Cost, Cost][] = [];
    while (pairs.length < (method === 'drain' ? 3 : 1))
      pairs.push([await at(size), await at(size * 10)]);
    const of = (pick: (small: Cost, large: Cost) => number | undefined): number =>
      median(pairs.map(([small, large]) => pick(small, large) ?? NaN));
    const bytes = of((_, large) => large.bytes);
    const cells = [
      `${title}, ${figure(size)} to ${figure(size * 10)}`,
      who,
      figure(of((small) => small.microseconds)),
      figure(of((_, large) => large.microseconds)),
      `${of((small, large) => large.microseconds / small.microseconds).toFixed(2)}x`,
      bytes ? figure(bytes) : '',
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }

  try {
    const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
    console.log(`${cpus().length} × ${cpus()[0]?.model}, ${memory}, Node ${process.version}\n`);
    console.log(TABLE_HEAD);
    const results: Result[] = [];
    for (const workload of WORKLOADS.filter(({ key }) => options.only.includes(key))) {
      if (workload.ensemble)
        ensemble = await startEnsemble({ ...STOCK, config: { forceSync: 'yes' } });
      const result = await compare(withOtherBuilds(workload));
      await ensemble?.close();
      ensemble = undefined;
      console.log(tableRows(result));
      results.push(result);
    }
    if (options.chart) writeFileSync(options.chart, chart(results));
    if (!options.only.includes('growth')) return;
    console.log(
      '\n| Growth | Client | µs each, small | µs each, large | Ratio | Heap bytes each |',
    );
    console.log('| --- | --- | --: | --: | --: | --: |');
    for (const who of ['wire', 'native'] as const) {
      await growth(who, 'drain', 'Hand-overs among waiters', 1000);
      await growth(who, 'removal', 'Nodes in deleteRecursive', 10_000);
    }
    // Last, since these trees stay on the server.
    for (const who of ['wire', 'native'] as const) {
      await growth(who, 'loading', 'Nodes loaded by TreeCache', 10_000);
    }
  } finally {
    await ensemble?.close();
    await Promise.all([...channels.values()].map((channel) => channel.close()));
  }
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
