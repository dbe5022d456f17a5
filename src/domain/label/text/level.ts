// Moves text to where it would stand if the label were upright and flat, so that a row has one `y`.
import type { Point } from '../../picture';
import type { TextLine } from '../text-line';

export interface LevelLine {
  readonly source: TextLine;
  /** One for each glyph. */
  readonly places: readonly Point[];
  /** It is a whole paragraph, joined up. */
  readonly isRunning?: boolean;
}

interface Slope extends Point {
  readonly slope: number;
  readonly weight: number;
}

/** Lengths are in line heights. A shorter piece of text says little about its slope. */
const [SHORTEST_PIECE, LONGEST_PIECE] = [1.5, 6];
const REACH = { along: 8, across: 4 };
const STEEPEST = 0.6;
const STEPS = 4;

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? 0;
}

function slopesOf({ places, source }: LevelLine): Slope[] {
  const slopes: Slope[] = [];
  let start = places[0]!;
  for (const end of places) {
    const length = (end.x - start.x) / source.height;
    if (length < (end === places.at(-1) ? SHORTEST_PIECE : LONGEST_PIECE)) continue;
    const slope = (end.y - start.y) / (end.x - start.x);
    slopes.push({ x: (start.x + end.x) / 2, y: (start.y + end.y) / 2, slope, weight: length * length });
    start = end;
  }
  return slopes.filter(({ slope }) => Math.abs(slope) < STEEPEST);
}

/**
 * The slope changes steadily from left to right round a can, and from top to bottom on a tilted label. It goes on doing
 * so where there is little text. This is the plane of least squares, held back where the text covers little ground.
 */
function trendOf(slopes: readonly Slope[], height: number): (place: Point) => number {
  const total = slopes.reduce((sum, { weight }) => sum + weight, Number.MIN_VALUE);
  const mean = (of: (one: Slope) => number): number =>
    slopes.reduce((sum, one) => sum + one.weight * of(one), 0) / total;
  const middle = { x: mean(({ x }) => x), y: mean(({ y }) => y), slope: mean(({ slope }) => slope) };
  const spread = (one: keyof typeof middle, other: keyof typeof middle): number =>
    mean((piece) => (piece[one] - middle[one]) * (piece[other] - middle[other]));
  const [xx, yy, xy] = [spread('x', 'x') + height ** 2, spread('y', 'y') + height ** 2, spread('x', 'y')];
  const along = (spread('x', 'slope') * yy - spread('y', 'slope') * xy) / (xx * yy - xy * xy);
  const down = (spread('y', 'slope') * xx - spread('x', 'slope') * xy) / (xx * yy - xy * xy);
  return ({ x, y }) => along * (x - middle.x) + down * (y - middle.y);
}

function slopeAt(x: number, y: number, slopes: readonly Slope[], height: number): number {
  let [sum, weights] = [0, Number.MIN_VALUE];
  for (const near of slopes) {
    const distance = ((near.x - x) / (REACH.along * height)) ** 2 + ((near.y - y) / (REACH.across * height)) ** 2;
    const weight = near.weight / (0.1 + distance) ** 2;
    sum += weight * near.slope;
    weights += weight;
  }
  return sum / weights;
}

export function level(lines: readonly TextLine[]): LevelLine[] {
  const printed = lines.filter(({ glyphs }) => glyphs.length > 0);
  const pull = (of: (angle: number) => number): number =>
    printed.reduce((sum, { angle, glyphs }) => sum + of(angle) * glyphs.length, 0);
  const turn = Math.atan2(pull(Math.sin), pull(Math.cos));
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const upright = printed
    .filter(({ angle }) => Math.cos(angle - turn) > Math.SQRT1_2)
    .map((source) => ({
      source,
      places: source.glyphs.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin })),
    }));
  const height = median(upright.map(({ source }) => source.height));
  const slopes = upright.flatMap(slopesOf);
  const trend = trendOf(slopes, height);
  const residues = slopes.map((one) => ({ ...one, slope: one.slope - trend(one) }));
  const middle = median(upright.map(({ places }) => places[places.length >> 1]!.x));

  /** Follows the slope of the nearby text to the middle of the label. */
  function rowOf({ x, y }: Point): number {
    const stride = (middle - x) / STEPS;
    let row = y;
    for (let step = 0.5; step < STEPS; step++) {
      const at = x + step * stride;
      row += stride * (trend({ x: at, y: row }) + slopeAt(at, row, residues, height));
    }
    return row;
  }

  return upright.map(({ source, places }) => {
    const [first, last] = [rowOf(places[0]!), rowOf(places.at(-1)!)];
    return {
      source,
      places: places.map(({ x }, index) => ({ x, y: first + ((last - first) * index) / places.length })),
    };
  });
}
