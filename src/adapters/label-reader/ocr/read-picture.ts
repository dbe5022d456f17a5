import { ADDS_UP, completeness, type LabelReading } from '../../../domain/label/label-reading';
import { median } from '../../../domain/label/level';

import type { TextLine } from '../../../domain/label/text-line';
import type { Engine, Pixels } from './engine';
import { findLines } from './find-lines';
import { readArea, turnedUpright } from './read-area';
import { readLine } from './read-line';
import type { Landmark } from './reading-order';
import { offsetFrom, pointIn, type Strip } from './strip';

interface Look {
  /** The size at which lines are searched for. */
  readonly pixels: number;
  readonly stretch: number;
}

const QUICK: Look = { pixels: 520_000, stretch: 0.8 };
const CLOSE: Look = { pixels: 640_000, stretch: 1.15 };

/** In line heights round the known rows: there are headings above, and figures to the right. */
const MARGIN = { left: 3, right: 12, above: 7, below: 4 };

/** The part of the picture that holds the table, turned upright. */
function areaAround(landmarks: readonly Landmark[]): Strip | undefined {
  const rows = landmarks
    .filter(({ relevance }) => relevance === 'energy' || relevance === 'nutrient')
    .map(({ strip }) => strip);
  if (rows.length < 2) return undefined;
  const frame = { ...rows[0]!, angle: median(rows.map(({ angle }) => angle)), bend: 0 };
  const ends = rows.flatMap((row) => [-0.5, 0.5].map((end) => offsetFrom(frame, pointIn(row, end * row.length, 0))));
  const [xs, ys, unit] = [ends.map(({ x }) => x), ends.map(({ y }) => y), median(rows.map(({ height }) => height))];
  const [left, right] = [Math.min(...xs) - MARGIN.left * unit, Math.max(...xs) + MARGIN.right * unit];
  const [top, bottom] = [Math.min(...ys) - MARGIN.above * unit, Math.max(...ys) + MARGIN.below * unit];
  return {
    ...frame,
    centre: pointIn(frame, (left + right) / 2, (top + bottom) / 2),
    length: right - left,
    height: bottom - top,
  };
}

/** Reads each strip once, however often it is asked for. */
function lineReader(engine: Engine, picture: Pixels, { stretch }: Look): (strip: Strip) => Promise<TextLine> {
  const read = new Map<Strip, TextLine>();
  return async (strip: Strip): Promise<TextLine> => {
    if (!read.has(strip)) read.set(strip, await readLine(engine, picture, strip, stretch));
    return read.get(strip)!;
  };
}

/** A quick look at the whole picture and, if that leaves the label incomplete, a close one at the table. */
export async function readPicture(
  engine: Engine,
  picture: Pixels,
  onProgress: (share: number) => void,
): Promise<LabelReading> {
  const { width, height } = picture;
  const whole = { centre: { x: width / 2, y: height / 2 }, angle: 0, length: width, height, bend: 0 };
  const readQuickly = lineReader(engine, picture, QUICK);
  const strips = await turnedUpright(await findLines(engine, picture, whole, QUICK.pixels), readQuickly);
  const first = await readArea(strips, readQuickly, (share) => onProgress(0.2 + 0.7 * share));
  const area = completeness(first.reading) < ADDS_UP ? areaAround(first.landmarks) : undefined;
  if (!area) return first.reading;
  const closeStrips = await findLines(engine, picture, area, CLOSE.pixels);
  const second = await readArea(closeStrips, lineReader(engine, picture, CLOSE), (share) =>
    onProgress(0.8 + 0.2 * share),
  );
  const merit = (reading: LabelReading): number => 1000 * completeness(reading) + reading.numbers.length;
  return merit(second.reading) > merit(first.reading) ? second.reading : first.reading;
}
