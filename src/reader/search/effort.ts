/** What each piece of work is charged, in units of about a tenth of a millisecond on a desktop processor. */
const CHARGES = { band: 2, alignment: 4, fit: 8 } as const;

/** Counting work, not time, keeps the reader deterministic. */
export class Effort {
  spent = 0;
  private limit = 0;
  private readonly ceiling: number;

  constructor(ceiling: number) {
    this.ceiling = ceiling;
  }

  /** Raises the limit to `units` in all, as far as the ceiling. */
  allow(units: number): void {
    this.limit = Math.min(this.ceiling, Math.max(this.limit, units));
  }

  charge(work: keyof typeof CHARGES): void {
    this.spent += CHARGES[work];
  }

  isUsedUp(): boolean {
    return this.spent >= this.limit;
  }
}
