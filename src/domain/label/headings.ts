// Works out what each column is for: 100 g, a serving, or something else.
import type { Unit } from '../quantity';
import type { Column } from './energy-columns';
import { type Cell, followsPer, least, rowsApart, type Sheet } from './sheet';
import type { Span } from './tokens';
import { HEADING_WORDS, type HeadingWord } from './vocabulary';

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

/** Each place above the energy where the word is printed. */
export function marksOf(sheet: Sheet, word: HeadingWord, column: Column): Span[] {
  return sheet.words
    .filter((words) => words.topic !== 'serving-size' && words.topic !== 'servings' && isAbove(words, column))
    .flatMap((words) =>
      [...words.letters.matchAll(HEADING_WORDS[word])].map(({ index, 0: found }) => {
        const [left, right] = [words.xs[index]!, words.xs[index + found.length - 1]!];
        return { ...words, left, right, x: (left + right) / 2 };
      }),
    );
}

function isInServingSize({ name, drift }: Cell): boolean {
  return name?.topic === 'serving-size' && drift < 0.5;
}

function isPackWeight({ name, after }: Cell): boolean {
  return name?.topic === 'other' && name === after;
}

export function hundredMarks(sheet: Sheet, column: Column): Cell[] {
  const isHundred = (cell: Cell): boolean => {
    if (cell.unit) return cell.value === 100 && (cell.unit === 'g' || cell.unit === 'ml');
    return cell.value === 1009 || (cell.value === 100 && followsPer(cell));
  };
  return sheet.cells.filter(
    (cell) =>
      isHundred(cell) && isAbove(cell, column) && (followsPer(cell) || !(isInServingSize(cell) || isPackWeight(cell))),
  );
}

export function unitOf({ unit, value }: Cell): Unit | undefined {
  if (unit === 'g' || unit === 'ml') return unit;
  return value === 1009 ? 'g' : undefined;
}

/** Weights and volumes above the table, other than 100. */
export function sizeMarks(sheet: Sheet, column: Column): Cell[] {
  return sheet.cells.filter(
    (cell) =>
      (cell.unit === 'g' || cell.unit === 'ml') && cell.value !== 100 && cell.value > 0 && isAbove(cell, column),
  );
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
  const over = marks.filter((mark) => {
    const aside = (Math.max(mark.left, column.left) - Math.min(mark.right, column.right)) / mark.height;
    return aside < MOST_ASIDE && least(columns, (other) => offColumn(mark, other)) === column;
  });
  return least(over, (mark) => offColumn(mark, column));
}
