import { bestOfBoth } from '../../../domain/label/best-of-both';
import { ADDS_UP, areAtOdds, completeness, countOf, type LabelReading } from '../../../domain/label/label-reading';
import { parseLabel } from '../../../domain/label/parse-label';
import type { Relevance } from '../../../domain/label/relevance';
import { median } from '../../../domain/label/text/level';
import type { OnProgress } from '../../../ports/label-reader';
import type { Engine, Pixels } from './engine';
import { findLines, type Lines } from './find-lines';
import { closeReader, quickReader } from './line-readers';
import { type AreaReading, isGibberish, type ReadLine, type ReadLines, readArea, turnedUpright } from './read-area';
import type { Landmark } from './reading-order';
import { secondThoughts } from './second-thoughts';
import { offsetFrom, pointIn, type Strip, upsideDown } from './strip';

/** The sizes, in pixels, at which lines are searched for. */
const PIXELS = { quick: 520_000, fine: 1_300_000, close: 640_000 };
/** In the detector's pixels. It breaks taller lines into pieces. */
const MOST_LINE_HEIGHT = 30;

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

function showsTable(landmarks: readonly Landmark[]): boolean {
  const count = (wanted: Relevance): number => landmarks.filter(({ relevance }) => relevance === wanted).length;
  return count('energy') > 0 || count('nutrient') > 1;
}

/** The part of the picture that holds the table, turned upright. */
function areaAround(landmarks: readonly Landmark[]): Strip | undefined {
  const rows = landmarks
    .filter(({ relevance }) => relevance === 'energy' || relevance === 'nutrient')
    .map(({ strip }) => strip);
  if (rows.length === 0) return undefined;
  const frame = { ...rows[0]!, angle: angleOf(rows), bend: 0 };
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

function merit(reading: LabelReading): number {
  return 1000 * completeness(reading) + (reading.withoutBasis ? 500 : 0) + reading.numbers.length;
}

/** The whole picture, turned so that print at that angle is upright. */
function wholeOf({ width, height }: Pixels, angle: number): Strip {
  const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  const centre = { x: width / 2, y: height / 2 };
  return { centre, angle, length: width * cos + height * sin, height: height * cos + width * sin, bend: 0 };
}

function angleOf(strips: readonly Strip[]): number {
  return median(strips.map(({ angle }) => angle));
}

/** The detector runs lines together where they stand on end, so then it is shown the picture again, turned. */
async function findUpright(engine: Engine, picture: Pixels): Promise<Lines> {
  const lines = await findLines(engine, picture, wholeOf(picture, 0), PIXELS.quick);
  const angle = angleOf(lines.along);
  const isOnEnd = Math.abs(Math.sin(angle)) > Math.SQRT1_2;
  return isOnEnd ? findLines(engine, picture, wholeOf(picture, angle), PIXELS.quick) : lines;
}

/** Looks for a table anywhere. It may lie across the rest of the print, or be the other way up than it seemed. */
async function search(read: ReadLine, { along, across }: Lines, onProgress: OnProgress): Promise<AreaReading> {
  const upright = await turnedUpright(along, read);
  let best = await readArea(upright, read, onProgress);

  async function tryToo(strips: readonly Strip[]): Promise<void> {
    const other = await readArea(strips, read, () => onProgress(1));
    if (merit(other.reading) > merit(best.reading)) best = other;
  }

  if (!showsTable(best.landmarks) && isGibberish(best.lines)) await tryToo(upright.map(upsideDown));
  if (!best.reading.figures && across.length >= LEAST_LINES_IN_TABLE) await tryToo(await turnedUpright(across, read));
  return best;
}

/** Small print is missed in a quick look, above all when it is turned. A second search is worth its time only then. */
async function findTable(engine: Engine, picture: Pixels, onProgress: OnProgress): Promise<AreaReading> {
  const read = quickReader(engine, picture);
  const quick = await search(read, await findUpright(engine, picture), (share) => onProgress(0.7 * share));
  if (quick.landmarks.length === 0 || showsTable(quick.landmarks)) return quick;
  const angle = angleOf(quick.landmarks.map(({ strip }) => strip));
  const isTurned = Math.abs(Math.sin(angle)) > MOST_SINE_OF_UPRIGHT;
  const hasFinerPrint = picture.width * picture.height > 2 * PIXELS.quick && quick.landmarks.length < MANY_LINES;
  if (!isTurned && !hasFinerPrint) return quick;
  const finer = await findLines(engine, picture, wholeOf(picture, angle), PIXELS.fine);
  return search(read, finer, (share) => onProgress(0.7 + 0.3 * share));
}

async function closeLook(
  engine: Engine,
  picture: Pixels,
  area: Strip,
  quick: AreaReading,
  onProgress: OnProgress,
): Promise<AreaReading> {
  const known = quick.landmarks.filter(({ relevance }) => relevance !== 'none').map(({ strip }) => strip);
  const pixels = Math.min(PIXELS.close, area.length * area.height * (MOST_LINE_HEIGHT / heightOf(known)) ** 2);
  const { along, across } = await findLines(engine, picture, area, pixels);
  const strips = [...along, ...across]
    .map((strip) => (Math.cos(strip.angle - area.angle) < 0 ? upsideDown(strip) : strip))
    .filter(({ angle }) => Math.cos(angle - area.angle) > Math.SQRT1_2);
  return readArea(strips, closeReader(engine, picture, quick), onProgress);
}

/** A quick look at the whole picture and, if that leaves the label incomplete, a close one at the table. */
export async function readPicture(engine: Engine, picture: Pixels, onProgress: OnProgress): Promise<ReadLines> {
  const quick = await findTable(engine, picture, (share) => onProgress(0.2 + 0.5 * share));
  const area = completeness(quick.reading) < ADDS_UP ? areaAround(quick.landmarks) : undefined;
  if (!area) return quick;
  const close = await closeLook(engine, picture, area, quick, (share) => onProgress(0.7 + 0.3 * share));
  const looks: ReadLines[] = [quick, close];
  if (completeness(close.reading) < ADDS_UP) {
    const lines = bestOfBoth(close.lines, quick.lines);
    looks.push({ lines, reading: parseLabel(lines) });
  }
  for (const look of [close, quick]) {
    if (looks.some(({ reading }) => reading.figures)) break;
    const lines = await secondThoughts(engine, picture, look);
    looks.push({ lines, reading: parseLabel(lines) });
  }
  const best = looks.reduce((one, other) => (merit(other.reading) > merit(one.reading) ? other : one));
  // Two looks that are each sure of another energy show that one check was fooled.
  const { figures, numbers } = best.reading;
  const isDisputed = looks.some(
    ({ reading: { figures: other } }) =>
      figures && other?.basis === figures.basis && countOf(other) >= countOf(figures) && areAtOdds(other, figures),
  );
  return isDisputed ? { ...best, reading: { trouble: 'unconfirmed', isContradicted: true, numbers } } : best;
}
