// Picks a column's figure out of each nutrient's row.
import type { Column } from './energy-columns';
import { type Cell, followsPer, least, rowsApart, type Sheet } from './sheet';
import type { Topic } from './vocabulary';

const ROW_TOPICS = ['fat', 'carbohydrate', 'sugars', 'fibre', 'polyols', 'protein'] as const;
export type RowTopic = (typeof ROW_TOPICS)[number];
export type Rows = Readonly<Record<RowTopic, readonly Cell[]>>;
export type ColumnCells = Partial<Readonly<Record<RowTopic, Cell>>>;

/** In line heights. */
const MOST_OFF_COLUMN = 3;

function rowOf(topic: Topic, { cells }: Sheet, energy: Column): Cell[] {
  const named = cells.filter((cell) => cell.name?.topic === topic && (cell.unit ?? 'g') === 'g' && !followsPer(cell));
  // A nutrient is also named in footnotes and ingredients, which stand further off, or above.
  const remoteness = (cell: Cell): number =>
    (Math.abs(cell.y - energy.y) * (cell.y < energy.y ? 3 : 1) + Math.abs(cell.x - energy.x) / 5) / cell.height +
    6 * cell.drift;
  const first = least(named, remoteness);
  const row = named.filter((cell) => rowsApart(cell, first!) < 0.55 && cell.name === first!.name);
  return row.sort((one, other) => one.x - other.x);
}

export function rowsUnder(sheet: Sheet, energy: Column): Rows {
  return Object.fromEntries(ROW_TOPICS.map((topic) => [topic, rowOf(topic, sheet, energy)])) as Record<
    RowTopic,
    Cell[]
  >;
}

function cellIn(row: readonly Cell[], column: Column, columns: readonly Column[]): Cell | undefined {
  const inGrams = row.filter(({ unit }) => unit);
  const whole = [inGrams, row].find(({ length }) => length === columns.length);
  if (whole) return whole[columns.indexOf(column)];
  // "Total Fat 7g" stands by its name, wherever the first column is.
  if (row[0]?.line === row[0]?.name?.line && inGrams.length <= 1 && column === columns[0]) return row[0];
  const cell = least(row, ({ x }) => Math.abs(x - column.x));
  const isUnder = cell && Math.abs(cell.x - column.x) < MOST_OFF_COLUMN * Math.max(cell.height, column.height);
  return isUnder && least(columns, ({ x }) => Math.abs(x - cell.x)) === column ? cell : undefined;
}

export function cellsOf(rows: Rows, column: Column, columns: readonly Column[]): ColumnCells {
  return Object.fromEntries(ROW_TOPICS.map((topic) => [topic, cellIn(rows[topic], column, columns)]));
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
