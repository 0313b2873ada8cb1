import { createHash } from 'node:crypto';

/** Seeded choices. Each purpose has its own stream, so that timing cannot reorder the draws. */
export class Dice {
  #draws = 0;

  constructor(
    private readonly seed: number,
    private readonly purpose: string,
  ) {}

  /** A whole number from `least` to `most`. */
  between(least: number, most: number): number {
    const hash = createHash('sha256').update(`${this.seed} ${this.purpose} ${this.#draws++}`);
    return least + (hash.digest().readUInt32BE() % (most - least + 1));
  }

  oneIn(count: number): boolean {
    return this.between(1, count) === 1;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)] as T;
  }

  shuffle<T>(choices: readonly T[]): T[] {
    const left = [...choices];
    return choices.flatMap(() => left.splice(this.between(0, left.length - 1), 1));
  }
}
