// Two readings of the same print seldom fail in the same places.
import { relevanceOf } from './relevance';
import type { TextLine } from './text-line';

function overlaps(one: TextLine, other: TextLine): boolean {
  const reach = 0.4 * Math.min(one.height, other.height);
  return one.glyphs.some(({ x, y }) => other.glyphs.some((glyph) => Math.hypot(glyph.x - x, glyph.y - y) < reach));
}

/** The lines of `preferred`, with those of `other` that it missed, or in which it did not make out a name. */
export function bestOfBoth(preferred: readonly TextLine[], other: readonly TextLine[]): TextLine[] {
  const added = other.filter((line) => {
    const rivals = preferred.filter((rival) => overlaps(line, rival));
    const isNameless = (rival: TextLine): boolean =>
      relevanceOf(rival) === 'none' && !rival.glyphs.some(({ character }) => /\d/.test(character));
    return rivals.length === 0 || (relevanceOf(line) !== 'none' && rivals.every(isNameless));
  });
  return [...preferred.filter((line) => !added.some((one) => overlaps(line, one))), ...added];
}
