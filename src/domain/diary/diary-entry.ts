import type { Barcode } from '../barcode';
import type { Day } from '../day';
import type { Kilocalories } from '../energy';
import { doubtsAbout } from '../portions/plausibility';
import { type Measure, nutrientsIn, type Portion } from '../portions/portion';
import type { Food, Nutrients, Pieces } from '../product';

/** What was eaten. It holds its own copy of the figures, so a later change to the product never rewrites it. */
export interface Helping {
  readonly name: string;
  readonly barcode?: Barcode;
  /** The id of a plain food. */
  readonly food?: string;
  readonly amount: number;
  /** `kcal` for plain calories with no product. */
  readonly measure: Measure | 'kcal';
  /** What one serving is, where the measure is `serving`. */
  readonly servingPieces?: Pieces;
  /** For an amount of 1. */
  readonly each: Nutrients & { readonly energy: Kilocalories };
  /** The amount is of the food once it is prepared. */
  readonly prepared?: boolean;
  /** The figures carried a warning when they were logged. */
  readonly doubtful?: boolean;
}

export interface DiaryEntry extends Helping {
  readonly id: string;
  readonly day: Day;
  readonly loggedAt: number;
  readonly updatedAt: number;
}

export type EntryChanges = Partial<Pick<DiaryEntry, 'amount' | 'day' | 'each'>>;

export function helpingOf(product: Food, { amount, measure }: Portion): Helping | undefined {
  const { energy, labelKilojoules: _, allulose: __, ...macronutrients } = nutrientsIn(product, { amount: 1, measure });
  if (energy === undefined) return undefined;
  const { barcode, name = barcode ?? '', prepared } = product;
  const doubtful = product.approximate || doubtsAbout(product).length > 0;
  const each = { energy, ...macronutrients };
  const servingPieces = measure === 'serving' && product.servingPieces;
  return {
    name,
    barcode,
    amount,
    measure,
    each,
    ...(servingPieces && { servingPieces }),
    ...(prepared && { prepared }),
    ...(doubtful && { doubtful }),
  };
}

/** `grams` are in the whole of it. The energy must be above 0. */
export function plainCalories(name: string, energy: Kilocalories, grams: Nutrients = {}): Helping {
  const each = Object.entries(grams).map(([nutrient, total]) => [nutrient, total / energy]);
  return { name, amount: energy, measure: 'kcal', each: { ...Object.fromEntries(each), energy: 1 } };
}

/** Totals are never stored, so they cannot fall out of step with the entries. */
export function totalEnergy(helpings: readonly Helping[]): Kilocalories {
  return helpings.reduce((sum, helping) => sum + helping.amount * helping.each.energy, 0) as Kilocalories;
}
