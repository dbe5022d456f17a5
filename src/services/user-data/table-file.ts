// Reads a CSV file into dated helpings, with the reason for each row that it cannot take.

import { type DayOrder, orderOf, type Readings, readingsOf } from '../../domain/diary/table/days';
import {
  type Cells,
  cellsOf,
  type DatedHelping,
  type DecimalMark,
  decimalMarkIn,
  helpingIn,
  type RefusedRow,
} from '../../domain/diary/table/rows';
import { failure, type Result, success } from '../../domain/result';
import { type BackupProblem, MAX_TABLE_ROWS } from '../../ports/services/user-data';
import { headerIn, rowsIn } from './csv-rows';
import { eachOf, type Pause } from './long-job';

export interface Table {
  readonly rows: number;
  readonly headings: readonly string[];
  readonly helpings: readonly DatedHelping[];
  readonly refused: readonly RefusedRow[];
  readonly doubtfulDate?: string;
}

function hasTooManyLines(text: string): boolean {
  const lineStarts = /\n[^\n]/g;
  let lines = 0;
  while (lines <= MAX_TABLE_ROWS && lineStarts.test(text)) lines++;
  return lines > MAX_TABLE_ROWS;
}

export async function readTable(
  written: string,
  askedOrder: DayOrder | undefined,
  pause: Pause,
): Promise<Result<Table, BackupProblem>> {
  const text = written.replace(/\r+\n|\r/g, '\n');
  if (hasTooManyLines(text)) return failure({ kind: 'too-many-rows' });
  const header = headerIn(text);
  if (!header.ok) return failure({ kind: 'no-columns', missing: header.problem });
  const { columns, headings, delimiter, line: headerLine } = header.value;

  // How dates and numbers are written is known only once the whole file has been seen.
  const rows: { line: number; cells: Cells }[] = [];
  const refused: RefusedRow[] = [];
  const dates = new Map<string, Readings>();
  let decimalMark: DecimalMark | undefined;
  const hasText = (cells: readonly string[]): boolean => cells.some((cell) => cell.trim() !== '');
  for (const [part, share] of rowsIn(text, delimiter)) {
    for (const { line, cells: row } of part) {
      if (line <= headerLine || (row && !hasText(row))) continue;
      if (!row || hasText(row.slice(headings.length))) {
        refused.push({ line, reason: row ? 'extra-cells' : 'quotes' });
        continue;
      }
      const cells = cellsOf(row, columns);
      const { day = '' } = cells;
      rows.push({ line, cells });
      if (!dates.has(day)) dates.set(day, readingsOf(day));
      decimalMark ??= decimalMarkIn(cells);
    }
    if (!(await pause(0.4 * share))) return failure({ kind: 'cancelled' });
  }

  const used = [columns.day, columns.name ?? columns.meal, columns.kcal ?? columns.kJ];
  const outline = {
    rows: rows.length + refused.length,
    headings: used.map((place = -1) => headings[place]?.trim() ?? ''),
  };
  const found = orderOf(dates);
  const doubtfulDate = typeof found === 'object' ? found.doubtful : undefined;
  const order = typeof found === 'object' ? askedOrder : found;
  if (!order) return success({ ...outline, helpings: [], refused: [], doubtfulDate });

  const helpings: DatedHelping[] = [];
  await eachOf(
    rows,
    (share) => pause(0.4 + 0.4 * share),
    ({ line, cells }) => {
      const read = helpingIn(cells, dates.get(cells.day ?? '')?.[order], decimalMark);
      if (read.ok) helpings.push(read.value);
      else refused.push({ line, ...read.problem });
    },
  );
  return success({ ...outline, helpings, refused: refused.sort((one, other) => one.line - other.line), doubtfulDate });
}
