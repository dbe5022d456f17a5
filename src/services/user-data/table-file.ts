// Reads a CSV file into dated helpings, with the reason for each row that it does not take.
import type { Day } from '../../domain/day';
import {
  type DecimalMark,
  decimalMarkIn,
  energyOf,
  hasEnergy,
  hasText,
  type Row,
  type TableRow,
  tableRow,
} from '../../domain/diary/table/cells';
import { type Columns, choiceIn, missingFrom, withChoice, withMultiplier } from '../../domain/diary/table/columns';
import { isDate, orderOf, type Readings, readingsOf } from '../../domain/diary/table/days';
import { ungroupedList, ungroupedOutline } from '../../domain/diary/table/grouping';
import { isDaysTotal, type LeftOut, type LeftOutReason, reasonToLeaveOut } from '../../domain/diary/table/left-out';
import { type DatedHelping, helpingIn, type RefusedRow } from '../../domain/diary/table/rows';
import { withDayOfSection } from '../../domain/diary/table/sections';
import { type RowPlace, tableWalk } from '../../domain/diary/table/table-walk';
import type { Kilocalories } from '../../domain/energy';
import { failure, type Result, success } from '../../domain/result';
import {
  type BackupProblem,
  type ImportOptions,
  MAX_TABLE_ROWS,
  type TablePreview,
} from '../../ports/services/user-data';
import { rowsIn, type TableStart, tableStartOf, withPlainLineEnds } from './csv-rows';
import { eachOf, type Pause } from './long-job';

export interface Table extends Omit<TablePreview, 'days' | 'first'> {
  readonly helpings: readonly DatedHelping[];
}

/** What is not taken, noted as it is met. */
interface Omissions {
  readonly refused: RefusedRow[];
  readonly leftOut: Map<LeftOutReason, LeftOut & { lines: number[] }>;
}

function leaveOut({ leftOut }: Omissions, reason: LeftOutReason, line: number, energy: number = 0): void {
  const { lines = [], energy: before = 0 } = leftOut.get(reason) ?? {};
  lines.push(line);
  leftOut.set(reason, { reason, lines, energy: (before + energy) as Kilocalories });
}

function hasTooManyLines(text: string): boolean {
  const lineStarts = /\n[^\n]/g;
  let lines = 0;
  while (lines <= MAX_TABLE_ROWS && lineStarts.test(text)) lines++;
  return lines > MAX_TABLE_ROWS;
}

async function rowsOfTable(
  text: string,
  start: TableStart,
  columns: Columns,
  omissions: Omissions,
  pause: Pause,
): Promise<TableRow[]> {
  const placeOf = tableWalk(start, columns.day ?? 0);
  const withDay = start.hasDayTitles ? withDayOfSection() : undefined;
  const rows: TableRow[] = [];

  function take({ line, cells }: Row, place: RowPlace): void {
    if (place === 'header') {
      // A table's title stands right above its header.
      const above = rows.at(-1);
      if (above?.line === line - 1 && !hasEnergy(above.cells) && !isDate(above.cells.day ?? '')) rows.pop();
    } else if (place === 'exercise')
      leaveOut(omissions, place, line, energyOf(tableRow(line, cells ?? [], columns).cells));
    else if (place === 'other-table') leaveOut(omissions, place, line);
    else if (cells && !hasText(cells.slice(start.headings.length))) rows.push(tableRow(line, cells, columns));
    else omissions.refused.push({ line, reason: cells ? 'extra-cells' : 'quotes' });
  }

  for (const [part, share] of rowsIn(text, start.delimiter)) {
    for (const row of withDay ? part.map(withDay) : part) {
      const place = placeOf(row);
      if (place !== 'nothing') take(row, place);
    }
    if (!(await pause(0.3 * share))) break;
  }
  return rows;
}

