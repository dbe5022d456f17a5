/** Local means over part of an array, in time that does not depend on the radius. */
export class Smoother {
  private readonly totals: Float64Array;

  constructor(capacity: number) {
    this.totals = new Float64Array(capacity + 1);
  }

  /** Replaces each value in `from` to `to` by the mean of those within `radius` of it in that range. */
  box(values: Float64Array, from: number, to: number, radius: number): void {
    const { totals } = this;
    totals[from] = 0;
    for (let index = from, total = 0; index < to; index++) {
      total += values[index]!;
      totals[index + 1] = total;
    }
    const share = 1 / (2 * radius + 1);
    for (let index = from; index < to; index++) {
      const low = index - radius;
      const high = index + radius + 1;
      if (low >= from && high <= to) values[index] = (totals[high]! - totals[low]!) * share;
      else
        values[index] =
          (totals[Math.min(high, to)]! - totals[Math.max(low, from)]!) / (Math.min(high, to) - Math.max(low, from));
    }
  }

  /** Two boxes, which weigh the neighbours like a tent. */
  tent(values: Float64Array, from: number, to: number, radius: number): void {
    this.box(values, from, to, radius);
    this.box(values, from, to, radius);
  }
}

export function clamp(value: number, low: number, high: number): number {
  // Quicker than Math.min and Math.max, which must look out for NaN and -0.
  if (value < low) return low;
  if (value > high) return high;
  return value;
}
