// Turns the cells of one row into what was eaten.
import { toBarcode } from '../../barcode';
import type { Day } from '../../day';
import { energyFrom, type Kilocalories } from '../../energy';
import { largestAmount } from '../../portions/portion';
import { isAbout, typedQuantity } from '../../quantity';
import { MAX_NAME } from '../../records';
import { failure, type Result, success } from '../../result';
import { folded, parseNumber } from '../../typed-text';
import type { Helping } from '../diary-entry';
import type { Columns } from './columns';
import { NOTES, unguarded } from './diary-csv';

/** The cells of a row that matter, trimmed. */
export type Cells = { readonly [Name in keyof Columns]?: string };

export type DatedHelping = Helping & { readonly day: Day };

export interface RowProblem {
  readonly reason: 'day' | 'name' | 'energy' | 'too-much' | 'total' | 'extra-cells' | 'quotes';
  readonly cell?: string;
}

export type RefusedRow = RowProblem & { readonly line: number };
export type DecimalMark = '.' | ',';

const MEASURES = ['serving', 'pack', 'g', 'ml'] as const;
const MACRONUTRIENTS = ['fat', 'carbohydrate', 'protein'] as const;
const TOTAL = /^((daily|day|sub) ?)?(total[se]?|totaux|totaal|(tages)?summe|gesamt):?$/i;
/** An export has two decimals. */
const EXPORT_ROUNDING = 0.005;

export function cellsOf(row: readonly string[], columns: Columns): Cells {
  return Object.fromEntries(
    Object.entries(columns).map(([name, place = -1]) => [name, row[place]?.trim() || undefined]),
  );
}

/** The mark in a number that cannot be a grouped thousand, if the row has one. It settles "1.250" for the whole file. */
export function decimalMarkIn({ kcal, kJ, amount, fat, carbohydrate, protein }: Cells): DecimalMark | undefined {
  const decimals = /([.,])(?:\d{1,2}|\d{4,})(?![\d.,])|^(?:0|\d{3,})([.,])\d{3}(?![\d.,])/;
  const match = [kcal, kJ, amount, fat, carbohydrate, protein].map((cell = '') => decimals.exec(cell)).find(Boolean);
  // Nobody eats 94,640 kcal.
  return (match?.[1] ?? match?.[2] ?? /^\d\d([.,])\d{3}$/.exec(kcal ?? '')?.[1]) as DecimalMark | undefined;
}

function numberIn(cell: string | undefined, decimalMark: DecimalMark | undefined): number | undefined {
  const digits = cell?.replace(/\s*(k?cal|calories|kj|g|ml)$/i, '') ?? '';
  // A spreadsheet's scientific format.
  if (/^\d([.,]\d+)?e[+-]\d\d$/i.test(digits)) return Number(digits.replace(',', '.'));
  const parsed = parseNumber(digits);
  if (parsed.ok || parsed.problem !== 'ambiguous') return parsed.ok ? parsed.value : undefined;
  return Number(digits.replace(/[.,]/, (mark) => (mark === decimalMark ? '.' : '')));
}

/** "418/100" is kJ and kcal, in either order. */
function energyOfPair(cell: string, decimalMark: DecimalMark | undefined): number | undefined {
  const figures = cell.split('/').map((part) => numberIn(part.trim(), decimalMark) ?? Number.NaN);
  const kcal = Math.min(...figures);
  return isAbout(energyFrom(Math.max(...figures), 'kJ'), kcal) ? kcal : undefined;
}

function energyOf({ kcal, kJ, energyUnit }: Cells, decimalMark: DecimalMark | undefined): number | undefined {
  if (kcal?.includes('/')) return energyOfPair(kcal, decimalMark);
  const [first, second] = [kcal, kJ].map((cell) => numberIn(cell, decimalMark));
  const fromKilojoules = second && energyFrom(second, 'kJ');
  if (first === undefined) return kcal === undefined ? fromKilojoules : undefined;
  if (/kj$/i.test(kcal ?? '') || /^kj$/i.test(energyUnit ?? '')) return energyFrom(first, 'kJ');
  // Only an energy that rounds to both figures exports as it came.
  const slack = energyFrom(EXPORT_ROUNDING, 'kJ');
  const low = Math.max(first - EXPORT_ROUNDING, (fromKilojoules ?? first) - slack, 0);
  const high = Math.min(first + EXPORT_ROUNDING, (fromKilojoules ?? first) + slack);
  return low > high || (low <= first && first <= high) ? first : (low + high) / 2;
}

function portionOf(
  cells: Cells,
  energy: number,
  decimalMark: DecimalMark | undefined,
): Pick<Helping, 'amount' | 'measure'> {
  const written = folded(cells.measure ?? '').replace(/s?\.?$/, '');
  const named = MEASURES.find((one) => one === written);
  const { amount, unit: measure } = named
    ? { amount: numberIn(cells.amount, decimalMark), unit: named }
    : (typedQuantity(cells.amount ?? '') ?? {});
  if (amount && measure && amount <= largestAmount(measure)) return { amount, measure };
  return energy > 0 ? { amount: energy, measure: 'kcal' } : { amount: 1, measure: 'serving' };
}

export function helpingIn(
  cells: Cells,
  day: Day | undefined,
  decimalMark?: DecimalMark,
): Result<DatedHelping, RowProblem> {
  const name = unguarded(cells.name ?? cells.meal ?? '').slice(0, MAX_NAME);
  const energy = energyOf(cells, decimalMark);
  if (!day) return failure({ reason: 'day', cell: cells.day });
  if (name === '') return failure({ reason: 'name' });
  // In an export of ours, which has a measure, it is the name of a yoghurt.
  if (TOTAL.test(name) && !cells.measure) return failure({ reason: 'total' });
  if (energy === undefined) return failure({ reason: 'energy', cell: cells.kcal ?? cells.kJ });
  if (energy > largestAmount('kcal')) return failure({ reason: 'too-much', cell: cells.kcal ?? cells.kJ });

  const { amount, measure } = portionOf(cells, energy, decimalMark);
  const grams = MACRONUTRIENTS.flatMap((nutrient) => {
    const total = numberIn(cells[nutrient], decimalMark);
    return total !== undefined && total <= largestAmount('g') ? [[nutrient, total / amount]] : [];
  });
  const barcode = toBarcode(cells.barcode?.replace(/^'|\s/g, '') ?? '');
  const notes = cells.note?.toLowerCase().split(', ') ?? [];
  return success({
    ...{ day, name, amount, measure },
    each: { energy: (energy / amount) as Kilocalories, ...Object.fromEntries(grams) },
    ...(barcode && { barcode }),
    ...(notes.includes(NOTES.prepared) && { prepared: true }),
    ...(notes.includes(NOTES.doubtful) && { doubtful: true }),
  });
}
