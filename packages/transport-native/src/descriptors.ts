// On Linux the C client opens its socket without close-on-exec, so every child process inherits it.
// When it then closes the socket before libuv has stopped polling, the registration stays in epoll
// for as long as the child lives, and fires at whoever gets the descriptor's number next. A new
// handle there never connects, and a stream can read a false end of file.
import { closeSync, openSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { setInterval, clearInterval } from 'node:timers';

const RECHECK_INTERVAL = 1000;

let epolls: string[] | undefined;
let warned = false;

/** Running out of descriptors, or having no /proc, only means going without this protection. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function openPlaceholder(): number | undefined {
  return attempt(() => openSync('/dev/null', 'r'));
}

function isPolled(descriptor: number): boolean {
  epolls ??= attempt(() => readdirSync('/proc/self/fd'))?.filter(
    (name) => attempt(() => readlinkSync(`/proc/self/fd/${name}`)) === 'anon_inode:[eventpoll]',
  );
  const entry = new RegExp(`^tfd:\\s+${descriptor} `, 'm');
  const describe = (name: string): string =>
    attempt(() => readFileSync(`/proc/self/fdinfo/${name}`, 'latin1')) ?? '';
  return epolls?.some((name) => entry.test(describe(name))) ?? false;
}

/** Takes `descriptor` if it is free. The system hands out the lowest number first. */
function occupy(descriptor: number): boolean {
  const spare: number[] = [];
  let taken = openPlaceholder();
  for (; taken !== undefined && taken < descriptor; taken = openPlaceholder()) spare.push(taken);
  if (taken !== undefined && taken !== descriptor) spare.push(taken);
  for (const each of spare) closeSync(each);
  return taken === descriptor;
}

/** The number that the next socket will get, which the binding does not tell. Linux only. */
export function nextDescriptor(): number | undefined {
  const descriptor = process.platform === 'linux' ? openPlaceholder() : undefined;
  if (descriptor !== undefined) closeSync(descriptor);
  return descriptor;
}

/** Keeps a descriptor that was just closed out of use for as long as epoll still knows it. */
export function quarantine(descriptor: number): void {
  if (!isPolled(descriptor) || !occupy(descriptor)) return;
  const timer = setInterval(() => {
    if (isPolled(descriptor)) return;
    clearInterval(timer);
    closeSync(descriptor);
  }, RECHECK_INTERVAL).unref();
  if (warned) return;
  warned = true;
  process.emitWarning(
    'A child process has inherited a lost ZooKeeper connection, which can keep one core busy until the child exits. ' +
      'Install the zookeeper package afresh with CPPFLAGS=-DSOCK_CLOEXEC_ENABLED set, or use wireTransport().',
    { code: 'DOCENT_INHERITED_SOCKET' },
  );
}
