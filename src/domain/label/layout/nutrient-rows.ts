// Picks a column's figure out of each nutrient's row.

import { least, rowsApart } from '../text/spans';
import type { Column } from './energy-columns';
import { type Cell, followsPer, type Sheet } from './sheet';

const ROW_TOPICS = ['fat', 'carbohydrate', 'sugars', 'fibre', 'polyols', 'protein'] as const;
export type RowTopic = (typeof ROW_TOPICS)[number];
export type Rows = Readonly<Record<RowTopic, readonly Cell[]>>;
export type ColumnCells = Partial<Readonly<Record<RowTopic, Cell>>>;

/** In line heights. */
const MOST_OFF_COLUMN = 3;

function rowOf(named: readonly Cell[], energy: Column): Cell[] {
  // A nutrient is also named in footnotes and ingredients, which stand further off, or above.
  const remoteness = (cell: Cell): number =>
    (Math.abs(cell.y - energy.y) * (cell.y < energy.y ? 3 : 1) + Math.abs(cell.x - energy.x) / 5) / cell.height +
    6 * cell.drift;
  const first = least(named, remoteness);
  const row = named.filter((cell) => rowsApart(cell, first!) < 0.55 && cell.name === first!.name);
  return row.sort((one, other) => one.x - other.x);
}

function rowsOf({ cells }: Sheet, pick: (named: readonly Cell[]) => Cell[]): Rows {
  const inGrams = cells.filter((cell) => (cell.unit ?? 'g') === 'g' && !followsPer(cell));
  const entries = ROW_TOPICS.map((topic) => [topic, pick(inGrams.filter(({ name }) => name?.topic === topic))]);
  return Object.fromEntries(entries) as Rows;
}

export function rowsUnder(sheet: Sheet, energy: Column): Rows {
  return rowsOf(sheet, (named) =>
    rowOf(
      named.filter(({ isUnderName }) => !isUnderName),
      energy,
    ),
  );
}

/** Where the nutrients run across: for each, its one figure that is level with the energy. */
export function rowsBeside(sheet: Sheet, energy: Column): Rows {
  const offRow = (cell: Cell): number => Math.abs(cell.y - (energy.y + energy.bottom) / 2) / cell.height;
  return rowsOf(sheet, (named) =>
    [
      least(
        named.filter((cell) => cell.isUnderName && offRow(cell) < 0.9),
        offRow,
      ) ?? [],
    ].flat(),
  );
}

function cellIn(row: readonly Cell[], column: Column, columns: readonly Column[], width: number): Cell | undefined {
  const inGrams = row.filter(({ unit }) => unit);
  const whole = [inGrams, row].find(({ length }) => length === columns.length);
  if (whole && width <= columns.length) return whole[columns.indexOf(column)];
  // "Total Fat 7g" stands by its name, wherever the first column is.
  if (row[0]?.line === row[0]?.name?.line && inGrams.length <= 1 && column === columns[0]) return row[0];
  const cell = least(row, ({ x }) => Math.abs(x - column.x));
  const isUnder = cell && Math.abs(cell.x - column.x) < MOST_OFF_COLUMN * Math.max(cell.height, column.height);
  return isUnder && least(columns, ({ x }) => Math.abs(x - cell.x)) === column ? cell : undefined;
}

export function cellsOf(rows: Rows, column: Column, columns: readonly Column[]): ColumnCells {
  const width = widthOf(rows);
  return Object.fromEntries(ROW_TOPICS.map((topic) => [topic, cellIn(rows[topic], column, columns, width)]));
}

/** How many columns of grams the table has, whether or not their energy was read. */
export function widthOf({ fat, carbohydrate, protein, sugars }: Rows): number {
  const counts = [fat, carbohydrate, protein, sugars].map((row) => {
    const inGrams = row.filter(({ unit, digits }) => unit || /9$|\./.test(digits));
    return (row.some(({ unit }) => unit) ? inGrams : row).length;
  });
  // The second largest, so that one stray number does not count.
  return counts.sort((a, b) => b - a)[1]!;
}
