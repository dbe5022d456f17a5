// A table has a column for 100 g, and perhaps one for a portion. Each needs a heading, or the two their proportion.
import type { Column } from '../layout/energy-columns';
import { widthOf } from '../layout/nutrient-rows';
import { type Cell, followsPer } from '../layout/sheet';
import { cellsIn, type Table } from '../layout/tables';
import { gapBetween, rowsApart, type Span } from '../text/spans';
import type { Choice } from './choice';
import {
  hundredAfter,
  hundredMarks,
  isHeaded,
  isPrepared,
  markOver,
  marksOf,
  offColumn,
  portionMarks,
  sizeMarks,
  statedServing,
  unitOf,
} from './headings';
import { type Twins, twinsIn } from './twins';

/** In line heights. Further up, the word "portion" belongs to other text. */
const MOST_ROWS_TO_PORTION = 5;
const ROWS_IN_TABLE = 9;
/** In line heights. Any closer, and the two could be headings side by side. */
const LEAST_ROWS_TO_TITLE = 0.7;

function isOnlyColumn({ columns, rows }: Table): boolean {
  return columns.length === 1 && widthOf(rows) < 2;
}

/** A heading beside a column may be that of another, whose energy was not read. */
function isOverUnreadColumn(mark: Span, column: Column, { sheet, rows, columns }: Table): boolean {
  const overlap = (one: Span, other: Span): boolean => gapBetween(one, other) < 0;
  const besideEnergy = sheet.cells.filter(
    (cell) => cell.y > mark.y && cell.line !== mark.line && rowsApart(cell, column) < 1.6,
  );
  const isInMarksColumn = (cell: Cell): boolean =>
    overlap(mark, cell) && !columns.some((known) => overlap(cell, known));
  const named = [...besideEnergy, ...Object.values(rows).flat()].filter((cell) => cell.line !== cell.name?.line);
  // Their names may not have been made out.
  const below = sheet.cells.filter(
    (cell) => !cell.after && cell.unit !== '%' && cell.y > column.y && rowsApart(cell, column) < ROWS_IN_TABLE,
  );
  if (mark.line === column.line) return false;
  return !overlap(mark, column) && (named.some(isInMarksColumn) || below.filter(isInMarksColumn).length > 2);
}

/** A title covers the table only if enough was read to show that there is no other column. */
function isTitle(mark: Cell, table: Table, column: Column): boolean {
  const { fat, carbohydrate, protein, sugars } = cellsIn(table, column);
  const isWithNames = (mark.after ?? mark).left < (column.name?.right ?? Number.NEGATIVE_INFINITY);
  return isWithNames || mark.line === column.line || [fat, carbohydrate, protein, sugars].filter(Boolean).length >= 2;
}

/** "Energy per portion" is not for what stands over its column. */
function isRowFor({ sheet, columns }: Table, column: Column, word: 'pack' | 'serving'): boolean {
  const marks = marksOf(sheet, word, column);
  return columns.length === 1 && marks.some((mark) => mark.line === column.name?.line && mark.x > column.name.left);
}

/** The lowest "per 100 g" over the column or its names ends what was said above it, such as "8 portions of 25 g". */
function sinceLastHundred<Mark extends Span>(
  marks: readonly Mark[],
  hundreds: readonly Cell[],
  column: Column,
): Mark[] {
  const titles = hundreds.filter((mark) => followsPer(mark) && mark.after!.left < column.right);
  return marks.filter(
    (mark) => !titles.some((title) => title.y > mark.y && rowsApart(title, mark) > LEAST_ROWS_TO_TITLE),
  );
}

function hundredHeading(table: Table, column: Column): Cell | undefined {
  const { sheet, columns } = table;
  if (isRowFor(table, column, 'pack') || isRowFor(table, column, 'serving')) return undefined;
  const hundreds = hundredMarks(sheet, column).filter((mark) => !isOverUnreadColumn(mark, column, table));
  const stated = statedServing(sheet);
  const inForce = <Mark extends Span>(marks: Mark[]): Mark[] =>
    isOnlyColumn(table) ? sinceLastHundred(marks, hundreds, column) : marks;
  const portions = inForce(portionMarks(sheet, column));
  const sizes = inForce(sizeMarks(sheet, column)).filter((cell) => cell !== stated);
  const rival = markOver([...portions, ...sizes, ...inForce(marksOf(sheet, 'pack', column))], column, columns);
  const over = markOver(hundreds, column, columns);
  if (over && (!rival || offColumn(over, column) + 1 < offColumn(rival, column))) return over;
  if (!isOnlyColumn(table) || portions.length > 0 || (rival && sizes.length > 0)) return undefined;
  // With a serving of 100 g, both bases are the same.
  const serving = stated?.value === 100 && !rival ? stated : undefined;
  return hundreds.find((mark) => isTitle(mark, table, column)) ?? hundredAfter(sheet, column) ?? serving;
}

