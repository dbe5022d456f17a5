// An American or Canadian panel is for a serving. What is left to find is which column that is.
import type { Column } from '../layout/energy-columns';
import { type Rows, widthOf } from '../layout/nutrient-rows';
import { cellsIn, type Table } from '../layout/tables';
import { least, rowsApart } from '../text/spans';
import type { Choice } from './choice';
import {
  hundredMarks,
  isHeaded,
  isPrepared,
  markOver,
  marksOf,
  servingAfterPer,
  statedServing,
  unitOf,
} from './headings';

/** Of two columns on an American panel, the one for the stated serving. */
function servingAmong(table: Table): Column | undefined {
  const { sheet, columns } = table;
  const [first, second] = columns as [Column, Column];
  const inHeadings = sheet.cells.filter(
    (cell) =>
      cell.y < first.y && rowsApart(cell, first) < 2.5 && !(cell.name?.topic === 'serving-size' && cell.drift < 0.5),
  );
  // "Serving size 3 sandwiches (78 g)" over the columns "Per 1 sandwich" and "Per 3 sandwiches".
  const stated = sheet.cells.filter(({ name, drift }) => name?.topic === 'serving-size' && drift < 0.5);
  const repeated = inHeadings.filter((cell) =>
    stated.some(({ value, unit }) => value === cell.value && unit === cell.unit),
  );
  const [isFirstRepeated, isSecondRepeated] = [first, second].map((column) => markOver(repeated, column, columns));
  if (isHeaded(table, first, 'pack')) return isHeaded(table, second, 'serving') ? second : undefined;
  if (isHeaded(table, second, 'pack') || isPrepared(table, second) || isHeaded(table, first, 'unprepared'))
    return first;
  if (!isFirstRepeated !== !isSecondRepeated) return isFirstRepeated ? first : second;
  const [isFirstServing, isSecondServing] = [first, second].map((column) => isHeaded(table, column, 'serving'));
  if (isFirstServing === isSecondServing) return undefined;
  return isFirstServing ? first : second;
}

/** "Per container" heads a column only under the serving size. Above it, it counts the servings. */
function isForWholePack({ sheet, columns }: Table, column: Column): boolean {
  const size = sheet.words.find(({ topic }) => topic === 'serving-size');
  const marks = marksOf(sheet, 'wholePack', column).filter(({ y }) => size && y > size.y);
  return markOver(marks, column, columns) !== undefined;
}

/** An American panel rounds to whole grams from 5 up. Elsewhere, one that looks the same may be for 100 g. */
function hasFineFigures({ fat, carbohydrate, protein }: Rows): boolean {
  return [...fat, ...carbohydrate, ...protein].some(({ value }) => value > 5 && value % 1 > 0);
}

/** Two percentages in a row show two columns, even where the grams are printed once. */
function isOverLaterPercentages({ sheet, rows }: Table, column: Column): boolean {
  return [rows.fat, rows.carbohydrate].some(([grams]) => {
    const percentages = sheet.cells.filter(
      (cell) => cell.unit === '%' && cell.name === grams?.name && cell.line !== grams?.line && cell.drift < 0.5,
    );
    const nearest = least(percentages, ({ x }) => Math.abs(x - column.x));
    return grams !== undefined && percentages.some(({ right }) => right < nearest!.left);
  });
}

function loneServing(table: Table, column: Column): Column | undefined {
  if (isForWholePack(table, column) || isOverLaterPercentages(table, column)) return undefined;
  if (hasFineFigures(table.rows) && marksOf(table.sheet, 'serving', column).length === 0) return undefined;
  if (widthOf(table.rows) < 2) return isPrepared(table, column) && isHeaded(table, column, 'pack') ? undefined : column;
  // There is another column, whose energy was not read.
  const isFirst = cellsIn(table, column).fat === table.rows.fat[0];
  return isFirst && isHeaded(table, column, 'serving') && !isHeaded(table, column, 'pack') ? column : undefined;
}

export function americanChoices(table: Table): Choice[] {
  const { sheet, columns } = table;
  const lone = columns.length === 1 ? columns[0] : undefined;
  const column = lone ? loneServing(table, lone) : servingAmong(table);
  if (!column) return lone && !isForWholePack(table, lone) ? [{ column: lone, prepared: isPrepared(table, lone) }] : [];
  if (markOver(hundredMarks(sheet, column), column, columns)) return [];
  const servingSize = statedServing(sheet) ?? (lone && servingAfterPer(sheet, lone));
  const unit = servingSize && unitOf(servingSize);
  return [{ column, basis: 'perServing', unit, prepared: isPrepared(table, column), servingSize }];
}
