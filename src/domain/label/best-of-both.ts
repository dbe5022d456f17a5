// Two readings of the same print seldom fail in the same places.
import { gistOf } from './relevance';
import { type Glyph, type TextLine, textOf } from './text-line';

function overlaps(one: TextLine, other: TextLine): boolean {
  const reach = 0.4 * Math.min(one.height, other.height);
  return one.glyphs.some(({ x, y }) => other.glyphs.some((glyph) => Math.hypot(glyph.x - x, glyph.y - y) < reach));
}

/** The lines of `preferred`, with those of `other` that it missed, or in which it did not make out a name. */
export function bestOfBoth(preferred: readonly TextLine[], other: readonly TextLine[]): TextLine[] {
  const added = other.filter((line) => {
    const rivals = preferred.filter((rival) => overlaps(line, rival));
    const isNameless = (rival: TextLine): boolean =>
      gistOf(rival).relevance === 'none' && !rival.glyphs.some(({ character }) => /\d/.test(character));
    return rivals.length === 0 || (gistOf(line).relevance !== 'none' && rivals.every(isNameless));
  });
  return [...preferred.filter((line) => !added.some((one) => overlaps(line, one))), ...added];
}

function digitsOf({ glyphs }: TextLine): Glyph[] {
  return glyphs.filter(({ character }) => /\d/.test(character));
}

/** That of its least sure digit. */
export function surenessOfDigits(line: TextLine): number {
  return Math.min(1, ...digitsOf(line).map(({ sureness }) => sureness));
}

/** Of two readings of one line. Where they have the same digits, each digit is as sure as in the surer. */
export function surerOf(one: TextLine, other: TextLine): TextLine {
  const [best, worst] = surenessOfDigits(one) > surenessOfDigits(other) ? [one, other] : [other, one];
  const [digits, otherDigits] = [digitsOf(best), digitsOf(worst)];
  // A reading is no surer for having dropped the doubtful digit.
  if (digits.length === 0) return worst;
  if (textOf({ glyphs: digits }) !== textOf({ glyphs: otherDigits })) return best;
  const surest = (glyph: Glyph): number => Math.max(glyph.sureness, otherDigits[digits.indexOf(glyph)]?.sureness ?? 0);
  return { ...best, glyphs: best.glyphs.map((glyph) => ({ ...glyph, sureness: surest(glyph) })) };
}
