// Decides how closely each line is looked at, and reads none twice in the same way.
import { surenessOfDigits, surerOf } from '../../../domain/label/best-of-both';
import { gistOf } from '../../../domain/label/relevance';
import { type TextLine, textOf } from '../../../domain/label/text-line';
import type { Engine, Pixels } from './engine';
import type { AreaReading, ReadLine } from './read-area';
import { type LineScale, readLine } from './read-line';
import { costOf } from './reading-order';
import { offsetFrom, type Strip } from './strip';

const QUICK: LineScale = { height: 32, columns: 44 };
const CLOSE: LineScale = { height: 48, columns: 56 };
const SURE = 0.85;
/** In line heights. */
const LONGEST_CELL = 5;

/** It has a number that could be a wanted figure, or a heading. */
function hasFigure(line: TextLine): boolean {
  return /\d(?![\d.,]* ?(%|mc?g))/.test(textOf(line));
}

/** Starts on the likely next lines too, if the engine has room for them. That changes no result. */
function readingAhead(engine: Engine, readAnew: ReadLine): ReadLine {
  const started = new Map<Strip, Promise<TextLine>>();
  function start(strip: Strip): Promise<TextLine> {
    if (!started.has(strip)) started.set(strip, readAnew(strip));
    return started.get(strip)!;
  }
  return (strip: Strip, likelyNext: readonly Strip[] = []): Promise<TextLine> => {
    const line = start(strip);
    // A line that fails is reported once it is waited for.
    for (const next of likelyNext.slice(0, engine.linesAhead?.() ?? 0)) start(next).catch(() => {});
    return line;
  };
}

/** Reads a line quickly, and again closely if one of its figures is in doubt. */
export function quickReader(engine: Engine, picture: Pixels): ReadLine {
  return readingAhead(engine, async (strip: Strip): Promise<TextLine> => {
    const line = await readLine(engine, picture, strip, QUICK);
    if (!hasFigure(line) || surenessOfDigits(line) >= SURE) return line;
    const { relevance } = gistOf(line);
    const isCell = costOf(strip) < LONGEST_CELL && relevance === 'none' && line.glyphs.length > 1;
    const isWanted = isCell || relevance === 'energy' || relevance === 'nutrient';
    return isWanted ? surerOf(line, await readLine(engine, picture, strip, CLOSE)) : line;
  });
}

function isSamePlace(one: Strip, other: Strip): boolean {
  const { x, y } = offsetFrom(one, other.centre);
  const isSameWay = Math.cos(one.angle - other.angle) > 0.9;
  return (
    isSameWay && Math.abs(y) < 0.3 * one.height && Math.abs(x) + Math.abs(one.length - other.length) < 1.5 * one.height
  );
}

/** Reads a line closely, unless the earlier look made it out clearly and it has nothing to be got wrong. */
export function closeReader(engine: Engine, picture: Pixels, { lines, landmarks }: AreaReading): ReadLine {
  return readingAhead(engine, async (strip: Strip): Promise<TextLine> => {
    const index = landmarks.findIndex((landmark) => isSamePlace(landmark.strip, strip));
    const [earlier, { relevance = 'none' } = {}] = [lines[index], landmarks[index]];
    const isClear =
      earlier?.glyphs.length &&
      earlier.glyphs.filter(({ sureness }) => sureness < SURE).length <= 0.2 * earlier.glyphs.length;
    const isSettled =
      relevance === 'none'
        ? isClear && costOf(strip) > LONGEST_CELL && !/1[0o]{2}/i.test(textOf(earlier))
        : relevance === 'unwanted-row'
          ? !landmarks[index]!.isRunning
          : isClear && !hasFigure(earlier!);
    return isSettled ? earlier! : readLine(engine, picture, strip, CLOSE);
  });
}
