/** Seeded choices, from a Weyl sequence and MurmurHash3's finaliser. */
export class Dice {
  private state: number;

  constructor(seed: number) {
    this.state = mix(seed);
  }

  /** From 0 up to, but not including, 1. */
  random(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return mix(this.state) / 2 ** 32;
  }

  /** A whole number from `least` to `most`. */
  between(least: number, most: number): number {
    return least + Math.floor(this.random() * (most - least + 1));
  }

  /** From 1 to `most`, each order of magnitude as likely as the next. */
  span(most: number): number {
    return Math.round(most ** this.random());
  }

  oneIn(count: number): boolean {
    return this.random() * count < 1;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)] as T;
  }

  uuid(): string {
    const hex = (digits: number): string =>
      (16 ** digits + this.between(0, 16 ** digits - 1)).toString(16).slice(1);
    return `${hex(4)}${hex(4)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(6)}${hex(6)}`;
  }
}

function mix(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 0;
}
