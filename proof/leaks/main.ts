// Exits with 0 if nothing leaks, 1 if something does, and 2 if the run could not be finished.
import { setTimeout as sleep } from 'node:timers/promises';
import { Command, Option } from 'commander';
import { connect } from 'zk-docent';
import { startServer, type TestServer } from 'zk-docent/testing';
import { wireTransport } from 'zk-docent/wire';
import type { Call } from '../../test/peers/channel';
import { countsOf, inWords, megabytes, startSubject } from './counts';
import { type Outcome, ROOT } from './cycles';
import { ALLOWANCE, type Counts, growth, type Memory, notFlat } from './verdict';

const TRANSPORTS = ['native', 'wire'];
const WARM_UP = 20_000;
const INTERVALS = 10;
const BLOCKED = 1000;

const command = new Command('npm run leaks --')
  .option('--cycles <count>', 'lock cycles on each transport, after the warm-up', Number, 200_000)
  .addOption(new Option('--only <transport>', 'one transport').choices(TRANSPORTS))
  .parse();
const { cycles, only } = command.opts<{ cycles: number; only?: string }>();
if (!Number.isInteger(cycles) || cycles < 1000) {
  command.error('error: --cycles is a whole number, 1000 or more');
}

/** Gives the counts once they are as wanted, or as they are after half a minute of reaping. */
async function settled(server: TestServer, wanted: Counts): Promise<Counts> {
  for (const deadline = performance.now() + 30_000; ; await sleep(100)) {
    const counts = await countsOf(server);
    if (inWords(counts) === inWords(wanted) || performance.now() > deadline) return counts;
  }
}

/** Runs the cycles, and gives what is wrong with the process's memory. */
async function watchMemory(call: Call): Promise<string[]> {
  const samples: Memory[] = [];
  const outcomes = new Map<string, number>();
  // In the steps of the measurement, so that the code that measures is warm too.
  for (let step = 0; step < 4; step++) {
    await call('run', { count: WARM_UP / 4 });
    await call('measure');
  }
  console.log(['cycles', 'heap', 'RSS'].map((cell) => cell.padStart(12)).join(''));
  for (let step = 0, done = 0; step <= INTERVALS; step++) {
    const count = Math.round((cycles * step) / INTERVALS) - done;
    const ended = await call<Record<Outcome, number>>('run', { count });
    for (const [how, times] of Object.entries(ended))
      outcomes.set(how, (outcomes.get(how) ?? 0) + times);
    done += count;
    const sample = await call<Memory>('measure');
    samples.push(sample);
    const row = [String(done), megabytes(sample.heap), megabytes(sample.rss)];
    console.log(row.map((cell) => cell.padStart(12)).join(''));
  }
  const { heap, rss } = growth(samples);
  console.log(`outcomes: ${[...outcomes].map(([how, times]) => `${times} ${how}`).join(', ')}`);
  console.log(
    `growth: heap ${megabytes(heap)} (${megabytes(ALLOWANCE.heap)} allowed), ` +
      `RSS ${megabytes(rss)} (${megabytes(ALLOWANCE.rss)} allowed)`,
  );
  return [
    ...notFlat(samples).map((key) => `${key} is not flat`),
    ...[...outcomes]
      .filter(([, times]) => times < cycles / 20)
      .map(([how]) => `too few cycles ${how}`),
  ];
}

/** Gives what is wrong with one transport. Its clients stay connected through every count. */
async function examine(server: TestServer, transport: string, start: Counts): Promise<string[]> {
  const problems: string[] = [];
  const expect = async (when: string, nodes: number, watches: number): Promise<void> => {
    const wanted = { nodes: start.nodes + nodes, watches: start.watches + watches };
    const found = inWords(await settled(server, wanted));
    console.log(`server ${when}: ${found}`);
    if (found !== inWords(wanted)) problems.push(`${when}: ${found}, not ${inWords(wanted)}`);
  };
  const subject = startSubject(transport, server);
  try {
    const call = subject.to(0);
    const identity = await call<string>('identity');
    console.log(`\n${transport}: ${cycles} cycles over as many paths, after ${WARM_UP} to warm up`);
    await expect('at the start', 0, 0);
    problems.push(...(await watchMemory(call)));
    await expect('after the cycles', 0, 0);

    await call('block', { count: BLOCKED });
    // A parent, a blocker and a waiter, which watches both the blocker's node and its own.
    await expect(`while ${BLOCKED} waiters are blocked`, 3 * BLOCKED, 2 * BLOCKED);
    await call('giveUp');
    // The C client cannot remove a watch, so each stays until its node changes or goes.
    const stuck = transport === 'native' ? BLOCKED : 0;
    await expect('once they gave up, while the blockers live', 2 * BLOCKED, stuck);
    await call('unblock');
    await expect('once the blockers have gone', 0, 0);
    if ((await call<string>('identity')) !== identity) {
      problems.push('a connection was replaced, which may have hidden a leak');
    }
  } finally {
    await subject.process.kill();
  }
  return problems.map((problem) => `${transport}: ${problem}`);
}

async function main(): Promise<number> {
  const limit = 300_000 + 10 * cycles;
  const ended = new Promise<never>((_, reject) => {
    setTimeout(() => reject(new Error(`it took over ${limit / 1000} s`)), limit);
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      process.on(signal, () => reject(new Error(`it got ${signal}`)));
    }
  });
  ended.catch(() => undefined);
  const problems: string[] = [];
  for (const transport of only ? [only] : TRANSPORTS) {
    // A server each, so that what one transport leaks is not laid at the other's door.
    await using server = await startServer();
    const client = await connect(server.connectString, { transport: wireTransport() });
    await client.create(ROOT).finally(() => client.close());
    problems.push(
      ...(await Promise.race([examine(server, transport, await countsOf(server)), ended])),
    );
  }
  console.log();
  for (const problem of problems) console.log(`LEAK ${problem}`);
  console.log(`${problems.length > 0 ? 'FAILED' : 'PASSED'} in ${Math.round(process.uptime())} s`);
  return problems.length > 0 ? 1 : 0;
}

main().then(
  (status) => process.exit(status),
  (error: Error) => {
    console.log(`The run was not finished: ${error.message}`);
    process.exit(2);
  },
);
