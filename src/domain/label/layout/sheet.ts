// Gives each number the name that it stands beside.
import type { LevelLine } from '../text/level';
import { least, rowsApart, type Span } from '../text/spans';
import { type Figure, type Tokens, tokensIn, type Words } from '../text/tokens';
import { HEADING_WORDS, isCalories, WORDS_FOR } from '../text/vocabulary';
import { textOf } from '../text-line';
import { namesFromAbove } from './across';

export interface Cell extends Figure {
  readonly name: Words | undefined;
  /** How far it is off its name's row, in line heights. */
  readonly drift: number;
  /** The nutrients run across. */
  readonly isUnderName?: boolean;
}

export interface Sheet {
  readonly words: readonly Words[];
  readonly cells: readonly Cell[];
}

/** A name in several languages fills several lines, with its figure beside any of them. */
const MOST_DRIFT = 1.25;
/** Fewer are more likely a misread unit. */
const LEAST_LETTERS_IN_WORD = 3;

export function followsPer({ after, value }: Figure): boolean {
  // "Proteína" only ends as the Polish for "per" does.
  if (after?.topic === 'protein' && value !== 100) return false;
  return (after?.letters.search(HEADING_WORDS.per) ?? -1) >= 0;
}

function nameInRow(figure: Figure, names: readonly Words[]): Words | undefined {
  const before = names.filter(
    (name) =>
      name.line !== figure.line &&
      name.left < figure.left &&
      name.right < figure.right &&
      rowsApart(name, figure) < MOST_DRIFT,
  );
  const nearest = least(before, (name) => rowsApart(name, figure));
  // Where two tables stand side by side, the name that is closer to the figure is its own.
  const sameRow = before.filter((name) => name.left > nearest!.right && rowsApart(name, figure) < 0.4);
  return least(sameRow, ({ right }) => -right) ?? nearest;
}

/** As in "use within 3 days" beside a table, or "Per 1 bar" over one. */
function isInSentence({ unit, after }: Figure): boolean {
  return !unit && after !== undefined && after.letters.length >= LEAST_LETTERS_IN_WORD;
}

function isJustUnder(span: Span, name: Words): boolean {
  const rows = rowsApart(span, name);
  return span.y > name.y && rows > 0.5 && rows < 1.6 && span.left < name.right + span.height && span.right > name.left;
}

/** Some tables give "Fat" a row of its own, and its figure in a row "total" under it. */
function withTotalsNamed(words: readonly Words[]): Words[] {
  return words.map((one) => {
    if (one.letters.search(WORDS_FOR.total) < 0) return one;
    const above = words.find(
      (name) => (name.topic === 'fat' || name.topic === 'carbohydrate') && isJustUnder(one, name),
    );
    return { ...one, topic: above?.topic };
  });
}

/** On a narrow panel, the serving size and the calories stand under their names. */
function nameOver(cell: Cell, names: readonly Words[], cells: readonly Cell[]): Words | undefined {
  const isSize = ({ unit }: Cell): boolean => unit === 'g' || unit === 'ml';
  const firstInLine = cells.find(({ line }) => line === cell.line)!;
  return names.find((name) => {
    if (!isJustUnder(firstInLine, name)) return false;
    const taken = cells.filter((other) => other.name === name);
    if (name.topic === 'serving-size') return isSize(cell) && !taken.some(isSize);
    return name.topic === 'energy' && isCalories(name.letters) && !cell.unit && !cell.after && taken.length === 0;
  });
}

/** Where the units have a column of their own, its "g" is often read as a 9. */
function isMisreadUnit({ source, places }: LevelLine, lines: readonly LevelLine[]): boolean {
  const isUnitInColumn = (other: LevelLine): boolean =>
    other.source !== source &&
    /^(9|m?g|kcal|kj)$/i.test(textOf(other.source)) &&
    other.places.some(({ x }) => Math.abs(x - places[0]!.x) < source.height / 2);
  return textOf(source) === '9' && lines.some(isUnitInColumn);
}

/** How far, on average, the figures stand off the rows of their names. */
export function raggedness({ cells }: Sheet): number {
  const apart = cells.filter(({ name, line }) => name && name.line !== line);
  return apart.reduce((sum, { drift }) => sum + drift, 0) / Math.max(1, apart.length);
}

export function tokensOf(lines: readonly LevelLine[]): Tokens {
  const tokens = lines.filter((line) => !isMisreadUnit(line, lines)).map(tokensIn);
  return {
    words: withTotalsNamed(tokens.flatMap(({ words }) => words)),
    figures: tokens.flatMap(({ figures }) => figures),
  };
}

export function sheetOf({ words, figures }: Tokens): Sheet {
  const names = words.filter(({ topic }) => topic);

  const fromAbove = namesFromAbove({ words, figures });

  function cellOf(figure: Figure): Cell {
    if (fromAbove.has(figure)) return { ...figure, name: fromAbove.get(figure), drift: 0, isUnderName: true };
    const inLine = names.findLast(({ line, left }) => line === figure.line && left < figure.left);
    // Other words between a name and a figure are a new name, except in "1 cup (30 g)" and "pro 100 g: 1550 kJ".
    const isBrief = (figure.after?.letters.length ?? 0) < 4;
    const isFirst = !figures.some(
      ({ line, left }) => line === figure.line && left < figure.left && left > (inLine?.left ?? 0),
    );
    const reaches =
      inLine?.left === figure.after?.left ||
      inLine?.topic === 'serving-size' ||
      (isBrief && (isFirst || inLine?.topic === 'energy'));
    if (inLine) return { ...figure, name: reaches ? inLine : undefined, drift: 0 };
    const beside = nameInRow(figure, names);
    const name = isInSentence(figure) && beside?.topic !== 'serving-size' ? undefined : beside;
    return { ...figure, name, drift: name ? rowsApart(name, figure) : 0 };
  }

  const cells = figures.map(cellOf);
  return { words, cells: cells.map((cell) => (cell.name ? cell : { ...cell, name: nameOver(cell, names, cells) })) };
}
