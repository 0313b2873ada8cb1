import { execFileSync } from 'node:child_process';
import { closeSync, openSync, readdirSync, readFileSync } from 'node:fs';

/** One row of the system's process table. */
export interface ProcessRow {
  pid: number;
  parent: number;
  group: number;
  /** The process group that has its terminal. */
  foreground: number;
  /** Tells it from a later process with the same pid. */
  started: string;
}

/** A process may go, or belong to someone else, at any moment. */
export function readProc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, 'latin1');
  } catch {
    return '';
  }
}

function row([pid, state = 'Z', parent, group, foreground, ...started]: string[]): ProcessRow[] {
  if (state.startsWith('Z')) return [];
  const ids = { pid: Number(pid), parent: Number(parent), group: Number(group) };
  return [{ ...ids, foreground: Number(foreground), started: started.join(' ') }];
}

function fromProc(pid: string): ProcessRow[] {
  const stat = readProc(`${pid}/stat`);
  if (!stat) return [];
  // The program's name comes first, in brackets, and may hold spaces and brackets itself.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return row([pid, ...[0, 1, 2, 5, 19].map((index) => fields[index] ?? '')]);
}

/** The living processes, on a system without Linux's /proc. None if there is no `ps` either. */
export function processesByPs(): ProcessRow[] {
  const columns = ['pid', 'stat', 'ppid', 'pgid', 'tpgid', 'lstart'].flatMap((c) => [
    '-o',
    `${c}=`,
  ]);
  try {
    const table = execFileSync('ps', ['-A', ...columns], { encoding: 'latin1', stdio: 'pipe' });
    return table.split('\n').flatMap((line) => row(line.trim().split(/\s+/)));
  } catch {
    return [];
  }
}

/** The living processes. */
export function processes(): ProcessRow[] {
  if (!readProc('self/stat')) return processesByPs();
  return readdirSync('/proc').flatMap((name) => (/^\d+$/.test(name) ? fromProc(name) : []));
}

export function processRow(pid: number): ProcessRow | undefined {
  if (readProc('self/stat')) return fromProc(String(pid))[0];
  return processesByPs().find((each) => each.pid === pid);
}

/** The value that a process was started with for a variable. Linux only. */
export function variableOf(pid: number, name: string): string | undefined {
  const entries = readProc(`${pid}/environ`).split('\0');
  return entries.find((entry) => entry.startsWith(`${name}=`))?.slice(name.length + 1);
}

export function hasTerminal(): boolean {
  try {
    closeSync(openSync('/dev/tty', 'r'));
    return true;
  } catch {
    return false;
  }
}
