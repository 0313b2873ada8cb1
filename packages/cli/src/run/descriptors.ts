import { fstatSync, readdirSync, readlinkSync } from 'node:fs';
import { readProc } from './processes';

const CLOSE_ON_EXEC = 0o2000000;
const ACCESS_MODE = 0o3;
const EVENT_LOOP = /^anon_inode:\[(eventpoll|eventfd|io_uring)\]$/;

interface Descriptor {
  number: number;
  /** What it leads to, such as a path or `pipe:[123]`. */
  target: string;
}

/** Those beyond the standard three. None without Linux's /proc, or for another user's process. */
function descriptorsOf(pid: number | 'self'): Descriptor[] {
  const found: Descriptor[] = [];
  try {
    for (const name of readdirSync(`/proc/${pid}/fd`)) {
      try {
        found.push({ number: Number(name), target: readlinkSync(`/proc/${pid}/fd/${name}`) });
      } catch {
        // It has been closed, as the one that listed them has.
      }
    }
  } catch {
    return [];
  }
  return found.filter(({ number }) => number > 2).sort((a, b) => a.number - b.number);
}

function flagsOf({ number }: Descriptor): number {
  const flags = /^flags:\s*(\d+)/m.exec(readProc(`self/fdinfo/${number}`))?.[1];
  return flags === undefined ? CLOSE_ON_EXEC : parseInt(flags, 8);
}

const closesOnExec = (each: Descriptor): boolean => (flagsOf(each) & CLOSE_ON_EXEC) !== 0;
const accessOf = (each: Descriptor): number => flagsOf(each) & ACCESS_MODE;

/** The descriptors beyond the standard three that a child would inherit unasked. Linux only. */
export function inheritableDescriptors(): number[] {
  return descriptorsOf('self').flatMap((each) => (closesOnExec(each) ? [] : [each.number]));
}

/** The open descriptors that arguments name, as a shell's `<(…)` does. */
export function namedDescriptors(argv: readonly string[]): number[] {
  const named = argv.flatMap((word) => /\/dev\/fd\/(\d+)$/.exec(word)?.slice(1).map(Number) ?? []);
  return named.filter((number) => {
    try {
      return number > 2 && Boolean(fstatSync(number));
    } catch {
      return false;
    }
  });
}

/**
 * The descriptors beyond the standard three that docent was started with. Ask before anything is
 * opened. Node marks the low ones close-on-exec, like its own, so its own are told by what they are:
 * each event loop opens a poller, then pipes of which it keeps both ends, and last an eventfd.
 */
export function givenDescriptors(argv: readonly string[]): number[] {
  const all = descriptorsOf('self');
  if (all.length === 0) return namedDescriptors(argv);
  const loops = all.filter((each) => EVENT_LOOP.test(each.target) && closesOnExec(each));
  const first = loops.find(({ target }) => target.includes('eventpoll'))?.number ?? Infinity;
  const last = loops.at(-1)?.number ?? -Infinity;
  // make hands down both ends of its jobserver's pipe, but it keeps them too.
  const parents = new Set(descriptorsOf(process.ppid).map(({ target }) => target));
  const inLoops = all.filter(({ number }) => number >= first && number <= last);
  const isLoopPipe = (one: Descriptor): boolean =>
    one.target.startsWith('pipe:') &&
    !parents.has(one.target) &&
    inLoops.some((other) => other.target === one.target && accessOf(other) !== accessOf(one));
  const own = new Set(inLoops.filter((each) => loops.includes(each) || isLoopPipe(each)));
  return all.filter((each) => !own.has(each)).map(({ number }) => number);
}
