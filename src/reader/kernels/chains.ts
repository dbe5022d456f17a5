import { ENERGIES, POSITIONS, RECIPE, UNREACHED, WIDTHS } from './sizes';

/** Each result is the sum of the taps times the values from its own index on. */
export function convolve(
  values: Float32Array,
  taps: Float32Array,
  tapCount: number,
  length: number,
  results: Float32Array,
): void {
  for (let index = 0; index < length; index++) {
    let sum = 0;
    for (let tap = 0; tap < tapCount; tap++) sum += taps[tap]! * values[index + tap]!;
    results[index] = sum;
  }
}

/**
 * One step of the alignment: extends every chain that costs no more than `limit` by a segment that ends between `from`
 * and `to`, and returns the lowest new cost. `before` and `after` hold costs by the last segment's width, then its end.
 *
 * A recipe is the segment's length, `common` offsets into `totals` that every pattern adds, and three for each pattern.
 */
export function extendChains(
  before: Float32Array,
  after: Float32Array,
  from: number,
  to: number,
  limit: number,
  bendCost: number,
  sharpestBend: number,
  totals: Float32Array,
  recipes: Int32Array,
  common: number,
  energies: Float32Array,
  patterns: number,
): number {
  let lowest = UNREACHED;
  for (let width = 0; width < WIDTHS; width++) {
    const recipe = width * RECIPE;
    const narrowest = Math.max(0, width - sharpestBend);
    const widest = Math.min(WIDTHS - 1, width + sharpestBend);
    for (let end = from; end < to; end++) {
      let cost = UNREACHED;
      for (let earlier = narrowest; earlier <= widest; earlier++) {
        const bent =
          before[earlier * POSITIONS + end - recipes[recipe]!]! + bendCost * (width - earlier) * (width - earlier);
        if (bent < cost) cost = bent;
      }
      let best = UNREACHED;
      if (cost <= limit) {
        let term = recipe + 1;
        while (term <= recipe + common) cost += totals[end + recipes[term++]!]!;
        for (let pattern = 0; pattern < patterns; pattern++) {
          const edges =
            totals[end + recipes[term++]!]! + totals[end + recipes[term++]!]! + totals[end + recipes[term++]!]!;
          best = Math.min(best, cost + energies[width * ENERGIES + pattern]! + edges);
        }
      }
      after[width * POSITIONS + end] = best;
      if (best < lowest) lowest = best;
    }
  }
  return lowest;
}
