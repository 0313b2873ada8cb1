import type { Scenario } from './state';

const [MUTEX, WRITER, READER, PERMIT] = ['lock-', '__WRIT__', '__READ__', 'lease-'] as const;

/** Three contenders of each kind. An election's candidates are judged as a mutex's contenders are. */
export const KINDS: Record<string, Omit<Scenario, 'clients' | 'faults'>> = {
  mutex: { markers: [MUTEX, MUTEX, MUTEX] },
  'mutex on native, the last only trying': {
    markers: [MUTEX, MUTEX, MUTEX],
    native: true,
    hasty: true,
  },
  'writer, reader, writer': { markers: [WRITER, READER, WRITER] },
  'writer, writer, reader': { markers: [WRITER, WRITER, READER] },
  'reader, reader, writer': { markers: [READER, READER, WRITER] },
  'writer, reader, reader': { markers: [WRITER, READER, READER] },
  'mutex in batches': { markers: [MUTEX, MUTEX, MUTEX], batches: true },
  'reader, writer, reader in batches': { markers: [READER, MUTEX, READER], batches: true },
  'permits of two': { markers: [PERMIT, PERMIT, PERMIT], max: 2 },
};

/** Which client each contender is on. */
export const SEATINGS: Record<string, Scenario['clients']> = {
  'one client': [0, 0, 0],
  'two clients': [0, 1, 0],
  'three clients': [0, 1, 2],
};
