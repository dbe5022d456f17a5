/** The same seed gives the same numbers on every machine. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed ^ 0x2c1b3c6d, 0x297a2d39);
  }

  /** A counter, stirred. */
  private bits(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return bits ^ (bits >>> 16);
  }

  /** From 0 up to 1. */
  fraction(): number {
    return (this.bits() >>> 0) / 2 ** 32;
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.fraction();
  }

  /** From `low` to `high`, both included. */
  whole(low: number, high: number): number {
    return Math.floor(this.between(low, high + 1));
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** A value between `low` and `high` with the given probability, and otherwise 0. */
  sometimes(probability: number, low: number, high: number): number {
    return this.chance(probability) ? this.between(low, high) : 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.whole(0, items.length - 1)]!;
  }

  /** Roughly normal, with a deviation of 1: the sum of three parts of one draw. */
  bell(): number {
    const bits = this.bits();
    return ((bits & 1023) + ((bits >> 10) & 1023) + ((bits >> 20) & 1023) - 1534.5) / 512;
  }

  digits(count: number): string {
    return Array.from({ length: count }, () => this.whole(0, 9)).join('');
  }
}
