import type { State } from './state';

/** The states seen so far, by a hash of 64 bits, since there are tens of millions. */
export class Visited {
  size = 0;
  /** Three numbers for each slot: 0 for empty, 1 for open or 2 for finished, then the hash. */
  private slots = new Int32Array(3 << 16);
  private readonly words = new Map<string, number>();
  private low = 0;
  private high = 0;

  /** Marks a new state as open, and gives the function that finishes it. */
  enter(state: State): (() => void) | 'open' | 'finished' {
    this.low = this.high = 1;
    this.mixState(state);
    const { low, high } = this;
    const at = this.find(low, high);
    if (this.slots[at] !== 0) return this.slots[at] === 1 ? 'open' : 'finished';
    this.slots.set([1, low, high], at);
    if (++this.size * 5 > this.slots.length) this.grow();
    return () => void (this.slots[this.find(low, high)] = 2);
  }

  private find(low: number, high: number): number {
    const { slots } = this;
    let at = 3 * (low & (slots.length / 3 - 1));
    while (slots[at] !== 0 && (slots[at + 1] !== low || slots[at + 2] !== high))
      at = (at + 3) % slots.length;
    return at;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 2);
    for (let at = 0; at < old.length; at += 3) {
      if (old[at] !== 0)
        this.slots.set(old.subarray(at, at + 3), this.find(old[at + 1]!, old[at + 2]!));
    }
  }

  private mixState(value: unknown): void {
    if (typeof value !== 'object') return this.mix(value as string | number | boolean);
    const parts = Array.isArray(value) ? value : Object.values(value as object);
    this.mix(parts.length);
    for (const part of parts) this.mixState(part);
  }

  private mix(value: string | number | boolean): void {
    const number = typeof value === 'string' ? this.numberOf(value) : Number(value);
    const low = Math.imul(this.low ^ number, 0x9e3779b1);
    const high = Math.imul((this.high + number) | 0, 0x85ebca6b);
    this.low = ((low ^ (low >>> 15)) + this.high) | 0;
    this.high = high ^ (high >>> 13) ^ this.low;
  }

  private numberOf(word: string): number {
    return this.words.get(word) ?? this.words.set(word, this.words.size).size - 1;
  }
}
