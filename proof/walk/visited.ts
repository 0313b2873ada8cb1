import type { Fingerprint } from './fingerprint';

/** The states seen so far, by their fingerprints, since there are tens of millions. */
export class Visited {
  size = 0;
  /** Three numbers for each slot: 0 for empty, 1 for open or 2 for finished, then the hash. */
  private slots = new Int32Array(3 << 16);

  /** Marks a new state as open, and gives the function that finishes it. */
  enter({ low, high }: Fingerprint): (() => void) | 'open' | 'finished' {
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
}
