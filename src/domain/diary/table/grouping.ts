// Undoes the grouping of a table that is laid out for people: a day written once, and sums among the foods.
import { isAbout } from '../../quantity';
import { type Cells, type DecimalMark, energyOf, hasEnergy, type TableRow } from './cells';
import { isDate } from './days';
import { isMeal, isSummary, mentionsSum } from './left-out';

export interface UngroupedRow extends TableRow {
  /** It adds up other rows. */
  readonly isSum?: boolean;
}

/** A sum of rounded figures is a little off. */
const SUM_TOLERANCE = 0.02;

function isSumOf(parts: number | undefined, cells: Cells, decimalMark?: DecimalMark): boolean {
  return Boolean(parts) && isAbout(parts ?? 0, energyOf(cells, decimalMark) ?? 0, SUM_TOLERANCE);
}

/** A row with a name and no day is of the day above it. A row with a day and little else is only a heading. */
function withDaysFilled(rows: readonly TableRow[]): (TableRow & { groups: string[] })[] {
  let above: Cells = {};
  return rows.flatMap((row) => {
    const { cells } = row;
    const isOwnDay = cells.day !== undefined && cells.day !== above.day && !isSummary(cells.day);
    above = isOwnDay ? cells : { day: above.day, meal: cells.meal ?? above.meal };
    const name = 'name' in cells ? cells.name : cells.meal;
    const hasNames = 'name' in cells || 'meal' in cells;
    if (hasNames && !name && !hasEnergy(cells) && (!cells.day || isDate(cells.day))) return [];
    const day = cells.day ?? ((name ?? cells.meal) && above.day);
    return { ...row, cells: { ...cells, day }, groups: [`${above.day}\n${above.meal}`, `${above.day}`, ''] };
  });
}

function namesNoFood(cells: Cells): boolean {
  if (!('name' in cells || 'meal' in cells)) return false;
  const name = 'name' in cells ? cells.name : cells.meal;
  return !name || (!cells.amount && mentionsSum(name));
}

/** A row that names no food, and has the energy of the foods in its meal, its day or the whole file, is their sum. */
export function ungroupedList(rows: readonly TableRow[], decimalMark?: DecimalMark): UngroupedRow[] {
  const filled = withDaysFilled(rows);
  const maybeSums = new Set(filled.filter(({ cells }) => namesNoFood(cells)));
  if (maybeSums.size === 0) return filled;
  const sums = new Map<string, number>();
  for (const { cells, groups } of filled.filter((row) => !maybeSums.has(row) && !isSummary(row.cells.name))) {
    for (const group of groups) sums.set(group, (sums.get(group) ?? 0) + (energyOf(cells, decimalMark) ?? 0));
  }
  return filled.map((row) => ({
    ...row,
    isSum: maybeSums.has(row) && row.groups.some((group) => isSumOf(sums.get(group), row.cells, decimalMark)),
  }));
}

/** A day is at depth 0. Where a spreadsheet has dropped the indents, a meal is still known by its name. */
function depthsOf(rows: readonly TableRow[]): number[] {
  const margin = rows[0]?.indent ?? 0;
  const isIndented = rows.some(({ indent }) => indent > margin);
  return rows.map(({ cells: { day = '' }, indent }) => {
    if (isIndented) return Math.max(0, indent - margin);
    if (isDate(day) || isSummary(day)) return 0;
    return isMeal(day) ? 1 : 2;
  });
}

/** One column holds a day, under it its meals, under those their foods, and under each food its amount. */
export function ungroupedOutline(rows: readonly TableRow[]): UngroupedRow[] {
  const depths = depthsOf(rows);
  let day: string | undefined;
  return rows.flatMap((row, place): UngroupedRow[] => {
    const { name, ...cells } = row.cells;
    const [depth = 0, nextDepth = 0] = depths.slice(place, place + 2);
    const next = rows[place + 1]?.cells;
    if (depth === 0) day = cells.day;
    if (!hasEnergy(cells)) {
      const isAmount = depth > (depths[place - 1] ?? 0) || /^[\d¼-¾]/.test(name ?? '');
      if (depth <= 1 || (isAmount && depth > 1 && !(depths[place - 1] === 1 && nextDepth > depth))) return [];
    }
    const hasParts = nextDepth > depth && next && (depth === 0 || isMeal(name) || hasEnergy(next));
    if (hasParts) return [{ ...row, isSum: true }];
    // "2 x 1 oz, 56 g" ends in the whole amount.
    const amount = next && !hasEnergy(next) && nextDepth >= depth ? next.name?.split(', ').at(-1) : undefined;
    return [{ ...row, cells: { ...cells, day, amount, ...(depth > 0 && { name }) } }];
  });
}

/** True when the rows under a date are its parts: they are indented, or they add up to it. */
export function isOutline(rows: readonly TableRow[]): boolean {
  const depths = depthsOf(rows);
  const start = depths.findIndex((depth, place) => depth === 0 && (depths[place + 1] ?? 0) > 0);
  const end = depths.indexOf(0, start + 1);
  const [parent, ...under] = rows.slice(start, end < 0 ? undefined : end);
  const parts = under.filter(({ cells }) => cells.day && hasEnergy(cells) && !isDate(cells.day));
  if (start < 0 || !parent || parts.length === 0 || !isDate(parent.cells.day ?? '')) return false;
  if (!hasEnergy(parent.cells) || parts.every(({ indent }) => indent > parent.indent)) return true;
  const meals = parts.filter(({ cells }) => isMeal(cells.day));
  const sum = (meals.length > 0 ? meals : parts).reduce((all, { cells }) => all + (energyOf(cells) ?? 0), 0);
  return isSumOf(sum, parent.cells);
}
