// Two readings of the same print seldom fail in the same places.
import { gistOf } from './relevance';
import { least } from './text/spans';
import { type Glyph, type TextLine, textOf } from './text-line';

/** In characters. */
const LONGEST_LINE = 300;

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

/** `others` have the same digits. */
function withSurestDigits(line: TextLine, others: readonly TextLine[]): TextLine {
  const [digits, otherDigits] = [digitsOf(line), others.map(digitsOf)];
  const surest = (glyph: Glyph): number =>
    Math.max(glyph.sureness, ...otherDigits.map((other) => other[digits.indexOf(glyph)]?.sureness ?? 0));
  return { ...line, glyphs: line.glyphs.map((glyph) => ({ ...glyph, sureness: surest(glyph) })) };
}

/** Of two readings of one line. Where they have the same digits, each digit is as sure as in the surer. */
export function surerOf(one: TextLine, other: TextLine): TextLine {
  const [best, worst] = surenessOfDigits(one) > surenessOfDigits(other) ? [one, other] : [other, one];
  const [digits, otherDigits] = [best, worst].map((line) => textOf({ glyphs: digitsOf(line) }));
  // A reading is no surer for having dropped the doubtful digit.
  if (!digits) return worst;
  return digits === otherDigits ? withSurestDigits(best, [worst]) : best;
}

/** Of several readings of one line, the clearest of those whose digits most others share. If none do, it is in doubt. */
export function commonestOf(readings: readonly TextLine[]): TextLine {
  const numbersIn = (line: TextLine): string =>
    textOf(line)
      .match(/\d+([.,]\d+)?/g)
      ?.join(' ')
      .replaceAll(',', '.') ?? '';
  const alike = (line: TextLine): TextLine[] => readings.filter((other) => numbersIn(other) === numbersIn(line));
  const clearness = ({ glyphs }: TextLine): number =>
    glyphs.reduce((sum, { sureness }) => sum + sureness - 0.5, 0) / LONGEST_LINE;
  const merit = (line: TextLine): number => alike(line).length + clearness(line);
  const best = least(readings, (line) => -merit(line))!;
  if (alike(best).length > 1) return withSurestDigits(best, alike(best));
  return { ...best, glyphs: best.glyphs.map((glyph) => ({ ...glyph, sureness: glyph.sureness / 2 })) };
}
