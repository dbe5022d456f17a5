// Finds running text, and joins it into one line, since a name, its figure and the unit can be on different ones.
import { type Glyph, textOf } from '../text-line';
import { type LevelLine, median } from './level';
import { gapBetween, type Span } from './spans';
import { spanOf, tokensIn } from './tokens';

/** In line heights, round the lines that show the text to be running. The heading comes first. */
const REACH = { above: 4.2, below: 2.6, aside: 2 };
const LEAST_LINKS = 2;
/** In line heights. */
const SPACE = 0.4;

type Piece = Span & { readonly level: LevelLine };

/** How often a figure is followed at once by the name of another, as in no table. After the energy, once is enough. */
export function linksIn(line: LevelLine): number {
  const { words, figures } = tokensIn(line);
  return figures.reduce((links, { unit, after, x }, index) => {
    const next = words.find(({ left }) => left > x && left < (figures[index + 1]?.x ?? Number.POSITIVE_INFINITY));
    if (!next?.topic || next.topic === after?.topic || next.topic.startsWith('serving')) return links;
    if (unit === 'kJ' || unit === 'kcal') return links + (['energy', 'other'].includes(next.topic) ? 0 : LEAST_LINKS);
    return links + (unit === 'g' && after?.topic && after.topic !== 'serving-size' ? 1 : 0);
  }, 0);
}

function isInRow(one: Span, other: Span): boolean {
  return Math.abs(one.y - other.y) < 0.45 * Math.min(one.height, other.height);
}

function piecesAround(linked: readonly Piece[], pieces: readonly Piece[]): Piece[] {
  const near = pieces.filter(({ y }) =>
    linked.some((one) => y > one.y - REACH.above * one.height && y < one.y + REACH.below * one.height),
  );
  const stacked = near.filter((piece) => linked.some((one) => gapBetween(piece, one) < -0.5));
  return near.filter((piece) => stacked.some((one) => isInRow(piece, one) && gapBetween(piece, one) < REACH.aside));
}

function inReadingOrder(pieces: readonly Piece[]): Piece[] {
  const rows: Piece[][] = [];
  for (const piece of pieces.toSorted((one, other) => one.y - other.y)) {
    const row = rows.at(-1);
    if (row?.every((one) => gapBetween(piece, one) > -2) && row.some((one) => isInRow(piece, one))) row.push(piece);
    else rows.push([piece]);
  }
  return rows.flatMap((row) => row.sort((one, other) => one.x - other.x));
}

function joined(pieces: readonly Piece[]): LevelLine {
  const height = median(pieces.map((piece) => piece.height));
  const glyphs: Glyph[] = [];
  const places: LevelLine['places'][number][] = [];
  for (const { level } of pieces) {
    const shift = (places.at(-1)?.x ?? 0) + SPACE * height - level.places[0]!.x;
    glyphs.push(...level.source.glyphs, { ...level.source.glyphs.at(-1)!, character: ' ' });
    places.push(...[...level.places, level.places.at(-1)!].map(({ x }) => ({ x: x + shift, y: 0 })));
  }
  return { source: { glyphs, height, angle: pieces[0]!.line.angle }, places, isRunning: true };
}

/** The paragraph that holds a label's figures, if there is one, and the lines that are no part of it. */
export function paragraphIn(
  lines: readonly LevelLine[],
  leastLinks = LEAST_LINKS,
): { paragraph: LevelLine; rest: LevelLine[] } | undefined {
  const pieces = lines.map((level) => ({ ...spanOf(level, 0, level.places.length), level, links: linksIn(level) }));
  const linked = pieces.filter(({ links }) => links > 0);
  if (linked.reduce((sum, { links }) => sum + links, 0) < leastLinks) return undefined;
  // A stray letter from the next column of print would become a figure's unit.
  const isScrap = ({ line }: Piece): boolean => /^\D$/.test(textOf(line));
  const taken = inReadingOrder(piecesAround(linked, pieces).filter((piece) => !isScrap(piece)));
  return { paragraph: joined(taken), rest: lines.filter((line) => !taken.some(({ level }) => level === line)) };
}
