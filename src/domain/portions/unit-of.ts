// Whether a food's figures are for 100 g or for 100 ml.
import { isAmerican } from '../barcode';
import type { Nutrients } from '../product';
import { isAbout, type Unit } from '../quantity';
import { energyStepAt, isRoundInServing } from './label-rounding';
import { hasUnit, listed, type SizeClaims, type Unsized } from './size-claims';

/** In grams a millilitre, if it holds no air: fat is lighter than water, and what dissolves is heavier. */
function densityOf({ fat = 0, sugars = 0, carbohydrate = sugars, protein = 0, salt = 0 }: Nutrients): number {
  return 100 / (100 + 0.09 * fat - 0.38 * carbohydrate - 0.26 * protein - 0.55 * salt);
}

/** About as heavy as water, so that 100 g are 100 ml to well within what a label may be off by. */
export function isThin({ per100 = {}, alcohol, prepared }: Unsized, { kind, pack }: SizeClaims): boolean {
  const { energy = 0, sugars, carbohydrate = sugars } = per100;
  // Drinks are sold by volume. What is sold by weight is more often a powder or a solid, unless its kind says not.
  const isPoured = prepared || kind === 'liquid' || (kind !== 'mix' && (hasUnit(pack, 'ml') || !hasUnit(pack, 'g')));
  // A rich food may be an ice cream or a powder, unless it has little sugar or is known to be a sauce.
  const isRichLiquid = carbohydrate !== undefined && (kind === 'sauce' || (carbohydrate <= 10 && energy <= 400));
  const isDrink = kind === 'drink' || kind === 'liquid' || alcohol || prepared;
  const isLikeWater = isAbout(densityOf(per100), 1, isDrink ? 0.11 : 0.07);
  return kind !== 'airy' && isPoured && isLikeWater && (energy <= 120 || Boolean(alcohol) || isRichLiquid);
}

/** Imported American records do not say so, but their figures for 100 come back to the label's round one. */
function isLabelledPerServing({ per100 = {}, barcode }: Unsized, { printed, serving }: SizeClaims): boolean {
  const { energy = 0, fat = 0, carbohydrate = 0 } = per100;
  const size = listed(serving)[0]?.amount ?? 0;
  const hasComputedDigits = [energy, fat, carbohydrate].some((one) => one > 10 && one !== Number(one.toFixed(1)));
  const isRound = isRoundInServing(energy, size, energyStepAt((energy * size) / 100), 0.5);
  // A cupful may be of the drink that a powder makes.
  return printed === 'perServing' || (isRound && size < 100 && (isAmerican(barcode) || hasComputedDigits));
}

/** A record often has no category, and then only its figures can tell. */
function mayBeAiry({ per100 = {}, alcohol, prepared }: Unsized, { kind, pack }: SizeClaims): boolean {
  if (kind || alcohol || prepared || !hasUnit(pack, 'ml')) return kind === 'airy';
  const { energy = 0, carbohydrate = 0 } = per100;
  return energy <= 400 && carbohydrate <= 45;
}

/** `100g` also stands for 100 ml, and `100ml` may only echo the pack's unit, so the sizes and the food have to tell. */
export function unitOf(food: Unsized, claims: SizeClaims): Unit | 'in doubt' {
  const { serving, pack, filedPer, kind } = claims;
  if (claims.isUnitGuessed && !isThin(food, claims)) return 'in doubt';
  if (claims.isUnitCertain && filedPer) return filedPer;
  const sizes = [...listed(serving), ...listed(pack)];
  if (food.per100?.energy === undefined) {
    return sizes.find((size) => size.unit)?.unit ?? filedPer ?? (kind === 'drink' ? 'ml' : 'g');
  }
  if (isThin(food, claims)) {
    const isDrink = kind === 'drink' || kind === 'liquid';
    // A yoghurt in a pot of 500 ml, with a serving of 125 g, stays in grams.
    const isUnitFiled = filedPer === 'ml' && !hasUnit(pack, 'ml');
    if (!isUnitFiled && !isDrink && hasUnit(serving, 'g') && !hasUnit(serving, 'ml')) return 'g';
    const isByVolume = sizes.some(({ unit }) => unit === 'ml') || (isDrink && !sizes.some(({ unit }) => unit));
    return filedPer === 'ml' || isByVolume ? 'ml' : 'g';
  }
  // A label with a column for a serving names the unit there.
  if (hasUnit(serving, 'ml') && !hasUnit(serving, 'g') && isLabelledPerServing(food, claims)) return 'ml';
  if (filedPer !== 'ml') return 'g';
  // Ice cream is sold by the litre, and labelled by weight in some countries and by volume in others.
  const mayEchoPack = hasUnit(pack, 'ml') || kind === 'airy';
  if (mayEchoPack && hasUnit(serving, 'g')) return hasUnit(serving, 'ml') ? 'in doubt' : 'g';
  return mayBeAiry(food, claims) && sizes.length > 0 && claims.printed !== 'both' ? 'in doubt' : 'ml';
}
