// The one place that decides whether a figure may be derived from a size. The two must be of the same thing (as sold
// or prepared, mass or volume), and the size must be believable. A size that fails never enters the product.

import type { Size, StatedSize } from './portions/size-text';
import { OPEN_FOOD_FACTS, type Product, type WithheldReason } from './product';
import { isAbout, type Unit } from './quantity';

/** `mix` is a powder or concentrate, `airy` is far lighter than water, and `liquid` is ready to drink or pour. */
export type FoodKind = 'mix' | 'airy' | 'liquid' | 'drink';

export type Unsized = Omit<Product, 'unit' | 'servingSize' | 'packSize' | 'withheld' | 'unitInDoubt'>;

export interface SizeClaims {
  readonly serving: StatedSize;
  readonly pack: StatedSize;
  /** What the figures for 100 are filed under. */
  readonly filedPer?: Unit;
  /** `filedPer` was guessed from the sizes, which is safe only for a thin liquid. */
  readonly isUnitGuessed?: boolean;
  /** The source takes `filedPer` from the label, not from the pack or by default. */
  readonly isUnitCertain?: boolean;
  readonly kind?: FoodKind;
  /** Which figures are the label's. The source may have worked out the others, with `sourceServing`. */
  readonly printed?: 'per100' | 'perServing' | 'both';
  readonly sourceServing?: number;
}

const BELIEVABLE = {
  serving: { g: [0.4, 2000], ml: [2, 2000] },
  // The largest is a case of 36 cans.
  pack: { g: [1, 10_000], ml: [5, 13_000] },
} as const;
/** A pot of yoghurt, and a bottle of wine. */
const LARGEST_PIECE = { g: 125, ml: 750 };
const MOST_KCAL_A_SERVING = 2000;
/** Nobody takes this much of a powder or a concentrate at once, and few made-up dishes are smaller. */
const A_BOWLFUL = { g: 150, ml: 100 };
const A_CUPFUL = 200;
/** Above this, a food holds too little water to be ready to drink. */
const DENSE_KCAL = 250;

function listed(stated: StatedSize): readonly Size[] {
  return typeof stated === 'string' ? [] : stated;
}

function hasUnit(stated: StatedSize, unit: Unit): boolean {
  return listed(stated).some((size) => size.unit === unit);
}

/** Mostly water, so that 100 g are 100 ml to within the rounding of a label. */
function isThin({ per100 = {}, alcohol, prepared }: Unsized, { kind, pack }: SizeClaims): boolean {
  const { energy = 0, sugars, carbohydrate = sugars, fat = 0 } = per100;
  // Drinks are sold by volume. What is sold by weight is more often a powder or a solid, unless its kind says not.
  const isPoured = prepared || kind === 'liquid' || (kind !== 'mix' && (hasUnit(pack, 'ml') || !hasUnit(pack, 'g')));
  // Ketchup is as sweet as a liqueur, and far heavier.
  const mostCarbohydrate = kind || alcohol || prepared ? 25 : 17;
  if (kind === 'airy' || !isPoured || (carbohydrate ?? 0) > mostCarbohydrate) return false;
  return (
    energy <= 120 ||
    Boolean(alcohol) ||
    (carbohydrate !== undefined && carbohydrate <= 10 && fat <= 40 && energy <= 400)
  );
}

/** A record often has no category, and then only its figures can tell. */
function mayBeAiry({ per100 = {}, alcohol, prepared }: Unsized, { kind, pack }: SizeClaims): boolean {
  if (kind || alcohol || prepared || !hasUnit(pack, 'ml')) return kind === 'airy';
  const { energy = 0, carbohydrate = 0 } = per100;
  return energy <= 400 && carbohydrate <= 45;
}

/** `100g` also stands for 100 ml, and `100ml` may only echo the pack's unit, so the sizes and the food have to tell. */
function unitOf(food: Unsized, claims: SizeClaims): Unit | 'in doubt' {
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
  if (claims.printed === 'perServing' && hasUnit(serving, 'ml') && !hasUnit(serving, 'g')) return 'ml';
  if (filedPer !== 'ml') return 'g';
  // Ice cream is sold by the litre, and labelled by weight in some countries and by volume in others.
  const mayEchoPack = hasUnit(pack, 'ml') || kind === 'airy';
  if (mayEchoPack && hasUnit(serving, 'g')) return hasUnit(serving, 'ml') ? 'in doubt' : 'g';
  return mayBeAiry(food, claims) && sizes.length > 0 && claims.printed !== 'both' ? 'in doubt' : 'ml';
}

/** The size by which the source's figures for a serving and for 100 were worked out from each other, if they were. */
function linkingSize({ per100, perServing }: Unsized, { sourceServing, serving }: SizeClaims): number | undefined {
  const size = sourceServing ?? listed(serving)[0]?.amount;
  if (!size || per100?.energy === undefined || perServing?.energy === undefined) return undefined;
  const scaled = (per100.energy * size) / 100;
  return isAbout(scaled, perServing.energy, 0.02) || Math.abs(scaled - perServing.energy) < 1 ? size : undefined;
}

