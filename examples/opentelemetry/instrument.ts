import { subscribe } from 'node:diagnostics_channel';
import type { Meter } from '@opentelemetry/api';
import type { DiagnosticsMessages } from 'zk-docent';

function on<Name extends keyof DiagnosticsMessages>(
  name: Name,
  record: (message: DiagnosticsMessages[Name]) => void,
): void {
  subscribe(name, (message) => record(message as DiagnosticsMessages[Name]));
}

/** Feeds what every client in this process does into `meter`. Paths are too many to be attributes. */
export function instrument(meter: Meter): void {
  const requests = meter.createHistogram('docent.request.duration', { unit: 'ms' });
  const waits = meter.createHistogram('docent.lock.wait.duration', { unit: 'ms' });
  const holds = meter.createHistogram('docent.lock.hold.duration', { unit: 'ms' });
  const retries = meter.createCounter('docent.retries');
  const states = meter.createCounter('docent.state.changes');
  const losses = meter.createCounter('docent.lock.losses');

  on('docent:request', ({ duration, operation, code }) =>
    requests.record(duration, { operation, code: code ?? 'OK' }),
  );
  on('docent:retry', ({ operation, code }) => retries.add(1, { operation, code }));
  on('docent:state', ({ state }) => states.add(1, { state }));
  on('docent:lock:wait', ({ duration, kind, acquired }) =>
    waits.record(duration, { kind, acquired }),
  );
  on('docent:lock:hold', ({ duration, kind }) => holds.record(duration, { kind }));
  on('docent:lock:loss', ({ kind }) => losses.add(1, { kind }));
}
