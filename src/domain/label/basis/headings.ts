// Finds the words and weights that can say what a column is for.
import type { Unit } from '../../quantity';
import type { Column } from '../layout/energy-columns';
import { type Cell, followsPer, type Sheet } from '../layout/sheet';
import type { Table } from '../layout/tables';
import { gapBetween, least, rowsApart, type Span } from '../text/spans';
import { HEADING_WORDS, type HeadingWord, WORDS_FOR } from '../text/vocabulary';
import { textOf } from '../text-line';

/** In line heights. */
const MOST_ABOVE = 9;
const MOST_ASIDE = 2;

export function says(sheet: Sheet, word: HeadingWord): boolean {
  return sheet.words.some(({ letters }) => letters.search(HEADING_WORDS[word]) >= 0);
}

function isAbove(span: Span, column: Column): boolean {
  if (span.line === column.line) return span.x < column.left;
  return span.y < column.y + 0.3 * column.height && rowsApart(span, column) < MOST_ABOVE;
}

export function placesOf(sheet: Sheet, word: HeadingWord): Span[] {
  return sheet.words
    .filter((words) => words.topic !== 'serving-size' && words.topic !== 'servings')
    .flatMap((words) =>
      [...words.letters.matchAll(HEADING_WORDS[word])].map(({ index, 0: found }) => {
        const [left, right] = [words.xs[index]!, words.xs[index + found.length - 1]!];
        return { ...words, left, right, x: (left + right) / 2 };
      }),
    );
}

/** Each place above the energy, or before it in its line, where the word is printed. */
export function marksOf(sheet: Sheet, word: HeadingWord, column: Column): Span[] {
  return placesOf(sheet, word).filter((mark) => isAbove(mark, column));
}

export function portionMarks(sheet: Sheet, column: Column): Span[] {
  return [...marksOf(sheet, 'serving', column), ...marksOf(sheet, 'piece', column)];
}

function isInServingSize({ name, drift }: Cell): boolean {
  return name?.topic === 'serving-size' && drift < 0.5;
}

/** Or the weight of an ingredient or a nutrient. */
function isPackWeight(cell: Cell): boolean {
  const { name, after } = cell;
  const isNamed = name?.topic === 'other' && name === after;
  return !followsPer(cell) && (isNamed || (after?.letters.search(WORDS_FOR.weight) ?? -1) >= 0);
}

function isHundred(cell: Cell): boolean {
  const { value, unit, line } = cell;
  if (unit) return value === 100 && (unit === 'g' || unit === 'ml');
  // The edge of a photo, or of a jar, cuts the end off a title.
  const isCutShort = /\b1[0o].?$|[a-z]1[0o].?$/i.test(textOf(line)) && cell.digits.startsWith('10');
  return value === 1009 || (followsPer(cell) && (value === 100 || isCutShort));
}

export function hundredsOn({ cells }: Sheet): Cell[] {
  return cells.filter(
    (cell) => isHundred(cell) && (followsPer(cell) || !(isInServingSize(cell) || isPackWeight(cell))),
  );
}

export function hundredMarks(sheet: Sheet, column: Column): Cell[] {
  return hundredsOn(sheet).filter((cell) => isAbove(cell, column));
}

/** As in "360 kcal / 100 g". */
export function hundredAfter(sheet: Sheet, column: Column): Cell | undefined {
  return hundredsOn(sheet).find(
    (cell) => cell.line === column.line && cell.x > column.x && gapBetween(cell, column) < 3,
  );
}

export function unitOf({ unit, value }: Cell): Unit | undefined {
  if (unit === 'g' || unit === 'ml') return unit;
  return value === 1009 ? 'g' : undefined;
}

/** Weights and volumes that could be a portion's. */
export function sizesOn({ cells }: Sheet): Cell[] {
  const isNutrient = ({ name, after }: Cell): boolean =>
    name !== undefined && name === after && !/^(serving|energy)/.test(name.topic!);
  return cells.filter(
    (cell) =>
      (cell.unit === 'g' || cell.unit === 'ml') &&
      !cell.isUnderName &&
      cell.value !== 100 &&
      cell.value > 0 &&
      !isPackWeight(cell) &&
      (followsPer(cell) || !isNutrient(cell)),
  );
}

export function sizeMarks(sheet: Sheet, column: Column): Cell[] {
  return sizesOn(sheet).filter((cell) => isAbove(cell, column));
}

/** The size that follows the words "serving size". */
export function statedServing({ cells }: Sheet): Cell | undefined {
  const sizes = cells.filter(
    ({ name, unit, value }) => name?.topic === 'serving-size' && (unit === 'g' || unit === 'ml') && value > 0,
  );
  // A heading "per 100 g" can stand in the same row.
  const isHeading = (cell: Cell): boolean => cell.value === 100 && followsPer(cell);
  return least(
    sizes.filter((cell) => !isHeading(cell)),
    ({ drift }) => drift,
  );
}

/** Canadian panels give the serving as "Per 1 cup (250 mL)". */
export function servingAfterPer(sheet: Sheet, column: Column): Cell | undefined {
  const opening = sheet.words.filter(({ letters }) => /^(per|pour|par)$/.test(letters));
  return sizeMarks(sheet, column).find(({ line }) => opening.some((words) => words.line === line));
}

export function offColumn(mark: Span, column: Column): number {
  return Math.abs(mark.x - column.x) / mark.height;
}

/** The mark that stands most squarely over this column, and over no other. */
export function markOver<Mark extends Span>(
  marks: readonly Mark[],
  column: Column,
  columns: readonly Column[],
): Mark | undefined {
  const over = marks.filter(
    (mark) => gapBetween(mark, column) < MOST_ASIDE && least(columns, (other) => offColumn(mark, other)) === column,
  );
  return least(over, (mark) => offColumn(mark, column));
}

export function isHeaded({ sheet, columns }: Table, column: Column, word: HeadingWord): boolean {
  return markOver(marksOf(sheet, word, column), column, columns) !== undefined;
}

export function isPrepared(table: Table, column: Column): boolean {
  return table.layout === 'down' && isHeaded(table, column, 'prepared') && !isHeaded(table, column, 'unprepared');
}
