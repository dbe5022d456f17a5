import { bestOfBoth } from '../../../domain/label/best-of-both';
import { ADDS_UP, completeness, type LabelReading } from '../../../domain/label/label-reading';
import { median } from '../../../domain/label/level';
import { parseLabel } from '../../../domain/label/parse-label';
import type { TextLine } from '../../../domain/label/text-line';
import type { OnProgress } from '../../../ports/label-reader';
import type { Engine, Pixels } from './engine';
import { findLines } from './find-lines';
import { type AreaReading, type ReadLines, readArea, turnedUpright } from './read-area';
import { type LineScale, readLine } from './read-line';
import type { Landmark } from './reading-order';
import { offsetFrom, pointIn, type Strip, upsideDown } from './strip';

interface Look {
  /** The size at which lines are searched for. */
  readonly pixels: number;
  readonly scale: LineScale;
}

const QUICK: Look = { pixels: 520_000, scale: { height: 32, columns: 44 } };
const FINE: Look = { pixels: 1_300_000, scale: QUICK.scale };
const CLOSE: Look = { pixels: 640_000, scale: { height: 48, columns: 55 } };

/** In line heights round the known rows: there are headings above, and figures to the right. */
const MARGIN = { left: 3, right: 12, above: 7, below: 4 };
/** In line heights. Where only a few rows are known, the rest of the table lies further down. */
const LEAST_TABLE_HEIGHT = 22;
const LEAST_LINES_IN_TABLE = 5;
/** With this many read, the quick look has made out the small print too. */
const MANY_LINES = 25;
const MOST_SINE_OF_UPRIGHT = 0.17;

function heightOf(strips: readonly Strip[]): number {
  return median(strips.map(({ height }) => height));
}

/** The part of the picture that holds the table, turned upright. */
function areaAround(landmarks: readonly Landmark[]): Strip | undefined {
  const rows = landmarks
    .filter(({ relevance }) => relevance === 'energy' || relevance === 'nutrient')
    .map(({ strip }) => strip);
  if (rows.length < 2 && !landmarks.some(({ relevance }) => relevance === 'energy')) return undefined;
  const frame = { ...rows[0]!, angle: median(rows.map(({ angle }) => angle)), bend: 0 };
  const ends = rows.flatMap((row) => [-0.5, 0.5].map((end) => offsetFrom(frame, pointIn(row, end * row.length, 0))));
  const [xs, ys, unit] = [
    ends.map(({ x }) => x),
    ends.map(({ y }) => y),
    Math.max(heightOf(rows), heightOf(landmarks.map(({ strip }) => strip))),
  ];
  const [left, right] = [Math.min(...xs) - MARGIN.left * unit, Math.max(...xs) + MARGIN.right * unit];
  const top = Math.min(...ys) - MARGIN.above * unit;
  const bottom = Math.max(Math.max(...ys) + MARGIN.below * unit, Math.min(...ys) + LEAST_TABLE_HEIGHT * unit);
  return {
    ...frame,
    centre: pointIn(frame, (left + right) / 2, (top + bottom) / 2),
    length: right - left,
    height: bottom - top,
  };
}

/** Reads each strip once, however often it is asked for. */
function lineReader(engine: Engine, picture: Pixels, { scale }: Look): (strip: Strip) => Promise<TextLine> {
  const read = new Map<Strip, TextLine>();
  return async (strip: Strip): Promise<TextLine> => {
    if (!read.has(strip)) read.set(strip, await readLine(engine, picture, strip, scale));
    return read.get(strip)!;
  };
}

function merit(reading: LabelReading): number {
  return 1000 * completeness(reading) + reading.numbers.length;
}

/** The whole picture, turned so that print at that angle is upright. */
function wholeOf({ width, height }: Pixels, angle: number): Strip {
  const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  const centre = { x: width / 2, y: height / 2 };
  return { centre, angle, length: width * cos + height * sin, height: height * cos + width * sin, bend: 0 };
}

/** Looks for a table anywhere. It may lie across the rest of the print. */
async function search(
  engine: Engine,
  picture: Pixels,
  angle: number,
  look: Look,
  onProgress: OnProgress,
): Promise<AreaReading> {
  const read = lineReader(engine, picture, look);
  const { along, across } = await findLines(engine, picture, wholeOf(picture, angle), look.pixels);
  const first = await readArea(await turnedUpright(along, read), read, onProgress);
  if (first.reading.figures || across.length < LEAST_LINES_IN_TABLE) return first;
  const second = await readArea(await turnedUpright(across, read), read, () => onProgress(1));
  return merit(second.reading) > merit(first.reading) ? second : first;
}

/** Small print is missed in a quick look, above all when it is turned. A second search is worth its time only then. */
async function findTable(engine: Engine, picture: Pixels, onProgress: OnProgress): Promise<AreaReading> {
  const quick = await search(engine, picture, 0, QUICK, (share) => onProgress(0.7 * share));
  if (quick.landmarks.length === 0 || areaAround(quick.landmarks)) return quick;
  const angle = median(quick.landmarks.map(({ strip }) => strip.angle));
  const isTurned = Math.abs(Math.sin(angle)) > MOST_SINE_OF_UPRIGHT;
  const hasFinerPrint = picture.width * picture.height > 2 * QUICK.pixels && quick.landmarks.length < MANY_LINES;
  if (!isTurned && !hasFinerPrint) return quick;
  return search(engine, picture, angle, FINE, (share) => onProgress(0.7 + 0.3 * share));
}

async function closeLook(engine: Engine, picture: Pixels, area: Strip, onProgress: OnProgress): Promise<AreaReading> {
  const { along, across } = await findLines(engine, picture, area, CLOSE.pixels);
  const strips = [...along, ...across]
    .map((strip) => (Math.cos(strip.angle - area.angle) < 0 ? upsideDown(strip) : strip))
    .filter(({ angle }) => Math.cos(angle - area.angle) > Math.SQRT1_2);
  return readArea(strips, lineReader(engine, picture, CLOSE), onProgress);
}

/** A quick look at the whole picture and, if that leaves the label incomplete, a close one at the table. */
export async function readPicture(engine: Engine, picture: Pixels, onProgress: OnProgress): Promise<ReadLines> {
  const quick = await findTable(engine, picture, (share) => onProgress(0.2 + 0.5 * share));
  const area = completeness(quick.reading) < ADDS_UP ? areaAround(quick.landmarks) : undefined;
  if (!area) return quick;
  const close = await closeLook(engine, picture, area, (share) => onProgress(0.7 + 0.3 * share));
  const looks: ReadLines[] = [quick, close];
  if (completeness(close.reading) < ADDS_UP) {
    const lines = bestOfBoth(close.lines, quick.lines);
    looks.push({ lines, reading: parseLabel(lines) });
  }
  return looks.reduce((best, look) => (merit(look.reading) > merit(best.reading) ? look : best));
}
