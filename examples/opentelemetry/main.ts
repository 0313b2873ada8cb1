// Takes and loses a lock on the fake, and prints the metrics that OpenTelemetry collected.
import { once } from 'node:events';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { connect, Mutex } from 'zk-docent';
import { FakeZooKeeper, fakeTransport } from 'zk-docent/fake';
import { instrument } from './instrument';

/** Collects when asked. A service would use a reader that exports on a schedule. */
class OnDemandReader extends MetricReader {
  protected async onForceFlush(): Promise<void> {}
  protected async onShutdown(): Promise<void> {}
}

async function main(): Promise<void> {
  const reader = new OnDemandReader();
  instrument(new MeterProvider({ readers: [reader] }).getMeter('zk-docent'));

  await using fake = new FakeZooKeeper();
  await using client = await connect(fake.connectString, { transport: fakeTransport() });
  const lease = await new Mutex(client, '/locks/report').acquire();
  fake.expire(client);
  if (lease.held) await once(lease.signal, 'abort');
  await lease.release();

  const { resourceMetrics } = await reader.collect();
  for (const { descriptor, dataPoints } of resourceMetrics.scopeMetrics[0]?.metrics ?? []) {
    for (const { attributes, value } of dataPoints) {
      const count = typeof value === 'number' ? value : value.count;
      console.log(descriptor.name, JSON.stringify(attributes), count);
    }
  }
}

void main();
