import { expect, test } from 'vitest';
import { barcode, nthBarcode } from '../../../../testing/samples';
import { doubtsAbout } from '../../../domain/portions/plausibility';
import { knownPortions, nutrientsIn } from '../../../domain/portions/portion';
import { parseProduct } from './parse-product';

const AMERICAN = barcode('012345678905');

function parse(kcal, { pack, serving, kinds = '', code = nthBarcode(0), fields, ...grams } = {}) {
  const nutriments = Object.entries({ 'energy-kcal': kcal, ...grams }).map(([id, value]) => [`${id}_100g`, value]);
  const categories_tags = kinds.split(' ').map((id) => `en:${id}`);
  const record = { nutriments: Object.fromEntries(nutriments), quantity: pack, serving_size: serving, categories_tags };
  return parseProduct({ ...record, ...fields }, code, 'en');
}

/** The headline comes first. */
const figures = (product) =>
  knownPortions(product)
    .map((one) => `${Math.round(nutrientsIn(product, one).energy)} ${one.measure}`)
    .join(', ');

const milk = { fat: 1.6, carbohydrates: 4.8, proteins: 3.3, kinds: 'dairies milks-liquid-and-powder milks' };
const oil = { fat: 91.4, carbohydrates: 0, kinds: 'vegetable-oils' };
const dressing = { fat: 13, carbohydrates: 11.5, proteins: 0.4, kinds: 'sauces salad-dressings' };

test.each([
  ['milk', parse(47, { ...milk, pack: '1 l', serving: '250 ml' }), '118 serving, 47 ml, 470 pack'],
  [
    'milk powder',
    parse(490, { kinds: `${milk.kinds} milk-powders`, pack: '400 g', serving: '250 ml' }),
    '490 g, 1960 pack',
  ],
  ['a squash, the vegetable', parse(40, { kinds: 'squash', serving: '200 g' }), '80 serving, 40 g'],
  ['a bottled herbal tea', parse(20, { kinds: 'herbal-teas', pack: '500 ml' }), '20 ml, 100 pack'],
  ['a pack that repeats the serving', parse(167, { pack: '15 g', serving: '1 serving (15 g)' }), '25 serving, 167 g'],
  ['the same in another unit', parse(367, { pack: '60 ml', serving: '60g' }), '220 serving, 367 g'],
  ['a bar', parse(500, { pack: '50 g', serving: '50 g' }), '250 serving, 500 g'],
  ['a can with a size of its own', parse(42, { pack: '33 cl', serving: '330 ml' }), '139 serving, 42 ml, 139 pack'],
  ['butter served by the pack', parse(756, { pack: '250 g', serving: '250g' }), '756 g, 1890 pack'],
  ['milk served by the litre', parse(47, { ...milk, pack: '1 l', serving: '1 l' }), '47 ml, 470 pack'],
  ['litres typed as grams', parse(824, { ...oil, pack: '0.5 l', serving: '0.5g' }), '824 g'],
  ['a mint from a large box', parse(388, { pack: '1 kg', serving: '1 mint (0.49 g)' }), '2 serving, 388 g, 3880 pack'],
  ['the table’s column as a serving', parse(162, { pack: '90 g', serving: '100g' }), '162 g, 146 pack'],
  ['an American oil', parse(800, { ...oil, serving: '1 Tbsp (15 ml)', code: AMERICAN }), '120 serving, 800 ml'],
  ['an oil worked out from its spoon', parse(800, { ...oil, fat: 93.333, serving: '15 ml' }), '120 serving, 800 ml'],
  ['an oil labelled by weight', parse(900, { ...oil, fat: 100, serving: '10 ml' }), '900 g'],
  ['an American cocoa by the cup', parse(375, { carbohydrates: 85, serving: '240 ml', code: AMERICAN }), '375 g'],
  ['a dressing', parse(165, { ...dressing, pack: '500ml', serving: '15 ml' }), '25 serving, 165 ml, 825 pack'],
  ['a dressing by weight', parse(165, { ...dressing, pack: '500 g', serving: '15 ml' }), '165 g, 825 pack'],
  ['a heavy sauce', parse(196, { carbohydrates: 46, kinds: 'sauces', pack: '175 ml' }), '196 g'],
  ['a serving with the pack’s sum', parse(40, { serving: '250 ml (1,5 L = 6 x 250 ml)' }), '100 serving, 40 ml'],
  ['cubes that may be weighed singly', parse(176, { pack: '8 cubes 10 g' }), '176 g'],
])('%s', (_, product, expected) => {
  expect(figures(product)).toBe(expected);
});

const none = { fat: 0, carbohydrates: 0, proteins: 0 };
const flagged = {
  data_quality_errors_tags: ['en:energy-value-in-kcal-does-not-match-value-computed-from-other-nutrients'],
};
const shake = { fat: 0.9, carbohydrates: 0.4, proteins: 1.9, serving: '325 g' };

test.each([
  ['a crème caramel', parse(114, { fat: 1.5, carbohydrates: 22, proteins: 3.5, kinds: 'caramels' }), ''],
  ['cocoa that lists no fibre', parse(350, { fat: 21, carbohydrates: 10, proteins: 20, kinds: 'cocoa-powders' }), ''],
  ['a mint whose grams round to none', parse(388, { ...none, serving: '1 piece (0.49 g)' }), ''],
  ['vinegar', parse(23, { ...none, kinds: 'vinegars' }), ''],
  ['water with vinegar’s energy', parse(23, none), 'macronutrients'],
  ['101 g in 100 g', parse(403, { ...none, carbohydrates: 101, serving: '28.35 g' }), 'heavier-than-itself'],
  ['a sweet of 1.8 g, rounded up to 2', parse(389, { ...none, carbohydrates: 111.11, serving: '1.8 g' }), ''],
  ['oil rounded up to 130 a spoon', parse(928.6, { ...none, fat: 100, serving: '14 g' }), ''],
  ['a shake of 5 kcal that the service flags', parse(1.5, { ...shake, fields: flagged }), 'macronutrients'],
  [
    'a pickle that it flags for rounding',
    parse(0, { ...none, carbohydrates: 3.6, serving: '28 g', fields: flagged }),
    '',
  ],
  ['a flag that cannot be checked', parse(200, { fields: flagged }), 'flagged'],
  [
    'a flag on other things',
    parse(200, { fields: { data_quality_errors_tags: ['en:nutrition-value-over-105-salt'] } }),
    '',
  ],
])('warnings for %s', (_, product, expected) => {
  expect(
    doubtsAbout(product)
      .map(({ kind }) => kind)
      .join(' '),
  ).toBe(expected);
});

test.each([
  [
    'a hazelnut spread',
    { kinds: 'spreads hazelnut-spreads' },
    [{ allergen: 'en:nuts', category: 'en:hazelnut-spreads' }],
  ],
  [
    'a cheese with garbled ingredients',
    { kinds: 'dairies cheeses', fields: { ingredients_tags: ['fr:n0ir'] } },
    [{ allergen: 'en:milk', category: 'en:cheeses' }],
  ],
  ['a biscuit whose recipe is known', { kinds: 'biscuits', fields: { ingredients_tags: ['en:rice'] } }, undefined],
  ['a bread labelled free of gluten', { kinds: 'breads', fields: { labels_tags: ['en:no-gluten'] } }, undefined],
  ['a plant yoghurt', { kinds: 'yogurts dairy-substitutes' }, undefined],
])('the usual allergens of %s', (_, about, expected) => {
  expect(parse(100, about).usualAllergens).toEqual(expected);
});
