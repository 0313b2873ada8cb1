// Locks each of a million jobs by its id, on a server that reaps containers as slowly as it ships.
import { parseArgs } from 'node:util';
import { connect } from 'zk-docent';
import { startServer } from 'zk-docent/testing';
import { wireTransport } from 'zk-docent/wire';
import { countsOf, inWords, megabytes, startSubject } from './counts';
import { ROOT } from './cycles';
import { growth, type Memory, notFlat } from './verdict';

const STEPS = 10;
const { values } = parseArgs({
  options: {
    jobs: { type: 'string', default: '1000000' },
    transport: { type: 'string', default: 'wire' },
  },
});
const count = Number(values.jobs) / STEPS;
if (!Number.isInteger(count) || count < 1) throw new Error(`--jobs is a multiple of ${STEPS}`);
if (!['wire', 'native'].includes(values.transport))
  throw new Error('--transport is wire or native');

async function main(): Promise<boolean> {
  await using server = await startServer({ stock: true, jvmFlags: [] });
  const client = await connect(server.connectString, { transport: wireTransport() });
  await client.create(ROOT).finally(() => client.close());
  const start = await countsOf(server);
  const subject = startSubject(values.transport, server);
  try {
    const call = subject.to(0);
    const samples: Memory[] = [];
    let clean = true;
    // The first step warms up.
    for (let step = 0; step <= STEPS; step++) {
      await call('jobs', { count });
      const busy = await countsOf(server);
      samples.push(await call<Memory>('measure'));
      const idle = await countsOf(server);
      clean &&= inWords(idle) === inWords(start);
      const heap = megabytes((samples.at(-1) as Memory).heap);
      console.log(`${step * count} jobs: ${busy.nodes} nodes, then ${inWords(idle)}; heap ${heap}`);
    }
    console.log(`at the start: ${inWords(start)}; heap growth ${megabytes(growth(samples).heap)}`);
    return clean && !notFlat(samples).includes('heap');
  } finally {
    await subject.process.kill();
  }
}

void main().then((passed) => {
  console.log(`${passed ? 'PASSED' : 'FAILED'} in ${Math.round(process.uptime())} s`);
  process.exit(passed ? 0 : 1);
});
