import type { Point } from '../picture';

/** One character, at its centre, in pixels. */
export interface Glyph extends Point {
  readonly character: string;
  /** From 0 to 1. */
  readonly sureness: number;
}

/** A run of print with no wide gap in it, as any engine might report it. */
export interface TextLine {
  readonly glyphs: readonly Glyph[];
  /** In pixels, with a little room above and below the print. */
  readonly height: number;
  /** The direction of reading, in radians clockwise from the right. */
  readonly angle: number;
}

export function textOf({ glyphs }: Pick<TextLine, 'glyphs'>): string {
  return glyphs.map(({ character }) => character).join('');
}
