import { expect, test } from 'vitest';
import * as matcher from '../../domain/allergens/allergen-matching';
import { ALLERGENS, checkAllergens } from '../../domain/allergens/allergens';
import { MAX_NAME } from '../../domain/records';
import { ingredientsOf } from './usda-ingredients';

test.each([
  ['CORN, OIL (MAY CONTAIN ONE OR MORE OF: CANOLA, SUNFLOWER), WHEY. CONTAINS MILK.', 'milk', undefined],
  ['POTATOES, OIL [MAY CONTAIN CANOLA, PEANUT], SALT', 'peanuts', undefined],
  ['CORN, SHORTENING, MAY CONTAIN ONE OR MORE OF THE FOLLOWING: PALM, SOYBEAN.', 'soybeans', undefined],
  ['RICE. MAY CONTAIN 2% OR LESS OF: SALT, WHEY.', 'milk', undefined],
  ['RICE. MAY CONTAIN ONE OR MORE OF THE FOLLOWING: MILK, EGGS.', '', 'milk|eggs'],
  ['CHOCOLATE (SUGAR, MAY CONTAIN MILK), EGGS', 'eggs', 'milk'],
  ['OATS. MAY CONTAIN TREE NUTS (ALMONDS, PECANS), SOY. CONTAINS EGG.', 'eggs gluten', 'tree nuts|almonds|pecans|soy'],
  ['SUGAR. MAY CONTAIN PEANUTS CONTAINS: MILK', 'milk', 'peanuts'],
  ['SUGAR. MAY CONTAIN TRACES OF PEANUTS. FILLING: CREAM', 'milk', 'peanuts'],
  ['SUGAR. MAY CONTAIN TRACE AMOUNTS OF SESAME', '', 'sesame'],
  ['SUGAR. MADE IN A FACILITY THAT ALSO PROCESSES PEANUTS, WHEAT.', '', 'peanuts|wheat'],
  ['SUGAR. MADE ON EQUIPMENT THAT ALSO CONTAINS MILK', '', 'milk'],
  ['SUGAR. MADE ON EQUIPMENT SHARED WITH EGGS.', '', 'eggs'],
  ['SUGAR. MAY CONTAIN MILK, PEANUT OIL.', '', 'milk|peanut oil'],
  ['SUGAR. MADE IN A PEANUT FREE FACILITY.', '', undefined],
  ['SOLE, SALT. CONTAINS WHEAT SOY MILK', 'fish gluten milk soybeans', undefined],
  ['COCOA BUTTER, COCONUT CREAM, NUTMEG, BUCKWHEAT FLOUR, CREAM OF TARTAR', '', undefined],
  ['WATER, ENRICHED FLOUR (FLOUR, NIACIN, IRON), APPLES', 'gluten', undefined],
  ['UNBLEACHED ALL-PURPOSE FLOUR, SUGAR', 'gluten', undefined],
  ['FLOUR (NIACIN, IRON), RICE FLOUR', 'gluten', undefined],
  ['FLOUR (RICE FLOUR, TAPIOCA), GLUTEN FREE ALL-PURPOSE FLOUR, FLOUR BLEND (CORN)', '', undefined],
  ['GLUTEN FREE OATS', 'gluten', undefined],
  ['CHOCOLATE CHIPS (DAIRY AND SOY FREE), EGG/NUT FREE', '', undefined],
  ['BUTTER AND GLUTEN FREE FLOUR', 'milk', undefined],
  ['CONTAINS MILK AND IS GLUTEN FREE', 'milk', undefined],
  ['VEGAN CHEDDAR CHEESE FLAVOR, DAIRY-FREE WHITE CHOCOLATE, CULTURE (NOT FROM MILK)', '', undefined],
  ['VEGAN CHEESE (CASHEWS, SOY), WHEY', 'milk soybeans nuts', undefined],
  ['FOR PEZ CANDY: SUGAR', '', undefined],
  ['', '', undefined],
])('"%s" contains "%s", with traces of %s', (printed, contains, traces) => {
  const lists = ingredientsOf(printed);
  const found = checkAllergens(lists, ALLERGENS, matcher).contains.map((tag) => tag.slice(3));
  expect([found.join(' '), lists.traces?.join('|')]).toEqual([contains, traces]);
});

test('a list with no commas keeps its end, in items short enough to store', () => {
  const { ingredients } = ingredientsOf(`${'SUGAR '.repeat(60)}PEANUTS`);
  expect(ingredients.at(-1)).toMatch(/peanuts$/);
  expect(ingredients.filter((item) => item.length > MAX_NAME)).toEqual([]);
});
