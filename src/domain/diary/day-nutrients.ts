import type { Helping } from './diary-entry';
import type { DayNutrient } from './goals';

export interface NutrientTotal {
  /** Of the entries that give the nutrient. Undefined when there are entries, and none does. */
  readonly grams?: number;
  /** How many entries do not give it. With any, the true total may be higher. */
  readonly lacking: number;
}

export function nutrientTotal(helpings: readonly Helping[], nutrient: DayNutrient): NutrientTotal {
  const known = helpings.flatMap(({ amount, each }) => (each[nutrient] === undefined ? [] : amount * each[nutrient]));
  const lacking = helpings.length - known.length;
  return { grams: lacking > 0 && known.length === 0 ? undefined : known.reduce((sum, one) => sum + one, 0), lacking };
}