function isHeadedAsPortion(table: Table, column: Column): boolean {
  const { sheet, columns } = table;
  const hundreds = hundredMarks(sheet, column);
  const isNear = (mark: Span): boolean => rowsApart(mark, column) < MOST_ROWS_TO_PORTION;
  const canHead = (mark: Span): boolean => isNear(mark) && !isOverUnreadColumn(mark, column, table);
  const over = markOver(portionMarks(sheet, column).filter(canHead), column, columns);
  if (!isOnlyColumn(table)) return over !== undefined && !markOver(hundreds, column, columns);
  // The law has a lone column be for 100 g, so it takes more than the word "portion" to show otherwise.
  const heading =
    marksOf(sheet, 'perServing', column).findLast(canHead) ?? (sizesOf(table, column).length > 0 ? over : undefined);
  if (!heading || hundreds.length > 0) return false;
  // Such as a "per 100 g" with a digit misread.
  return !sheet.cells.some(
    (cell) => followsPer(cell) && cell.line !== heading.line && isNear(cell) && cell.y < column.y,
  );
}

/** The sizes that could be a column's: the stated serving, and any in its heading. */
function sizesOf({ sheet, columns }: Table, column: Column): Cell[] {
  const over = sizeMarks(sheet, column).filter((size) => markOver([size], column, columns));
  return [...over, statedServing(sheet) ?? []].flat();
}

function unopposedTwins(table: Table): Twins | undefined {
  const { sheet, columns } = table;
  const twins = twinsIn(table, (column) => sizesOf(table, column));
  if (!twins || hundredHeading(table, twins.hundred)) return twins;
  const isPortion = markOver(portionMarks(sheet, twins.hundred), twins.hundred, columns);
  const isHundred = markOver(hundredMarks(sheet, twins.serving), twins.serving, columns);
  return isHundred || (isPortion && hundredMarks(sheet, twins.hundred).length > 0) ? undefined : twins;
}

/** The column that is headed as a portion of a known size, of the same food. */
function portionBeside(table: Table, column: Column): Pick<Choice, 'twin' | 'servingSize'> {
  const twin = table.columns.find(
    (other) => other !== column && isHeadedAsPortion(table, other) && !isHeaded(table, other, 'prepared'),
  );
  return twin ? { twin, servingSize: sizesOf(table, twin)[0] } : {};
}

export function tableChoices(table: Table): Choice[] {
  const twins = unopposedTwins(table);

  function choicesFor(column: Column): Choice[] {
    const prepared = isPrepared(table, column);
    const hundred = hundredHeading(table, column);
    const unit = hundred && unitOf(hundred);
    if (column === twins?.hundred) {
      const { size, serving } = twins;
      return [{ column, basis: 'per100', unit: unit ?? unitOf(size), prepared, servingSize: size, twin: serving }];
    }
    if (hundred && column !== twins?.serving) {
      return [{ column, basis: 'per100', unit, prepared, ...portionBeside(table, column) }];
    }
    if (!isHeadedAsPortion(table, column)) return [];
    const [servingSize] = sizesOf(table, column);
    const ofServing = servingSize && unitOf(servingSize);
    return [{ column, basis: 'perServing', unit: ofServing, prepared, servingSize, mustAddUp: true }];
  }

  const all = table.columns.flatMap(choicesFor);
  const asSold = all.some(({ prepared }) => !prepared) ? all.filter(({ prepared }) => !prepared) : all;
  const best = (['per100', 'perServing'] as const).flatMap((basis) => asSold.find((one) => one.basis === basis) ?? []);
  const [column, another] = table.columns as [Column, Column?];
  if (best.length > 0 || another || isRowFor(table, column, 'pack')) return best;
  return [{ column, prepared: isPrepared(table, column) }];
}
