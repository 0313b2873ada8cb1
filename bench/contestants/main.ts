// A Node contestant, or the delaying proxy, in a process of its own. It takes calls as JSON lines.
import { startProxy } from 'zk-docent/testing';
import { serve } from '../../test/peers/serve';
import type { Job } from '../job';
import { runDocent } from './docent';
import { drain, type GrowthJob, loading, removal } from './growth';
import { runBinding, runPureClient } from './others';

const name = process.argv[2] ?? '';

const methods: Record<string, (args: never) => Promise<unknown>> = {
  run(job: Job) {
    if (name === 'node-zookeeper-client') return runPureClient(job);
    return name === 'binding' ? runBinding(job) : runDocent(name, job);
  },
  drain: (job: GrowthJob) => drain(name, job),
  removal: (job: GrowthJob) => removal(name, job),
  loading: (job: GrowthJob) => loading(name, job),
  async proxy({ target, delay }: { target: string; delay: number }) {
    const proxy = await startProxy(target);
    proxy.delay(delay);
    return proxy.connectString;
  },
};

serve(methods);
