import { type Candidate, checkedText } from './code-search';
import type { Layout } from './layouts';

/** A shadow, a patch of glare or a curve covers no more than this many neighbouring digits. */
const WIDEST_PATCH = 5;
/**
 * A 1 and a 7, or a 2 and an 8, differ only in that both bars are a module wider, which lighting can mimic. A blurred 4
 * is a 9 moved by half a module, which a curved pack can mimic, and any two such trades keep the check digit.
 */
const TWINS: readonly Readonly<Record<number, number>>[] = [
  { 1: 7, 7: 1, 2: 8, 8: 2 },
  { 4: 9, 9: 4 },
];

/** The valid codes that would come of trading the digits in one patch for their twins, all in the same direction. */
export function lookAlikes(layout: Layout, code: Candidate): Candidate[] {
  const rivals: Candidate[] = [];
  const direction = (place: number): boolean => {
    const pattern = code.patterns[place]!;
    return (pattern % 10 > 5 !== pattern >= 10) !== (layout.places[place]!.firstEdge % 2 === 0);
  };
  for (const twinOf of TWINS) {
    const twins = code.patterns.flatMap((pattern, place) => (twinOf[pattern % 10] ? [place] : []));
    for (const first of twins) {
      const patterns = [...code.patterns];
      for (const place of twins) {
        if (place < first || place >= first + WIDEST_PATCH || direction(place) !== direction(first)) continue;
        const digit = patterns[place]! % 10;
        patterns[place]! += twinOf[digit]! - digit;
        const text = checkedText(layout, code.choice, patterns);
        if (text) rivals.push({ ...code, text, patterns: [...patterns] });
      }
    }
  }
  return rivals;
}
