import { ENERGIES, POSITIONS, RECIPE, UNREACHED, WIDTHS } from '../sizes';
import { floatAt, integerAt, plusProduct, setVector, vectorAt, Words } from './lanes';

export function convolve(values: Words, taps: Words, tapCount: i32, length: i32, results: Words): void {
  for (let index = 0; index < length; index += 4) {
    let sums = f32x4.splat(0);
    for (let tap = 0; tap < tapCount; tap++)
      sums = plusProduct(sums, f32x4.splat(floatAt(taps, tap)), vectorAt(values, index + tap));
    setVector(results, index, sums);
  }
}

/** Four neighbouring ends at a time, so the distance from `from` to `to` must be a multiple of four. */
export function extendChains(
  before: Words,
  after: Words,
  from: i32,
  to: i32,
  limit: f32,
  bendCost: f32,
  sharpestBend: i32,
  totals: Words,
  recipes: Words,
  common: i32,
  energies: Words,
  patterns: i32,
): f32 {
  const unreached = f32x4.splat(f32(UNREACHED));
  let lowest = unreached;
  for (let width = 0; width < WIDTHS; width++, recipes += 4 * RECIPE, energies += 4 * ENERGIES) {
    const narrowest = max(0, width - sharpestBend);
    const widest = min(WIDTHS - 1, width + sharpestBend);
    const firstBend = f32x4.splat(f32(width - narrowest));
    const starts = before + 4 * (narrowest * POSITIONS - integerAt(recipes, 0));
    for (let end = from; end < to; end += 4) {
      let cost = unreached;
      let start = starts + 4 * end;
      let bend = firstBend;
      for (let earlier = narrowest; earlier <= widest; earlier++, start += 4 * POSITIONS) {
        cost = f32x4.pmin(cost, plusProduct(v128.load(start), f32x4.splat(bendCost), f32x4.mul(bend, bend)));
        bend = f32x4.sub(bend, f32x4.splat(1));
      }
      const isKept = f32x4.le(cost, f32x4.splat(limit));
      let best = unreached;
      if (v128.any_true(isKept)) {
        const atEnd = totals + 4 * end;
        let terms = recipes + 4;
        for (let term = 0; term < common; term++, terms += 4)
          cost = f32x4.add(cost, vectorAt(atEnd, integerAt(terms, 0)));
        for (let pattern = 0; pattern < patterns; pattern++, terms += 12) {
          const first = f32x4.add(f32x4.splat(floatAt(energies, pattern)), vectorAt(atEnd, integerAt(terms, 0)));
          const others = f32x4.add(vectorAt(atEnd, integerAt(terms, 1)), vectorAt(atEnd, integerAt(terms, 2)));
          best = f32x4.pmin(best, f32x4.add(first, others));
        }
        best = v128.bitselect(f32x4.add(cost, best), unreached, isKept);
      }
      setVector(after, width * POSITIONS + end, best);
      lowest = f32x4.pmin(lowest, best);
    }
  }
  lowest = f32x4.pmin(lowest, v128.shuffle<f32>(lowest, lowest, 2, 3, 0, 1));
  return min(f32x4.extract_lane(lowest, 0), f32x4.extract_lane(lowest, 1));
}
