import { type Kilocalories, toKilocalories } from '../energy';
import type { Food, Nutrients } from '../product';
import { isRoundInServing } from './label-rounding';
import { nutrientsIn, per100 } from './portion';

/** Why a product's figures should not be trusted. `expected` is on the basis named. */
export type Doubt =
  | {
      readonly kind: 'above-pure-fat' | 'heavier-than-itself' | 'flagged' | 'serving-above-pack' | 'too-light' | 'unit';
    }
  | {
      readonly kind: 'macronutrients' | 'kilojoules' | 'kilojoules-and-macronutrients' | 'serving';
      readonly expected: Kilocalories;
      readonly basis: 'hundred' | 'serving';
    };

const PURE_FAT_KCAL = 900;
/** Labelling rules allow a fifth either way. */
const RELATIVE_TOLERANCE = 0.2;
const KCAL_TOLERANCE = 20;
/** A label rounds each figure for one serving, which can add up to this many kcal. */
const SERVING_ROUNDING_KCAL = 7;
/** 1% by volume is 0.79 g in 100 ml, at 7 kcal a gram. */
const KCAL_A_PERCENT_ALCOHOL = 5.5;

/** In 100 ml of the strongest table vinegar. */
const ACID_KCAL = 25;
const POLYOL_KCAL = 2.4;
/** The moistest of the dry foods, such as gummy sweets and fig rolls, are still a quarter above these. */
const LEAST_IN_DRY_FOOD = { grams: 55, kcal: 220 };

function hasAllMacronutrients({ fat, carbohydrate, protein }: Nutrients): boolean {
  return fat !== undefined && carbohydrate !== undefined && protein !== undefined;
}

function isOutside(energy: number, low: number, high: number, tolerance: number): boolean {
  const slack = (bound: number): number => Math.max(tolerance, bound * RELATIVE_TOLERANCE);
  return energy < low - slack(low) || energy > high + slack(high);
}

/** The energy that the macronutrients allow for, under any of the ways in which labels count them. */
function energyRange(nutrients: Nutrients, alcoholKcal: number): { low: number; likely: number; high: number } {
  const { fat = 0, carbohydrate = 0, protein = 0, fibre = 0, allulose = 0, sugars, polyols } = nutrients;
  const plain = 9 * fat + 4 * carbohydrate + 4 * protein;
  // Sugar-free sweets are nearly all polyols, at 2.4 kcal a gram or less, and often do not list them.
  const looksSugarFree = sugars !== undefined && sugars + protein <= carbohydrate / 20;
  const polyolSaving = polyols === undefined ? (looksSugarFree ? 2 * carbohydrate : 0) : 4 * polyols;
  return {
    // American labels count fibre inside carbohydrate, and European ones beside it.
    low: plain - Math.min(4 * carbohydrate, 4 * (fibre + allulose) + polyolSaving),
    likely:
      plain -
      (4 - POLYOL_KCAL) * Math.min(polyols ?? 0, carbohydrate) +
      (Number.isFinite(alcoholKcal) ? alcoholKcal : 0),
    high: hasAllMacronutrients(nutrients) ? plain + 2 * fibre + alcoholKcal : Number.POSITIVE_INFINITY,
  };
}

