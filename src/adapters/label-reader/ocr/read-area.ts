import { COMPLETE, completeness, type LabelReading } from '../../../domain/label/label-reading';
import { parseLabel } from '../../../domain/label/parse-label';
import { gistOf } from '../../../domain/label/relevance';
import { type TextLine, textOf } from '../../../domain/label/text-line';
import {
  byLikenessToTable,
  costOf,
  couldBeHeading,
  isNextToOtherText,
  type Landmark,
  remoteness,
} from './reading-order';
import { type Strip, upsideDown } from './strip';

export interface ReadLines {
  readonly lines: readonly TextLine[];
  readonly reading: LabelReading;
}

export interface AreaReading extends ReadLines {
  readonly landmarks: readonly Landmark[];
}

export type ReadLine = (strip: Strip, likelyNext?: readonly Strip[]) => Promise<TextLine>;

/** In line heights of length, as `costOf` gives. */
const BUDGET = { toFindTable: 600, inAll: 900 };
/** In rows, as `remoteness` gives: a table never has a gap as wide as `most`. */
const REMOTENESS = { inTable: 1, most: 6 };
const ROWS_ABOVE = { headings: 4, servingSize: 6 };
const CLEAR_LEAD = 5;
const LEAST_LEGIBLE_SHARE = 0.35;
const WHOLE_ROWS_IN_PANEL = 5;

function legibility({ glyphs }: Pick<TextLine, 'glyphs'>): number {
  return glyphs.filter(({ character, sureness }) => sureness > 0.9 && /[a-z]/i.test(character)).length;
}

export function isGibberish(lines: readonly TextLine[]): boolean {
  const glyphs = lines.flatMap((line) => line.glyphs);
  return legibility({ glyphs }) < LEAST_LEGIBLE_SHARE * glyphs.length;
}

/** Reads a few lines both ways up. */
export async function turnedUpright(strips: readonly Strip[], readLine: ReadLine): Promise<readonly Strip[]> {
  let lead = 0;
  const samples = byLikenessToTable(strips)
    .filter((strip) => costOf(strip) > 2.5)
    .slice(0, 6);
  for (const [index, strip] of samples.entries()) {
    const turned = upsideDown(strip);
    const line = await readLine(strip, [turned, ...samples.slice(index + 1)]);
    // Print that is upside down does not come out as a clear name.
    if (gistOf(line).relevance !== 'none' && legibility(line) >= CLEAR_LEAD) return strips;
    lead += legibility(line) - legibility(await readLine(turned));
    if (Math.abs(lead) >= CLEAR_LEAD) break;
  }
  return lead < 0 ? strips.map(upsideDown) : strips;
}

/** Reads lines until the label is complete, or none that is left could belong to it. */
export async function readArea(
  strips: readonly Strip[],
  readLine: ReadLine,
  onProgress: (share: number) => void,
): Promise<AreaReading> {
  let unread = byLikenessToTable(strips);
  const lines: TextLine[] = [];
  const landmarks: Landmark[] = [];
  let spent = 0;

  let parsed: { lines: number; reading: LabelReading } = { lines: 0, reading: parseLabel([]) };

  /** Parsing costs as much as a short line, so it waits for a line that could change the outcome. */
  function readingSoFar(): LabelReading {
    const hasEnergy = landmarks.some(({ relevance }) => relevance === 'energy');
    const hasNews = lines
      .slice(parsed.lines)
      .some(
        (line, index) =>
          landmarks[parsed.lines + index]!.relevance === 'nutrient' || /\d(?![\d.,]* ?(%|mg))/.test(textOf(line)),
      );
    if (hasEnergy && hasNews) parsed = { lines: lines.length, reading: parseLabel(lines) };
    return parsed.reading;
  }

  /** What is worth reading, as far as is known now, and the most urgent first. */
  function wanted(): Strip[] {
    const byNearness = unread
      .map((strip) => ({ strip, rows: remoteness(strip, landmarks) }))
      .sort((one, other) => one.rows - other.rows);
    const within = (most: number): Strip[] => byNearness.filter(({ rows }) => rows < most).map(({ strip }) => strip);
    const reading = readingSoFar();
    if (completeness(reading) === COMPLETE) {
      // Any table but an American panel may have a better column, or the sugars, still to come.
      const isPanel = landmarks.filter((one) => one.isWholeRow).length >= WHOLE_ROWS_IN_PANEL;
      const lacksSize = reading.figures?.basis === 'perServing' && !reading.figures.servingSize;
      const rowsAbove = lacksSize ? ROWS_ABOVE.servingSize : ROWS_ABOVE.headings;
      const headings = unread.filter((strip) => couldBeHeading(strip, landmarks, rowsAbove));
      return isPanel ? headings : [...within(REMOTENESS.inTable), ...headings];
    }
    const near = within(REMOTENESS.most);
    if (near.length > 0 || reading.figures || spent > BUDGET.toFindTable) return near;
    return [...unread.filter((strip) => !isNextToOtherText(strip, landmarks)), ...unread];
  }

  while (unread.length > 0 && spent < BUDGET.inAll) {
    const [strip, ...likelyNext] = wanted();
    if (!strip) break;
    const line = await readLine(strip, likelyNext);
    unread = unread.filter((other) => other !== strip);
    lines.push(line);
    landmarks.push({ strip, ...gistOf(line) });
    spent += costOf(strip);
    onProgress(spent / (spent + 100));
  }
  return { reading: parseLabel(lines), lines, landmarks };
}
