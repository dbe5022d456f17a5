// Groups a sheet's figures into tables. A column is the figures for one amount of the food, however they are set out.
import { gapBetween, least, rowsApart } from '../text/spans';
import { type Column, energyColumns } from './energy-columns';
import { type ColumnCells, cellsOf, type Rows, rowsBeside, rowsUnder } from './nutrient-rows';
import type { Sheet } from './sheet';

export interface Table {
  readonly sheet: Sheet;
  /** Which way the nutrients run. */
  readonly layout: 'down' | 'across' | 'running-text';
  readonly columns: readonly Column[];
  readonly rows: Rows;
}

/** In line heights. */
const MOST_APART = { rows: 1.6, inText: 3 };

export function cellsIn({ rows, columns }: Table, column: Column): ColumnCells {
  return cellsOf(rows, column, columns);
}

/** Energy figures side by side belong to one table. Where the nutrients run across, each row stands alone. */
export function tablesIn(sheet: Sheet): Table[] {
  const free = new Set(energyColumns(sheet));
  const tables: Table[] = [];
  for (const first of free) {
    if (first.isUnderName) {
      tables.push({ sheet, layout: 'across', columns: [first], rows: rowsBeside(sheet, first) });
      continue;
    }
    const isBeside = (column: Column): boolean =>
      !column.isUnderName && rowsApart(column, first) < MOST_APART.rows && gapBetween(column, first) > -1;
    const columns = [...free].filter((column) => column === first || isBeside(column));
    for (const column of columns) free.delete(column);
    tables.push({ sheet, layout: 'down', columns, rows: rowsUnder(sheet, first) });
  }
  return tables;
}

/** Running text can go through the nutrients again for a portion. Each time is a table, with its own part of the text. */
export function tablesInParagraph(whole: Sheet): Table[] {
  const groups: Column[][] = [];
  for (const column of energyColumns(whole)) {
    const group = groups.at(-1);
    if (group && gapBetween(column, group.at(-1)!) < MOST_APART.inText) group.push(column);
    else groups.push([column]);
  }
  const named = whole.cells.filter(({ name, value }) => name && value !== 100 && !name.topic?.startsWith('serving'));
  const starts = groups.map(([first], index) => {
    const before = least(
      named.filter(({ x }) => x < first!.left),
      ({ x }) => -x,
    );
    return index === 0 ? Number.NEGATIVE_INFINITY : Math.max(before?.right ?? 0, groups[index - 1]!.at(-1)!.right);
  });
  return groups.map((columns, index) => {
    const isInPart = ({ x }: { x: number }): boolean => x > starts[index]! && !(x > starts[index + 1]!);
    const sheet = { words: whole.words.filter(isInPart), cells: whole.cells.filter(isInPart) };
    return { sheet, layout: 'running-text', columns, rows: rowsUnder(sheet, columns[0]!) };
  });
}
