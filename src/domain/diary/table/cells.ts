// Picks the cells that matter out of a row, and reads their numbers.
import { energyFrom } from '../../energy';
import { isAbout } from '../../quantity';
import { parseNumber } from '../../typed-text';
import type { Columns } from './columns';
import { shiftedBy } from './days';

/** A row of the file, and the line on which it begins. */
export interface Row {
  readonly line: number;
  /** Missing when a quotation mark is out of place. */
  readonly cells?: readonly string[];
}

/** Trimmed. An empty cell is undefined, and a column that the table lacks has no key. */
export type Cells = { readonly [Name in keyof Columns]?: string };

export interface TableRow {
  readonly line: number;
  readonly cells: Cells;
  /** The spaces before the text in the day's column. */
  readonly indent: number;
}

export type DecimalMark = '.' | ',';

/** An export has two decimals. */
const EXPORT_ROUNDING = 0.005;

export function hasText(cells: readonly string[]): boolean {
  return cells.some((cell) => cell.trim() !== '');
}

export function tableRow(line: number, row: readonly string[], columns: Columns): TableRow {
  const cells: { -readonly [Name in keyof Cells]: string } = {};
  for (const [name, place] of Object.entries(columns)) {
    if (place !== undefined) cells[name as keyof Cells] = row[place]?.trim() || undefined;
  }
  if (cells.day && cells.offset) cells.day = shiftedBy(cells.offset, cells.day);
  return { line, cells, indent: Math.max(0, row[columns.day ?? -1]?.search(/\S/) ?? 0) };
}

export function hasEnergy({ kcal, kJ }: Cells): boolean {
  const cell = kcal ?? kJ;
  return cell !== undefined && !/\d\s*(g|ml)$/i.test(cell);
}

/** The mark in a number that cannot be a grouped thousand, if the row has one. It settles "1.250" for the whole file. */
export function decimalMarkIn({ kcal, kJ, amount, fat, carbohydrate, protein }: Cells): DecimalMark | undefined {
  const decimals = /([.,])(?:\d{1,2}|\d{4,})(?![\d.,])|^(?:0|\d{3,})([.,])\d{3}(?![\d.,])/;
  const match = [kcal, kJ, amount, fat, carbohydrate, protein].map((cell = '') => decimals.exec(cell)).find(Boolean);
  // Nobody eats 94,640 kcal.
  return (match?.[1] ?? match?.[2] ?? /^\d\d([.,])\d{3}$/.exec(kcal ?? '')?.[1]) as DecimalMark | undefined;
}

export function numberIn(cell: string | undefined, decimalMark?: DecimalMark): number | undefined {
  const digits = cell?.replace(/^[~≈]|(?<!\s)\s*(k?cals?|calories|ккал|kj|g|ml)$/gi, '') ?? '';
  // A spreadsheet's scientific format.
  if (/^\d([.,]\d+)?e[+-]\d\d$/i.test(digits)) return Number(digits.replace(',', '.'));
  const parsed = parseNumber(digits);
  if (parsed.ok || parsed.problem !== 'ambiguous') return parsed.ok ? parsed.value : undefined;
  return Number(digits.replace(/[.,]/, (mark) => (mark === decimalMark ? '.' : '')));
}

/** "418/100" is kJ and kcal, in either order. */
function energyOfPair(cell: string, decimalMark?: DecimalMark): number | undefined {
  const figures = cell.split('/').map((part) => numberIn(part.trim(), decimalMark) ?? Number.NaN);
  const kcal = Math.min(...figures);
  return isAbout(energyFrom(Math.max(...figures), 'kJ'), kcal) ? kcal : undefined;
}

function writtenEnergy({ kcal, kJ, unit }: Cells, decimalMark?: DecimalMark): number | undefined {
  if (kcal?.includes('/')) return energyOfPair(kcal, decimalMark);
  const [first, second] = [kcal, kJ].map((cell) => numberIn(cell, decimalMark));
  const fromKilojoules = second && energyFrom(second, 'kJ');
  if (first === undefined) return kcal === undefined ? fromKilojoules : undefined;
  if (/kj$/i.test(kcal ?? '') || /^kj$/i.test(unit ?? '')) return energyFrom(first, 'kJ');
  // Only an energy that rounds to both figures exports as it came.
  const slack = energyFrom(EXPORT_ROUNDING, 'kJ');
  const low = Math.max(first - EXPORT_ROUNDING, (fromKilojoules ?? first) - slack, 0);
  const high = Math.min(first + EXPORT_ROUNDING, (fromKilojoules ?? first) + slack);
  return low > high || (low <= first && first <= high) ? first : (low + high) / 2;
}

export function energyOf(cells: Cells, decimalMark?: DecimalMark): number | undefined {
  const written = hasEnergy(cells) ? writtenEnergy(cells, decimalMark) : undefined;
  if (written === undefined || !('servings' in cells || 'weight' in cells)) return written;
  const amount = numberIn(cells.servings ?? cells.weight, decimalMark);
  return amount && (written * amount) / ('weight' in cells ? 100 : 1);
}
