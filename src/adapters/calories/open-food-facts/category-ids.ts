// The service's categories that say something about a food. A record carries each category's parents too, so an id
// stands for all below it. A common child is listed as well where older records lack its parent.
import type { Allergen } from '../../../domain/allergens/allergens';
import type { FoodKind } from '../../../domain/sizes';

/** A food belongs if it has one of `ids`, and none of `but`. */
export interface Group {
  readonly ids: readonly string[];
  readonly but: readonly string[];
}

function group(ids: string, but: string = ''): Group {
  const listed = (words: string): string[] => words.match(/\S+/g)?.map((id) => `en:${id}`) ?? [];
  return { ids: listed(ids), but: listed(but) };
}

/** The first that fits counts, since a cocoa powder is also filed under beverages. */
export const KINDS: readonly (readonly [FoodKind, Group])[] = [
  [
    'airy',
    group(`frozen-desserts ice-creams-and-sorbets ice-creams sorbets plant-based-ice-creams whipped-creams squirty-creams
      pressurized-whipped-cream-substitutes sweet-mousses chocolate-mousses savory-mousses`),
  ],
  [
    'mix',
    group(
      `dried-products-to-be-rehydrated dehydrated-beverages instant-beverages instant-coffees dehydrated-soups bouillon-cubes
      instant-pasta soup-mixes dessert-mixes
      flavoured-syrups cocoa-powders cocoa-and-chocolate-powders protein-powders milk-powders whey-powder powdered-plant-milks
      baby-milks-in-powder tea-leaves tea-bags coffee-beans ground-coffees coffee-capsules concentrated-coffees`,
      'iced-teas iced-coffees liquid-broths',
    ),
  ],
  [
    'liquid',
    group(`carbonated-drinks sodas juices-and-nectars fruit-juices waters beers wines ciders iced-teas iced-coffees milks
      dairy-drinks buttermilks plant-based-milk-alternatives soups`),
  ],
  ['drink', group('beverages herbal-teas')],
  ['sauce', group('sauces vinegars broths creams plant-based-creams evaporated-milks')],
];

export const DRY = group(
  `crisps biscuits crackers-appetizers crackers-breakfast popcorn rusks crispbreads breadsticks puffed-cereal-cakes
  breakfast-cereals cereal-bars energy-bars protein-bars chocolates chocolate-candies hard-candies gummi-candies
  marshmallows honeys sugars chocolate-spreads hazelnut-spreads nuts peanuts nut-butters peanut-butters sunflower-seeds
  pumpkin-seeds dry-pastas flours vegetable-oils cocoa-and-chocolate-powders protein-powders milk-powders`,
  // These are moist, or else mostly fibre, which a label need not list.
  `chestnuts coconuts fresh-walnuts porridge meals desserts yogurts frozen-foods fresh-foods canned-foods
  vegetable-oil-sprays cocoa-powders cereal-brans mushroom-powders`,
);

export const ACIDIC = group('vinegars glazes-with-vinegar');
export const ALCOHOLIC = group('alcoholic-beverages');

const NOT_ANIMAL = 'vegan-products dairy-substitutes meat-alternatives egg-substitutes vegan-sauces caviar-substitutes';

/** The narrower ids come first, since the first that fits is the one that is named. */
export const USUAL_ALLERGENS: Readonly<Record<Allergen, Group>> = {
  'en:celery': group('celery celery-salt mashed-celeriac celeriac-in-remoulade-sauce'),
  'en:crustaceans': group('crustaceans crustacean-rillettes lobster-bisque'),
  'en:eggs': group(
    'eggs omelettes mayonnaises egg-pastas egg-noodles meringues macarons quiches madeleines',
    NOT_ANIMAL,
  ),
  'en:fish': group('fishes fish-preparations fish-soups fish-eggs meals-with-fish taramasalata', NOT_ANIMAL),
  'en:gluten': group(
    `breads biscuits cakes viennoiseries waffles pizzas quiches pie-dough sandwiches pastas wheat-flours rye-flours
    wheat-semolinas wheat-groats wheats barley oat rolled-oats mueslis seitan beers`,
    'products-without-gluten rice-pasta rice-vermicelli corn-pasta lentil-pasta buckwheat-pasta cellophane-noodles',
  ),
  'en:lupin': group('lupin-beans pickled-lupin-beans lupin-bean-flours'),
  'en:milk': group(
    'cheeses yogurts butters milk-chocolates white-chocolates ice-creams cheesecakes dairies',
    NOT_ANIMAL,
  ),
  'en:molluscs': group('mollusc oyster-sauces'),
  'en:mustard': group('mustards'),
  'en:peanuts': group('peanut-butters peanuts peanut-oils peanut-bars caramelized-peanuts'),
  'en:sesame-seeds': group('tahini sesame sesame-oils hummus halva'),
  'en:soybeans': group('soy-sauces tofu tempeh misos soy-beans soy-based-drinks soy-desserts soy-milk-yogurts'),
  'en:sulphur-dioxide-and-sulphites': group('wines ciders wine-vinegars balsamic-vinegars'),
  'en:nuts': group(
    `hazelnut-spreads chocolates-with-hazelnuts chocolates-with-almonds marzipan turron macarons calissons
    almond-based-drinks walnut-oils hazelnut-oils ground-almonds almonds hazelnuts walnuts cashew-nuts pistachios
    pecan-nuts brazil-nuts macadamia-nuts mixed-nuts nut-butters`,
    'peanut-butters',
  ),
};

/** The labels that take an allergen off the list above. */
export const RULED_OUT_BY: Readonly<Partial<Record<Allergen, readonly string[]>>> = {
  'en:eggs': ['en:vegan', 'en:no-eggs'],
  'en:fish': ['en:vegan', 'en:vegetarian'],
  'en:gluten': ['en:no-gluten'],
  'en:milk': ['en:vegan', 'en:no-milk'],
};
