// Chooses the column to report. No sum can show that the wrong one was taken, so any doubt means no answer.
import type { Unit } from '../quantity';
import { isInProportion } from './checks';
import type { Column } from './energy-columns';
import {
  hundredMarks,
  markOver,
  marksOf,
  offColumn,
  servingAfterPer,
  sizeMarks,
  statedServing,
  unitOf,
} from './headings';
import { cellsOf, type Rows, widthOf } from './nutrient-rows';
import { type Cell, least, rowsApart, type Sheet } from './sheet';
import type { Span } from './tokens';
import type { HeadingWord } from './vocabulary';

export interface Table {
  readonly sheet: Sheet;
  readonly columns: readonly Column[];
  readonly rows: Rows;
}

export interface Choice {
  readonly column: Column;
  readonly basis: 'per100' | 'perServing';
  readonly unit: Unit | undefined;
  readonly servingSize: Cell | undefined;
  /** The other column, when the serving size shows that the two are in proportion. */
  readonly twin?: Column;
}

export function isHeaded({ sheet, columns }: Table, column: Column, word: HeadingWord): boolean {
  return markOver(marksOf(sheet, word, column), column, columns) !== undefined;
}

export function isPrepared(table: Table, column: Column): boolean {
  return isHeaded(table, column, 'prepared') && !isHeaded(table, column, 'unprepared');
}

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
  const isFirst = cellsOf(table.rows, column, table.columns).fat === table.rows.fat[0];
  return isFirst && isHeaded(table, column, 'serving') && !isHeaded(table, column, 'pack') ? column : undefined;
}

export function panelChoices(table: Table): Choice[] {
  const column = table.columns.length > 1 ? servingAmong(table) : loneServing(table, table.columns[0]!);
  const servingSize =
    statedServing(table.sheet) ??
    (table.columns.length === 1 ? servingAfterPer(table.sheet, table.columns[0]!) : undefined);
  if (!column || markOver(hundredMarks(table.sheet, column), column, table.columns)) return [];
  return [{ column, basis: 'perServing', unit: servingSize && unitOf(servingSize), servingSize }];
}

/** A pair of columns in the proportion of a printed size to 100 needs no heading. */
function twinsIn({ sheet, columns }: Table): { hundred: Column; serving: Column; size: Cell } | undefined {
  const stated = statedServing(sheet);
  const pairs = columns.flatMap((hundred) =>
    [...(stated ? [stated] : []), ...sizeMarks(sheet, hundred)].flatMap((size) =>
      columns.map((serving) => ({ hundred, serving, size })),
    ),
  );
  return pairs.find(
    ({ hundred, serving, size }) =>
      hundred !== serving &&
      Math.abs(size.value - 100) > 5 &&
      hundred.energies.some(
        (one) => one.inKcal > 0 && serving.energies.some((other) => areTwins(one, other, size.value / 100)),
      ),
  );
}

export function areTwins(one: Column['energies'][number], other: Column['energies'][number], ratio: number): boolean {
  return (['kJ', 'kcal'] as const).some(
    (unit) => one[unit] && other[unit] && isInProportion(one[unit].value, other[unit].value, ratio),
  );
}

/** A heading beside a column may be that of another, whose energy was not read. */
function isOverUnreadColumn(mark: Span, column: Column, { sheet, rows, columns }: Table): boolean {
  const overlap = (one: Span, other: Span): boolean => one.left < other.right && other.left < one.right;
  const besideEnergy = sheet.cells.filter(
    (cell) => cell.y > mark.y && cell.line !== mark.line && rowsApart(cell, column) < 1.6,
  );
  const strays = [...besideEnergy, ...Object.values(rows).flat()].filter(
    (cell) => cell.line !== cell.name?.line && !columns.some((known) => overlap(cell, known)),
  );
  return !overlap(mark, column) && strays.some((cell) => overlap(mark, cell));
}

/** Best first: per 100, and then per serving. */
export function tableChoices(table: Table): Choice[] {
  const { sheet, columns, rows } = table;
  const twins = twinsIn(table);
  const stated = statedServing(sheet);
  const isOnlyColumn = columns.length === 1 && widthOf(rows) < 2;

  function choiceFor(column: Column): Choice[] {
    const hundreds = hundredMarks(sheet, column);
    const own = hundreds.filter((mark) => !isOverUnreadColumn(mark, column, table));
    const sizes = sizeMarks(sheet, column).filter((cell) => cell !== stated);
    const servings = [...marksOf(sheet, 'serving', column), ...marksOf(sheet, 'piece', column)];
    const rival = markOver([...servings, ...sizes, ...marksOf(sheet, 'pack', column)], column, columns);
    const hundred = markOver(own, column, columns) ?? (isOnlyColumn && servings.length === 0 ? own[0] : undefined);
    const isCloser = (mark: Span, other: Span | undefined): boolean =>
      !other || offColumn(mark, column) + 1 < offColumn(other, column);
    if (column === twins?.hundred) {
      if (!hundred && hundreds.length > 0 && rival) return [];
      return [
        {
          column,
          basis: 'per100',
          unit: (hundred && unitOf(hundred)) ?? unitOf(twins.size),
          servingSize: twins.size,
          twin: twins.serving,
        },
      ];
    }
    if (
      column !== twins?.serving &&
      hundred &&
      (isCloser(hundred, rival) || (isOnlyColumn && servings.length === 0 && sizes.length === 0))
    ) {
      return [{ column, basis: 'per100', unit: unitOf(hundred), servingSize: isOnlyColumn ? stated : undefined }];
    }
    const serving =
      markOver(servings, column, columns) ?? (isOnlyColumn && hundreds.length === 0 ? servings[0] : undefined);
    // With a serving of 100 g, both bases are the same.
    if (isOnlyColumn && stated?.value === 100 && !rival && sizes.length === 0)
      return [{ column, basis: 'per100', unit: unitOf(stated), servingSize: stated }];
    if (!serving || hundred) return [];
    const servingSize = markOver(sizes, column, columns) ?? stated;
    return [{ column, basis: 'perServing', unit: servingSize && unitOf(servingSize), servingSize }];
  }

  const rank = ({ basis, column }: Choice): number =>
    (basis === 'per100' ? 0 : 1) + (isPrepared(table, column) ? 2 : 0);
  return columns.flatMap(choiceFor).sort((one, other) => rank(one) - rank(other));
}
