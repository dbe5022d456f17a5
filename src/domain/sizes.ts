// The one place that decides whether a figure may be derived from a size. The two must be of the same thing (as sold
// or prepared, mass or volume), and the size must be believable. A size that fails never enters the product.
import { hasUnit, listed, type SizeClaims, type Unsized } from './portions/size-claims';
import type { Size } from './portions/size-text';
import { isThin, unitOf } from './portions/unit-of';
import { OPEN_FOOD_FACTS, type Product, type WithheldReason } from './product';
import { isAbout, type Unit } from './quantity';

export type { FoodKind, SizeClaims, Unsized } from './portions/size-claims';

/** Of a serving: `ofOnePack` is the most that a whole pack can hold and still be one. */
const LARGEST = { g: 700, ml: 1000, kcal: 2000, ofOnePack: { g: 450, ml: 720, kcal: 650 } };
/** A mint, and a dash of sauce. Less than this, or than a thousandth of the pack, is litres typed as grams. */
const SMALLEST = { g: 0.4, ml: 2 };
/** The largest is a case of 36 cans. */
const PACKS = { g: [1, 10_000], ml: [5, 13_000] } as const;
/** A pot of yoghurt, and a bottle of wine. */
const LARGEST_PIECE = { g: 125, ml: 750 };
/** Nobody takes this much of a powder or a concentrate at once, and few made-up dishes are smaller. */
const A_BOWLFUL = { g: 150, ml: 100 };
const A_CUPFUL = 200;
/** Above this, a food holds too little water to be ready to drink. */
const DENSE_KCAL = 250;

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

function isBelievableServing(amount: number, unit: Unit, food: Unsized, claims: SizeClaims): boolean {
  const packSize = listed(claims.pack)[0]?.amount ?? 0;
  const isOnLabel = claims.printed === 'perServing' || claims.printed === 'both';
  const most = isAbout(amount, packSize) && !isOnLabel ? LARGEST.ofOnePack : LARGEST;
  const least = isOnLabel || food.servingPieces ? SMALLEST.g / 2 : Math.max(SMALLEST[unit], packSize / 999);
  return amount >= least && amount <= most[unit] && ((food.per100?.energy ?? 0) * amount) / 100 <= most.kcal;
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
  return isBelievableServing(size.amount, unit, food, claims) ? size.amount : 'unbelievable';
}

function packOf(unit: Unit, food: Unsized, { pack, packMayBeCopied }: SizeClaims, serving: Verdict): Verdict {
  if (typeof pack === 'string') return pack;
  const isCopy = packMayBeCopied && typeof serving === 'number' && pack.some(({ amount }) => isAbout(amount, serving));
  if (pack.length === 0 || isCopy) return undefined;
  // A pack is weighed as sold, which says nothing of its weight once prepared.
  if (food.prepared) return 'other-state';
  const size = pack.find((one) => (one.unit ?? unit) === unit);
  if (!size) return 'other-unit';
  const couldBeOne = typeof serving === 'number' ? size.amount < 2 * serving : size.amount <= LARGEST_PIECE[unit];
  if (size.mayBeOfOne && couldBeOne) return 'unclear';
  const [least, most] = PACKS[unit];
  return size.amount >= least && size.amount <= most && !size.isOverfull ? size.amount : 'unbelievable';
}

function verdicts(unit: Unit | 'in doubt', food: Unsized, claims: SizeClaims): Record<'serving' | 'pack', Verdict> {
  if (unit === 'in doubt') return { serving: undefined, pack: undefined };
  const serving = servingOf(unit, food, claims);
  const pack = packOf(unit, food, claims, serving);
  if (typeof serving !== 'number' || typeof pack !== 'number' || serving <= pack * 1.1) return { serving, pack };
  // Such a serving is only the heading of the table's column.
  if (serving === 100 && !food.servingPieces) return { serving: undefined, pack };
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
  const derived = claims.printed === 'perServing' && link !== 100 ? 'per100' : 'perServing';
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
