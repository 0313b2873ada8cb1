import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { inheritableDescriptors } from './processes';

type Stream = 'pipe' | 'ignore' | 'inherit' | number;

/**
 * Starts a process with three streams and no other descriptor of ours. The C client's socket is not
 * closed on exec, and Node cannot close it for a child, but it can put /dev/null in its place.
 */
export function launch(
  [file = '', ...args]: readonly string[],
  streams: [Stream, Stream, Stream],
  options: Pick<SpawnOptions, 'env' | 'detached'>,
): ChildProcess {
  const nothing = openSync('/dev/null', 'r');
  try {
    const stdio: Stream[] = [...streams];
    for (const descriptor of inheritableDescriptors()) {
      while (stdio.length < descriptor) stdio.push('ignore');
      stdio[descriptor] = nothing;
    }
    return spawn(file, args, { ...options, stdio });
  } finally {
    closeSync(nothing);
  }
}