/** The rows that each stand for something eaten. */
async function eatenRows(
  rows: readonly TableRow[],
  columns: Columns,
  decimalMark: DecimalMark | undefined,
  omissions: Omissions,
  pause: Pause,
): Promise<TableRow[]> {
  const eaten: TableRow[] = [];
  const others: [TableRow, LeftOutReason][] = [];
  await eachOf(
    columns.name === columns.day ? ungroupedOutline(rows) : ungroupedList(rows, decimalMark),
    (share) => pause(0.3 + 0.1 * share),
    (row) => {
      const reason = row.isSum ? 'total' : reasonToLeaveOut(row.cells);
      if (reason) others.push([row, reason]);
      else eaten.push(row);
    },
  );
  const hasOnlyTotals = eaten.length === 0;
  for (const [row, reason] of others) {
    if (hasOnlyTotals && reason === 'total' && isDaysTotal(row.cells)) eaten.push(row);
    else leaveOut(omissions, reason, row.line, energyOf(row.cells, decimalMark));
  }
  return eaten;
}

export async function readTable(
  written: string,
  choices: Pick<ImportOptions, 'columns' | 'dayOrder'>,
  dayAt: (time: number) => Day,
  pause: Pause,
): Promise<Result<Table, BackupProblem>> {
  const text = withPlainLineEnds(written);
  if (hasTooManyLines(text)) return failure({ kind: 'too-many-rows' });
  const start = tableStartOf(text);
  if (!start) return failure({ kind: 'no-columns', missing: missingFrom({}) });
  const picked = choices.columns ? withChoice(start.columns, choices.columns, start.headings) : start.columns;
  const columns = withMultiplier(picked, start.headings);
  const chosen = choiceIn(columns);
  const all = start.headings.map((heading, place) => ({
    heading: heading.trim(),
    example: start.examples[place] ?? '',
  }));
  const nothingTaken: Table = {
    ...{ rows: 0, helpings: [], refused: [] },
    headings: [chosen.day, chosen.name, chosen.energy].flatMap((place = -1) => all[place]?.heading ?? []),
    columns: { all, chosen, isGuessed: start.isGuessed, multipliedBy: columns.servings ?? columns.weight },
  };
  if (missingFrom(columns).length > 0) return success(nothingTaken);

  // How numbers and dates are written is known only once the whole file has been seen.
  const omissions: Omissions = { refused: [], leftOut: new Map() };
  const rows = await rowsOfTable(text, start, columns, omissions, pause);
  const decimalMark = decimalMarkIn(rows.find(({ cells }) => decimalMarkIn(cells))?.cells ?? {});
  const eaten = await eatenRows(rows, columns, decimalMark, omissions, pause);
  const dates = new Map<string, Readings>();
  await eachOf(
    // A row that is left out can still settle the order of day and month. In an outline, most rows hold no date.
    columns.name === columns.day ? eaten : rows,
    (share) => pause(0.4 + 0.1 * share),
    ({ cells: { day = '' } }) => dates.has(day) || dates.set(day, readingsOf(day, dayAt)),
  );
  const found = orderOf(dates);
  const doubtfulDate = typeof found === 'object' ? found.doubtful : undefined;
  const order = typeof found === 'object' ? choices.dayOrder : found;
  if (!order) return success({ ...nothingTaken, rows: rows.length, doubtfulDate });

  const helpings: DatedHelping[] = [];
  await eachOf(
    eaten,
    (share) => pause(0.5 + 0.3 * share),
    ({ line, cells }) => {
      const read = helpingIn(cells, dates.get(cells.day ?? '')?.[order], decimalMark);
      if (read.ok) helpings.push(read.value);
      else omissions.refused.push({ line, ...read.problem });
    },
  );
  const refused = omissions.refused.sort((one, other) => one.line - other.line);
  const leftOut = [...omissions.leftOut.values()];
  const count = leftOut.reduce((sum, { lines }) => sum + lines.length, helpings.length + refused.length);
  return success({ ...nothingTaken, rows: count, helpings, refused, leftOut, doubtfulDate });
}
