// What a product's categories say about the food. A record carries each category's parents too.
import type { FoodKind } from '../../../domain/sizes';

/** The first that matches counts, since a cocoa powder is also filed under beverages. */
const KINDS: readonly [FoodKind, RegExp][] = [
  ['airy', /^en:(ice-(creams.*|pops)|sorbets|frozen-desserts|frozen-yogh?urts|.*whipped-creams?|.*mousses)$/],
  [
    'mix',
    /^en:((instant|dehydrated|powdered)-.*|.*-powders?|.*-to-be-rehydrated|beverage-preparations|(flavoured-)?syrups|squash|cordials|tea-bags|ground-coffees|coffee-(beans|capsules|pods)|bouillon-cubes)$/,
  ],
  [
    'liquid',
    /^en:(sodas|carbonated-drinks|juices-and-nectars|fruit-juices|waters|beers|wines|milks|plant-milks|plant-based-milk-alternatives|dairy-drinks|soups)$/,
  ],
  ['drink', /^en:beverages$/],
];

const DRY =
  /^en:(.*crisps|.*(potato|corn|tortilla)-chips|biscuits|cookies|marshmallows|caramels|honeys|granolas|rolled-oats|.*(hazelnuts?|chocolate)-spreads|(sunflower|pumpkin)-seeds|.*-nuts|crackers.*|wafers|pretzels|popcorn|rusks|crispbreads|breadsticks|puffed-.*-cakes|(dark-|milk-|white-)?chocolates|chocolate-(bars|candies)|(hard|gummi)-candies|(cereal|protein|energy)-bars|breakfast-cereals|mueslis|nuts|peanuts|almonds|(nut|peanut)-butters|dry-pastas|flours|sugars|vegetable-oils|.*-powders)$/;
/** Foods that are filed under a dry kind, and are not dry. */
const MOIST =
  /^en:(.*chestnuts|coconuts|porridges?|meals|desserts|frozen-foods|fresh-foods|canned-foods|yogurts|milks|plant-milks|dairy-drinks|hot-chocolates|syrups|.*-sprays|baking-powders)$/;

export function kindOf(categories: readonly string[]): FoodKind | undefined {
  return KINDS.find(([, pattern]) => categories.some((tag) => pattern.test(tag)))?.[0];
}

export function isDryByNature(categories: readonly string[]): boolean {
  const kind = kindOf(categories);
  const isMoist = (kind !== undefined && kind !== 'mix') || categories.some((tag) => MOIST.test(tag));
  return !isMoist && categories.some((tag) => DRY.test(tag));
}
