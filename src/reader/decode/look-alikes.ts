import { type Candidate, checkedText } from './code-search';
import type { Layout } from './layouts';

/** A shadow or a patch of glare covers no more than this many neighbouring digits. */
const WIDEST_PATCH = 5;
const TWIN_OF: Readonly<Record<number, number>> = { 1: 7, 7: 1, 2: 8, 8: 2 };

/**
 * A 1 and a 7, or a 2 and an 8, differ only in that both bars are a module wider. Several of them in one patch can be
 * traded for a change in lighting. These are the valid codes that such a trade would give.
 */
export function lookAlikes(layout: Layout, code: Candidate): Candidate[] {
  const rivals: Candidate[] = [];
  const isWide = (place: number): boolean => {
    const pattern = code.patterns[place]!;
    return (pattern % 10 > 5 !== pattern >= 10) !== (layout.places[place]!.firstEdge % 2 === 0);
  };
  const twins = code.patterns.flatMap((pattern, place) => (TWIN_OF[pattern % 10] ? [place] : []));
  for (const first of twins) {
    const patterns = [...code.patterns];
    for (const place of twins) {
      if (place < first || place >= first + WIDEST_PATCH || isWide(place) !== isWide(first)) continue;
      const digit = patterns[place]! % 10;
      patterns[place]! += TWIN_OF[digit]! - digit;
      const text = checkedText(layout, code.choice, patterns);
      if (text) rivals.push({ ...code, text, patterns: [...patterns] });
    }
  }
  return rivals;
}