/** Whether a serving is of the food in the state that the figures are for. */
function isInSameState(size: Size, unit: Unit, food: Unsized, claims: SizeClaims): boolean {
  const { kind, pack, serving } = claims;
  const sizeUnit = size.unit ?? unit;
  const isBowlful = size.amount >= A_BOWLFUL[sizeUnit];
  if (food.prepared) {
    if (size.state) return size.state === 'prepared';
    if (claims.printed === 'both' && linkingSize(food, claims) === size.amount) return true;
    const packSize = listed(pack).find((one) => (one.unit ?? unit) === sizeUnit)?.amount;
    // Short of a full cup, a part of the pack may well be a dry sachet, or half a can of concentrate.
    const isCupful = sizeUnit === 'g' ? size.amount >= A_CUPFUL : isBowlful;
    if (packSize) return !isAbout(size.amount, packSize) && (isCupful || size.amount > packSize);
    return isBowlful || (sizeUnit === 'ml' && hasUnit(pack, 'g'));
  }
  const { energy = 0, carbohydrate } = food.per100 ?? {};
  // "Cooked" can also be part of a name, as in cooked ham.
  if (size.state === 'prepared') return energy < DENSE_KCAL && kind !== 'mix' && listed(serving).length === 1;
  if (kind === 'mix' && sizeUnit === 'ml' && hasUnit(pack, 'g')) return false;
  if (!isBowlful || size.state === 'dry' || kind === 'airy' || food.alcohol) return true;
  if (kind === 'mix') return sizeUnit === 'g' && energy < DENSE_KCAL;
  const isSugary = sizeUnit === 'ml' && (carbohydrate === undefined || carbohydrate > 40);
  const mayBePowder = (kind === 'drink' || (kind === 'liquid' && energy >= DENSE_KCAL)) && !hasUnit(pack, 'ml');
  return !(isSugary || mayBePowder) || energy < (carbohydrate === undefined ? DENSE_KCAL : 160);
}

function isBelievable(amount: number, role: 'serving' | 'pack', unit: Unit): boolean {
  const [least, most] = BELIEVABLE[role][unit];
  return amount >= least && amount <= most;
}

type Verdict = number | WithheldReason | undefined;

function servingOf(unit: Unit, food: Unsized, claims: SizeClaims): Verdict {
  const { serving, pack } = claims;
  if (typeof serving === 'string') return serving;
  if (serving.length === 0) return undefined;
  const inState = serving.filter((size) => isInSameState(size, unit, food, claims));
  const gramsAreMillilitres = unit === 'ml' && isThin(food, claims) && (hasUnit(pack, 'ml') || food.prepared);
  const size = inState.find((one) => (one.unit ?? unit) === unit) ?? (gramsAreMillilitres ? inState[0] : undefined);
  if (!size) return inState.length > 0 ? 'other-unit' : 'other-state';
  const energy = ((food.per100?.energy ?? 0) * size.amount) / 100;
  return isBelievable(size.amount, 'serving', unit) && energy <= MOST_KCAL_A_SERVING ? size.amount : 'unbelievable';
}

function packOf(unit: Unit, food: Unsized, { pack }: SizeClaims, serving: Verdict): Verdict {
  if (typeof pack === 'string') return pack;
  if (pack.length === 0) return undefined;
  // A pack is weighed as sold, which says nothing of its weight once prepared.
  if (food.prepared) return 'other-state';
  const size = pack.find((one) => (one.unit ?? unit) === unit);
  if (!size) return 'other-unit';
  const couldBeOne = typeof serving === 'number' ? size.amount < 2 * serving : size.amount <= LARGEST_PIECE[unit];
  if (size.mayBeOfOne && couldBeOne) return 'unclear';
  return isBelievable(size.amount, 'pack', unit) && !size.isOverfull ? size.amount : 'unbelievable';
}

function verdicts(unit: Unit | 'in doubt', food: Unsized, claims: SizeClaims): Record<'serving' | 'pack', Verdict> {
  if (unit === 'in doubt') return { serving: undefined, pack: undefined };
  const serving = servingOf(unit, food, claims);
  const pack = packOf(unit, food, claims, serving);
  if (typeof serving !== 'number' || typeof pack !== 'number' || serving <= pack * 1.1) return { serving, pack };
  // One of the two is wrong. A serving that the label gives figures for has a second witness.
  const isVouchedFor = claims.printed === 'both' && linkingSize(food, claims) === serving;
  return { serving: isVouchedFor ? serving : 'serving-above-pack', pack: 'serving-above-pack' };
}

/** Gives a food its unit, and those of its sizes from which figures may be derived. */
export function withSizes(food: Unsized, claims: SizeClaims): Product {
  const unit = unitOf(food, claims);
  const { serving, pack } = verdicts(unit, food, claims);
  const sizeIn = (verdict: Verdict): number | undefined => (typeof verdict === 'number' ? verdict : undefined);
  const reasonIn = (verdict: Verdict): WithheldReason | undefined =>
    typeof verdict === 'string' ? verdict : undefined;

  // What the source itself derived from a size that is refused here is no better.
  const link = linkingSize(food, claims);
  const isLinkBroken = link !== undefined && !isAbout(link, sizeIn(serving) ?? 0, 0.02);
  const derived = claims.printed === 'perServing' ? 'per100' : 'perServing';
  return {
    ...food,
    ...(isLinkBroken && { [derived]: undefined }),
    unit: unit === 'in doubt' ? 'ml' : unit,
    unitInDoubt: unit === 'in doubt' || undefined,
    servingSize: sizeIn(serving),
    packSize: sizeIn(pack),
    withheld: reasonIn(serving) || reasonIn(pack) ? { serving: reasonIn(serving), pack: reasonIn(pack) } : undefined,
  };
}

/** Holds a product that older rules mapped against today's, as far as what it kept of the record allows. */
export function withSizesRechecked(product: Product): Product {
  const { unit, servingSize, packSize } = product;
  const stated = (amount: number | undefined): Size[] => (amount ? [{ amount, unit }] : []);
  return withSizes(product, {
    serving: stated(servingSize),
    pack: stated(packSize),
    filedPer: unit,
    isUnitCertain: true,
    isUnitGuessed: unit === 'ml' && product.source === OPEN_FOOD_FACTS,
    // A label rounds to whole kcal, and a computed figure seldom comes out whole.
    printed: Number.isInteger(product.per100?.energy) ? 'per100' : 'perServing',
  });
}
