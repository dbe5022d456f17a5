import { type Barcode, isSameWeighedItem } from './barcode';
import type { Kilocalories, Kilojoules } from './energy';
import { PICTURE_HOSTS } from './picture-hosts';
import type { Unit } from './quantity';

export const MACRONUTRIENTS = [
  'fat',
  'saturates',
  'carbohydrate',
  'sugars',
  'polyols',
  'fibre',
  'protein',
  'salt',
] as const;
export type Macronutrient = (typeof MACRONUTRIENTS)[number];

/** Macronutrients are in grams. What is missing is unknown, not zero. */
export interface Nutrients extends Partial<Readonly<Record<Macronutrient, number>>> {
  readonly energy?: Kilocalories;
  /** The label's second energy figure, kept to check the first against. */
  readonly labelKilojoules?: Kilojoules;
  /** Counted as carbohydrate, with almost no energy. It too is kept only to check the energy. */
  readonly allulose?: number;
}

export const OPEN_FOOD_FACTS = 'Open Food Facts';
export const USDA = 'USDA FoodData Central';
export const DEMO_SOURCE = 'the demo';
export const OWN_SOURCE = 'own';

export const NUTRI_SCORES = ['a', 'b', 'c', 'd', 'e'] as const;

export const WITHHELD_REASONS = ['other-unit', 'other-state', 'unbelievable', 'unclear', 'serving-above-pack'] as const;
export type WithheldReason = (typeof WITHHELD_REASONS)[number];

/** A serving as the label words it, such as 3 biscuits. */
export interface Pieces {
  readonly count: number;
  readonly name: string;
}

/** An allergen that foods of some category nearly always hold. Both are tags, such as `en:milk` and `en:cheeses`. */
export interface UsualAllergen {
  readonly allergen: string;
  readonly category: string;
}

/** All that a card shows, with or without a barcode. */
export interface Food {
  readonly barcode?: Barcode;
  /** The name of the service that the figures are from, or `OWN_SOURCE`. */
  readonly source: string;
  /** Set when the name, picture or allergens come from a second source. */
  readonly detailsSource?: string;
  /** The digits that the record is filed under, when they are also another product's code. */
  readonly filedAs?: string;
  readonly name?: string;
  readonly brand?: string;
  readonly pictureUrl?: string;
  /** The unit of `per100`, `servingSize` and `packSize`. */
  readonly unit: Unit;
  readonly per100?: Nutrients;
  readonly perServing?: Nutrients;
  readonly servingSize?: number;
  readonly servingPieces?: Pieces;
  readonly packSize?: number;
  /** Why a size that the record gives is not used. */
  readonly withheld?: { readonly serving?: WithheldReason; readonly pack?: WithheldReason };
  /** The record says 100 ml, and may mean 100 g. */
  readonly unitInDoubt?: boolean;
  /** Its kind of food holds next to no water. */
  readonly dry?: boolean;
  /** Acid, which labels do not list, gives it energy. */
  readonly acidic?: boolean;
  /** The source's own checks have found fault with the energy. */
  readonly energyFlagged?: boolean;
  /** The figures are for the food once it is prepared, not as it is sold. */
  readonly prepared?: boolean;
  /** The energy is marked as approximate, or was worked out from the macronutrients. */
  readonly approximate?: boolean;
  /** Percent by volume; `unknown` for an alcoholic drink that does not say. */
  readonly alcohol?: number | 'unknown';
  readonly nutriScore?: (typeof NUTRI_SCORES)[number];
  readonly nova?: number;
  /** Tags such as `en:milk`. An empty list does not mean free of allergens. */
  readonly allergens?: readonly string[];
  readonly traces?: readonly string[];
  /** Tags or plain words. They can name an allergen that `allergens` lacks. */
  readonly ingredients?: readonly string[];
  readonly usualAllergens?: readonly UsualAllergen[];
}

export interface Product extends Food {
  readonly barcode: Barcode;
}

export function hasCalories({ per100, perServing }: Food): boolean {
  return per100?.energy !== undefined || perServing?.energy !== undefined;
}

const ALLERGEN_LISTS = ['allergens', 'traces', 'ingredients'] as const;
const DETAILS = [
  'filedAs',
  'brand',
  'pictureUrl',
  'nova',
  'alcohol',
  'acidic',
  'usualAllergens',
  ...ALLERGEN_LISTS,
] as const;

function withFields(fields: readonly (keyof Product)[], other: Product, product: Product): Product {
  const known = fields.filter((field) => other[field] !== undefined);
  if (known.length === 0) return product;
  const details = Object.fromEntries(known.map((field) => [field, other[field]]));
  return { ...product, ...details, detailsSource: other.detailsSource ?? other.source };
}

/**
 * Keeps the figures of one record, and fills in what it does not say about the product from another.
 * Either may know of an allergen that the other lacks, so those lists are joined.
 */
export function withDetailsFrom(other: Product, product: Product): Product {
  const missing = (['name', ...DETAILS] as const).filter((field) => product[field] === undefined);
  const longer = ALLERGEN_LISTS.filter((list) => other[list]?.some((tag) => !product[list]?.includes(tag)));
  const joined = longer.map((list) => [list, [...new Set([product[list] ?? [], other[list]].flat())]]);
  return withFields([...missing, ...longer], { ...other, ...Object.fromEntries(joined) }, product);
}

/** Keeps the user's figures and name, and replaces the details that were copied when they were saved. */
export function withCurrentDetails(current: Product, own: Product): Product {
  return withFields(own.name ? DETAILS : ['name', ...DETAILS], current, own);
}

/** A shop's weighed item has another code on each pack, and each pack has a weight of its own. */
export function ownWeighedTwin(
  products: readonly Product[],
  barcode: Barcode,
): { readonly product: Product; readonly savedAs: Barcode } | undefined {
  const twin = products.find((one) => one.source === OWN_SOURCE && isSameWeighedItem(one.barcode, barcode));
  return twin && { product: { ...twin, barcode, packSize: undefined }, savedAs: twin.barcode };
}

/** Anyone can edit a product, so a picture from any other host could track the people who look at it. */
export function isServicePicture(url: unknown): url is string {
  return typeof url === 'string' && PICTURE_HOSTS.some((host) => url.startsWith(`${host}/`));
}

/** American labels give sodium, which is two fifths of salt by weight. */
export function saltFromSodium(grams: number | undefined): number | undefined {
  return grams === undefined ? undefined : grams * 2.5;
}
