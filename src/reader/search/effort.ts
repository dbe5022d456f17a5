/** What each piece of work is charged, in units of about a tenth of a millisecond on a desktop processor. */
export const BAND_COST = 2;
export const ALIGNMENT_COST = 4;
export const FIT_COST = 8;

/** Counting work, not time, keeps the reader deterministic. */
export class Effort {
  spent = 0;
  private allowance: number;
  private ceiling = Number.POSITIVE_INFINITY;

  constructor(allowance: number = 0) {
    this.allowance = allowance;
  }

  /** Raises the allowance to `units` in all. */
  allow(units: number): void {
    this.allowance = Math.max(this.allowance, units);
  }

  /** Whatever the allowance, no more than `units` may be spent from now on. */
  cap(units: number): void {
    this.ceiling = this.spent + units;
  }

  charge(units: number): void {
    this.spent += units;
  }

  /** What is left of the allowance. */
  owed(): number {
    return this.allowance - this.spent;
  }

  isUsedUp(): boolean {
    return this.spent >= Math.min(this.allowance, this.ceiling);
  }
}
