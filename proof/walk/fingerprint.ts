import { MOST_CLIENTS, type State } from './state';

/**
 * The kinds of number that only go up, and that nobody does more with than compare them. Each
 * client's sessions, and each contender's creates, are a kind of their own.
 */
export const [PLAIN, ZXID, SEQUENCE, SESSION, CREATES] = [0, 1, 2, 3, 6];
const KINDS = 16;

/** A number together with its kind. */
export function mark(kind: number, value: number): number {
  if (kind !== PLAIN && value > 30) throw new Error('a counter has outgrown its fingerprint');
  return value * KINDS + kind;
}

export function markSession(session: number): number {
  return mark(SESSION + (session % MOST_CLIENTS), Math.floor(session / MOST_CLIENTS));
}

const NAME = /^(\d)\.(\d+|down)(-\D+)(\d*)$/;
const words = new Map<string, number[]>();

/** A word as numbers. A node's name or prefix has its contender's count of creates, and its sequence number. */
export function marksOf(word: string): number[] {
  let marks = words.get(word);
  if (marks) return marks;
  const [, id, creates, marker, sequence] = NAME.exec(word) ?? [];
  const down = creates === 'down';
  marks = id ? [...marksOf(`${id} ${down} ${marker} ${!sequence}`)] : [mark(PLAIN, words.size)];
  if (id && !down) marks.push(mark(CREATES + Number(id), Number(creates)));
  if (sequence) marks.push(mark(SEQUENCE, Number(sequence)));
  words.set(word, marks);
  return marks;
}

function bitsIn(mask: number): number {
  let count = 0;
  for (let left = mask; left; left &= left - 1) count++;
  return count;
}

/**
 * 64 bits that stand for a state. Two states get the same if they differ only in how far their
 * counters have got, and not in how any two numbers compare: from there the same things can happen.
 */
export class Fingerprint {
  low = 0;
  high = 0;
  private readonly marks = new Int32Array(1024);
  private length = 0;
  /** For each kind, a bit for each value that is in use. */
  private readonly used = new Int32Array(KINDS);

  constructor(
    private readonly machineMarks: (machine: number) => readonly number[],
    private readonly batches: boolean,
  ) {}

  /** `exact` keeps every number as it is, to check the rest against. */
  take(state: State, exact: boolean): this {
    const { marks, used } = this;
    this.length = 0;
    // Zero keeps its meaning: no folder, no token, a first create.
    used.fill(1).fill(0, SESSION, CREATES);
    this.spell(state, exact);
    if (exact) used.fill(-1);
    // A folder that is made again counts from 0, and its numbers can meet those of the old one.
    if (this.batches || state.faults > 0 || used[SEQUENCE]! >>> state.sequence > 1)
      used[SEQUENCE] = -1;
    let [low, high] = [1, 1];
    for (let at = 0; at < this.length; at++) {
      const kind = marks[at]! & (KINDS - 1);
      const value = marks[at]! >> 4;
      const rank =
        kind === PLAIN ? marks[at]! : bitsIn(used[kind]! & ((1 << value) - 1)) * KINDS + kind;
      const a = Math.imul(low ^ rank, 0x9e3779b1);
      const b = Math.imul((high + rank) | 0, 0x85ebca6b);
      low = ((a ^ (a >>> 15)) + high) | 0;
      high = b ^ (b >>> 13) ^ low;
    }
    this.low = low;
    this.high = high;
    return this;
  }

  private spell(state: State, exact: boolean): void {
    this.add(PLAIN, state.faults);
    this.add(SEQUENCE, state.sequence);
    this.add(ZXID, state.zxid);
    this.add(ZXID, state.tokens[0]);
    this.add(ZXID, state.tokens[1]);
    // Only a batch or a crowd asks after the folder itself.
    if (this.batches || exact) {
      this.add(ZXID, state.folder);
      this.add(ZXID, state.pzxid);
    }
    this.add(PLAIN, state.lingering.length);
    for (const session of state.lingering) this.put(markSession(session));
    this.add(PLAIN, state.nodes.length);
    for (const { name, session, czxid } of state.nodes) {
      this.all(marksOf(name));
      this.put(markSession(session));
      this.add(ZXID, czxid);
    }
    for (let id = 0; id < state.contenders.length; id++) {
      const { phase, shared, name, creates, aged, seized } = state.contenders[id]!;
      this.all(marksOf(phase));
      this.all(marksOf(name));
      this.add(CREATES + id, creates);
      this.add(PLAIN, +shared + 2 * +aged + 4 * +seized);
    }
    for (const client of state.clients) {
      this.all(this.machineMarks(client.machine));
      this.put(markSession(client.session));
      this.all(marksOf(client.link));
      this.add(PLAIN, +client.stale + 2 * +client.owed);
      this.add(PLAIN, client.sent.length);
      for (const request of client.sent) this.list(request);
      this.list(client.pauses);
      this.list(client.watches);
      this.list(client.asked);
      this.list(client.sweeps);
    }
  }

  private list(parts: readonly (string | number | boolean)[]): void {
    this.add(PLAIN, parts.length);
    for (const part of parts) {
      if (typeof part === 'string') this.all(marksOf(part));
      else this.add(PLAIN, +part);
    }
  }

  private add(kind: number, value: number): void {
    this.put(mark(kind, value));
  }

  private all(marks: readonly number[]): void {
    for (let at = 0; at < marks.length; at++) this.put(marks[at]!);
  }

  private put(marked: number): void {
    this.marks[this.length++] = marked;
    this.used[marked & (KINDS - 1)]! |= 1 << (marked >> 4);
  }
}
