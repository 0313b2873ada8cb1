import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { inheritableDescriptors } from './descriptors';

type Stream = 'pipe' | 'ignore' | 'inherit' | number;

interface LaunchOptions extends Pick<SpawnOptions, 'env' | 'detached'> {
  descriptors?: readonly number[];
}

/**
 * Starts a process with three streams, `descriptors`, and no other of ours. The C client's socket is
 * not closed on exec, and Node cannot close it for a child, but it can put /dev/null in its place.
 */
export function launch(
  [file = '', ...args]: readonly string[],
  streams: [Stream, Stream, Stream],
  { descriptors = [], ...options }: LaunchOptions,
): ChildProcess {
  const nothing = openSync('/dev/null', 'r');
  try {
    const stdio: Stream[] = [...streams];
    for (const descriptor of [...inheritableDescriptors(), ...descriptors]) {
      while (stdio.length < descriptor) stdio.push('ignore');
      stdio[descriptor] = descriptors.includes(descriptor) ? descriptor : nothing;
    }
    return spawn(file, args, { ...options, stdio });
  } finally {
    closeSync(nothing);
  }
}