function energyDoubt(product: Food, nutrients: Nutrients, basis: 'hundred' | 'serving'): Doubt | undefined {
  const { energy, labelKilojoules } = nutrients;
  if (energy === undefined) return undefined;
  const { alcohol = 0, servingSize = 100 } = product;
  const alcoholIsKnown = alcohol === 0 || (alcohol !== 'unknown' && basis === 'hundred');
  const range = energyRange(nutrients, alcoholIsKnown ? alcohol * KCAL_A_PERCENT_ALCOHOL : Number.POSITIVE_INFINITY);
  const rounding = (SERVING_ROUNDING_KCAL * 100) / servingSize;
  // The source's own check knows nothing of rounding or polyols. With it as a witness, nothing else is allowed for.
  const tolerance = product.energyFlagged ? rounding : Math.max(KCAL_TOLERANCE, rounding);
  if (isOutside(energy, range.low, range.high + (product.acidic ? ACID_KCAL : 0), tolerance)) {
    return { kind: 'macronutrients', expected: range.likely as Kilocalories, basis };
  }
  if (product.energyFlagged && (basis === 'serving' || !hasAllMacronutrients(nutrients))) return { kind: 'flagged' };
  if (labelKilojoules === undefined) return undefined;
  const expected = toKilocalories(labelKilojoules);
  if (!isOutside(energy, expected, expected, KCAL_TOLERANCE)) return undefined;
  if (!Number.isFinite(range.high)) return { kind: 'kilojoules', expected, basis };
  // Where the macronutrients side with the kcal, it is the kJ that is wrong, and that figure is not shown.
  const sideWithKilojoules =
    Math.abs(range.likely - expected) < Math.abs(range.likely - energy) &&
    !isOutside(expected, range.likely, range.likely, KCAL_TOLERANCE);
  return sideWithKilojoules ? { kind: 'kilojoules-and-macronutrients', expected, basis } : undefined;
}

/** A serving's figures in the column for 100 g agree with each other, and leave most of the weight unaccounted for. */
function isTooLightToBeDry(hundred: Nutrients): boolean {
  const { energy, fat = 0, carbohydrate = 0, protein = 0, fibre = 0, polyols = 0 } = hundred;
  const isLight = fat + Math.max(carbohydrate, polyols) + protein + fibre < LEAST_IN_DRY_FOOD.grams;
  return energy !== undefined && isLight && (hasAllMacronutrients(hundred) || energy < LEAST_IN_DRY_FOOD.kcal);
}

function servingDoubt({ per100, perServing, servingSize }: Food): Doubt | undefined {
  if (per100?.energy === undefined || perServing?.energy === undefined || !servingSize) return undefined;
  const expected = ((per100.energy * servingSize) / 100) as Kilocalories;
  const disagrees = isOutside(perServing.energy, expected, expected, SERVING_ROUNDING_KCAL);
  return disagrees ? { kind: 'serving', expected, basis: 'serving' } : undefined;
}

/** A figure that is round in a serving may have been rounded up to it, by half a `step`. */
function exceeds(limit: number, figure: number, step: number, { servingSize }: Food): boolean {
  const rounding =
    servingSize && isRoundInServing(figure, servingSize, step, step / 20) ? (50 * step) / servingSize : 0;
  return Math.round(figure - rounding) > limit;
}

function isHeavierThanItself(product: Food, { fat = 0, carbohydrate = 0, protein = 0 }: Nutrients): boolean {
  // 100 ml of syrup weighs about 140 g.
  const grams = product.unit === 'g' ? 100 : 140;
  const heaviest = Math.max(fat, carbohydrate, protein);
  return exceeds(grams, heaviest, 1, product) || exceeds(grams + 10, fat + carbohydrate + protein, 1, product);
}

export function doubtsAbout(product: Food): Doubt[] {
  const hundred = nutrientsIn(product, per100(product));
  const { energy } = hundred;
  const { servingSize = 0, packSize = Number.POSITIVE_INFINITY } = product;
  const doubts: (Doubt | false | undefined)[] = [
    exceeds(PURE_FAT_KCAL, energy ?? 0, 10, product) && { kind: 'above-pure-fat' },
    isHeavierThanItself(product, hundred) && { kind: 'heavier-than-itself' },
    energy === undefined
      ? energyDoubt(product, product.perServing ?? {}, 'serving')
      : energyDoubt(product, hundred, 'hundred'),
    servingDoubt(product),
    product.dry && !product.prepared && isTooLightToBeDry(hundred) && { kind: 'too-light' },
    product.unitInDoubt && { kind: 'unit' },
    !product.prepared && servingSize > packSize * (1 + RELATIVE_TOLERANCE) && { kind: 'serving-above-pack' },
  ];
  return doubts.filter((doubt) => typeof doubt === 'object');
}
