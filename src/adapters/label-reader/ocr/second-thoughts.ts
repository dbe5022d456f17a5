// Poor print comes out differently with each small change of the cut, and most often rightly.
import { commonestOf } from '../../../domain/label/best-of-both';
import { type Glyph, type TextLine, textOf } from '../../../domain/label/text-line';
import type { Engine, Pixels } from './engine';
import type { AreaReading } from './read-area';
import { readLine } from './read-line';
import { costOf, couldBeHeading, isInRowOf, type Landmark } from './reading-order';
import { offsetFrom, pointIn, type Strip } from './strip';

/** Each is a share of the line's own height, and pixels along it for each such height. */
const CUTS = [
  { height: 1.15, columns: 44 },
  { height: 1, columns: 50 },
  { height: 0.87, columns: 60 },
];
/** In line heights. */
const [LONGEST_WHOLE, BUDGET] = [12, 110];
const HEADING_ROWS = 3;
/** An energy, with some letters on either side. */
const ENERGY_IN_TEXT = /\D{0,3}\d[^a-z]{0,9}k.{0,14}k[a-z]{1,4}|\D{0,3}\d[^a-z]{0,9}k[cj].{0,9}\D/i;

/** Where to read again, along the strip from its centre. A piece of a long line has its own contrast, and is flatter. */
function stretchOf(strip: Strip, line: TextLine): [number, number] | undefined {
  if (costOf(strip) <= LONGEST_WHOLE) return [-strip.length / 2, strip.length / 2];
  const found = ENERGY_IN_TEXT.exec(textOf(line));
  if (!found) return undefined;
  const along = (index: number): number => offsetFrom(strip, line.glyphs[index]!).x;
  return [along(found.index) - strip.height / 5, along(found.index + found[0].length - 1) + strip.height / 5];
}

async function readAgain(
  engine: Engine,
  picture: Pixels,
  strip: Strip,
  line: TextLine,
  [from, to]: [number, number],
): Promise<TextLine> {
  const isWhole = to - from === strip.length;
  const middle = (from + to) / 2;
  const piece = {
    ...strip,
    centre: pointIn(strip, middle, 0),
    angle: strip.angle + Math.atan(2 * strip.bend * middle),
    length: to - from + (isWhole ? 0.3 : 1.5) * strip.height,
  };
  const along = (glyph: Glyph): number => offsetFrom(strip, glyph).x;
  const readings = CUTS.map(async ({ height, columns }): Promise<TextLine> => {
    const cut = { ...piece, height: height * strip.height };
    const { glyphs } = await readLine(engine, picture, cut, { height: 48, columns: columns * height });
    const inStretch = glyphs.filter((glyph) => isWhole || (along(glyph) >= from && along(glyph) <= to));
    const [before, after] = [
      line.glyphs.filter((one) => along(one) < from),
      line.glyphs.filter((one) => along(one) > to),
    ];
    return { ...line, glyphs: [...before, ...inStretch, ...after] };
  });
  return commonestOf([line, ...(await Promise.all(readings))]);
}

/** The lower, the more a line's reading decides. */
function rankOf({ strip, relevance }: Landmark, landmarks: readonly Landmark[]): number | undefined {
  if (relevance === 'energy' || isInRowOf('energy', strip, landmarks)) return 0;
  if (couldBeHeading(strip, landmarks, HEADING_ROWS)) return 1;
  return relevance === 'nutrient' || isInRowOf('nutrient', strip, landmarks) ? 2 : undefined;
}

/** The same lines, with those that decide a label read three more times. */
export async function secondThoughts(
  engine: Engine,
  picture: Pixels,
  { lines, landmarks }: AreaReading,
): Promise<TextLine[]> {
  const ranked = landmarks.flatMap((landmark, index) => {
    const [rank, stretch] = [rankOf(landmark, landmarks), stretchOf(landmark.strip, lines[index]!)];
    return rank === undefined || !stretch ? [] : [{ rank, stretch, index, strip: landmark.strip }];
  });
  const reread = [...lines];
  let spent = 0;
  for (const { stretch, index, strip } of ranked.sort((one, other) => one.rank - other.rank)) {
    spent += (stretch[1] - stretch[0]) / strip.height;
    if (spent > BUDGET) break;
    reread[index] = await readAgain(engine, picture, strip, lines[index]!, stretch);
  }
  return reread;
}
