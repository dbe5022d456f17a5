import { type Candidate, checkedText } from './code-search';
import type { Layout, Segment } from './layouts';

/** A shadow, a patch of glare or a curve covers no more than this many neighbouring digits. */
const WIDEST_PATCH = 5;

interface Trade {
  readonly twins: Readonly<Record<number, number>>;
  /** One cause changes only the digits for which this is the same. */
  readonly direction: (pattern: number, place: Segment) => boolean;
}

const byInk: Trade['direction'] = (pattern, { firstEdge }) =>
  (pattern % 10 > 5 !== pattern >= 10) !== (firstEdge % 2 === 0);

/**
 * A 1 and a 7, or a 2 and an 8, differ only in that both bars are a module wider, which lighting can mimic. A blurred 4
 * is a 9 moved by half a module, which a curved pack can mimic in any set and on both sides of the centre guard, and any
 * two such trades keep the check digit.
 */
const TRADES: readonly Trade[] = [
  { twins: { 1: 7, 7: 1, 2: 8, 8: 2 }, direction: byInk },
  { twins: { 4: 9, 9: 4 }, direction: byInk },
  { twins: { 4: 9, 9: 4 }, direction: (pattern) => pattern % 10 === 9 },
];

/** The valid codes that would come of trading the digits in one patch for their twins, all in the same direction. */
export function lookAlikes(layout: Layout, code: Candidate): Candidate[] {
  const rivals = new Map<string, Candidate>();
  for (const { twins, direction } of TRADES) {
    const places = code.patterns.flatMap((pattern, place) => (twins[pattern % 10] ? [place] : []));
    const directionAt = (place: number): boolean => direction(code.patterns[place]!, layout.places[place]!);
    for (const first of places) {
      const patterns = [...code.patterns];
      for (const place of places) {
        if (place < first || place >= first + WIDEST_PATCH || directionAt(place) !== directionAt(first)) continue;
        const digit = patterns[place]! % 10;
        patterns[place]! += twins[digit]! - digit;
        const text = checkedText(layout, code.choice, patterns);
        if (text) rivals.set(text, { ...code, text, patterns: [...patterns] });
      }
    }
  }
  return [...rivals.values()];
}
