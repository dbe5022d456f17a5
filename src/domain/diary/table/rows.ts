// Turns the cells of one row into what was eaten.
import { toBarcode } from '../../barcode';
import type { Day } from '../../day';
import type { Kilocalories } from '../../energy';
import { largestAmount, type Measure } from '../../portions/portion';
import { MAX_NAME } from '../../records';
import { failure, type Result, success } from '../../result';
import { folded } from '../../typed-text';
import type { Helping } from '../diary-entry';
import { DAY_NUTRIENTS } from '../goals';
import { parseAmount } from '../typed-amount';
import { type Cells, type DecimalMark, energyOf, numberIn } from './cells';
import { NOTES, unguarded } from './diary-csv';

export type DatedHelping = Helping & { readonly day: Day };

export interface RowProblem {
  readonly reason: 'day' | 'name' | 'energy' | 'too-much' | 'extra-cells' | 'quotes';
  readonly cell?: string;
}

export type RefusedRow = RowProblem & { readonly line: number };

const MEASURES = ['serving', 'pack', 'g', 'ml'] as const;

function amountIn(
  { amount = '', measure, unit, grams, servings }: Cells,
  decimalMark: DecimalMark | undefined,
): { amount?: number; unit?: Measure } {
  const written = folded(measure ?? unit ?? '').replace(/s?\.?$/, '');
  const named = MEASURES.find((one) => one === written);
  const count = numberIn(amount, decimalMark);
  if (named) return { amount: count, unit: named };
  if (grams) return { amount: numberIn(grams, decimalMark), unit: 'g' };
  if (servings) return { amount: numberIn(servings, decimalMark), unit: 'serving' };
  const parsed = parseAmount(count && unit ? `${count.toFixed(4)} ${unit}` : amount, decimalMark === ',' ? '.' : ',');
  return parsed.ok ? parsed.value : {};
}

function portionOf(
  cells: Cells,
  energy: number,
  decimalMark: DecimalMark | undefined,
): Pick<Helping, 'amount' | 'measure'> {
  const { amount, unit: measure } = amountIn(cells, decimalMark);
  if (amount && measure && amount <= largestAmount(measure)) return { amount, measure };
  return energy > 0 ? { amount: energy, measure: 'kcal' } : { amount: 1, measure: 'serving' };
}

/** The name is empty where the table gives none. */
export function helpingIn(
  cells: Cells,
  day: Day | undefined,
  decimalMark?: DecimalMark,
): Result<DatedHelping, RowProblem> {
  // Some apps number their meals.
  const name = unguarded(cells.name ?? cells.meal?.replace(/^\d+$/, '') ?? '').slice(0, MAX_NAME);
  const energy = energyOf(cells, decimalMark);
  if (!day) return failure({ reason: 'day', cell: cells.day });
  if (!cells.name && !cells.meal && ('name' in cells || 'meal' in cells)) return failure({ reason: 'name' });
  if (energy === undefined) return failure({ reason: 'energy', cell: cells.kcal ?? cells.kJ });
  if (energy > largestAmount('kcal')) return failure({ reason: 'too-much', cell: cells.kcal ?? cells.kJ });

  const { amount, measure } = portionOf(cells, energy, decimalMark);
  const grams = DAY_NUTRIENTS.flatMap((nutrient) => {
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
