import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inputSet, nthBarcode, withSets } from '../../../../testing/samples';
import { knownPortions, nutrientsIn } from '../../../domain/portions/portion';
import { fromRecord, toRecord } from '../../../domain/records';
import { datedProductSchema } from '../../../services/record-shapes';
import { parseProduct } from './parse-product';

const parse = (record, language = 'en') => parseProduct(record, nthBarcode(0), language);

function calories(record) {
  const product = parse(record);
  return Object.fromEntries(
    knownPortions(product).map((one) => [one.measure, Math.round(nutrientsIn(product, one).energy)]),
  );
}

test.each([
  ['only kJ', withSets(inputSet('100g', { 'energy-kj': 2092 })), { g: 500 }],
  ['only kJ, in the older form and as a string', { nutriments: { energy_100g: '2092' } }, { g: 500 }],
  ['no energy', withSets(inputSet('100g', { fat: 3 })), {}],
  ['a diet drink', withSets(inputSet('100ml', { 'energy-kcal': 0 })), { ml: 0 }],
  ['an estimate', withSets(inputSet('100g', { 'energy-kcal': 300 }, { source: 'estimate' })), {}],
  [
    'kJ beside a computed kcal',
    withSets(inputSet('100g', { 'energy-kj': 2092, 'energy-kcal': { value: 300, modifier: '~' } })),
    { g: 500 },
  ],
  ['a serving of unknown weight', withSets(inputSet('serving', { 'energy-kcal': 5 })), { serving: 5 }],
  [
    'a 2 g mint',
    withSets(inputSet('serving', { 'energy-kcal': 5 }, { per_quantity: 2, per_unit: 'g' })),
    { serving: 5, g: 250 },
  ],
  ['figures per litre', withSets(inputSet('1l', { 'energy-kcal': 420 })), { ml: 42 }],
  [
    'two sources',
    withSets(
      inputSet('100g', { 'energy-kcal': 1 }),
      inputSet('100g', { 'energy-kcal': 2 }, { source: 'manufacturer' }),
    ),
    { g: 2 },
  ],
  [
    'as sold and prepared',
    withSets(
      inputSet('100g', { 'energy-kcal': 60 }, { preparation: 'prepared' }),
      inputSet('100g', { 'energy-kcal': 380 }),
    ),
    { g: 380 },
  ],
  ['only an aggregate', { nutrition: { aggregated_set: inputSet('100g', { 'energy-kcal': 539 }) } }, { g: 539 }],
  [
    'a drink filed under 100g',
    { quantity: '33 cl', ...withSets(inputSet('100g', { 'energy-kcal': 42 })) },
    { ml: 42, pack: 139 },
  ],
  [
    'a pack in ml and a serving in g',
    { quantity: '500 ml', serving_size: '50 g', nutriments: { 'energy-kcal_100g': 200 } },
    { g: 200, serving: 100 },
  ],
  ['negative energy', { nutriments: { 'energy-kcal_100g': -5 } }, {}],
])('calories from %s', (_, record, expected) => {
  expect(calories(record)).toEqual(expected);
});

test('prepared figures and computed ones are marked as such', () => {
  expect(parse(withSets(inputSet('100g', { 'energy-kcal': 60 }, { preparation: 'prepared' })))).toMatchObject({
    prepared: true,
    per100: { energy: 60 },
  });
  expect(parse(withSets(inputSet('100g', { 'energy-kcal': { value: 300, modifier: '~' } })))).toMatchObject({
    approximate: true,
    per100: { energy: 300 },
  });
});

test('figures are converted from the unit they were typed in, and missing ones stay missing', () => {
  const { per100 } = parse(withSets(inputSet('100g', { 'energy-kcal': 10, sodium: { value: 400, unit: 'mg' } })));
  expect(per100).toEqual({ energy: 10, salt: expect.closeTo(1) });
});

test('the name is the first that is not empty, in the user’s language if there is one', () => {
  const record = { product_name: ' ', product_name_fr: 'Pâte', generic_name: 'Spread' };
  expect([parse(record, 'fr').name, parse(record, 'de').name]).toEqual(['Pâte', 'Spread']);
});

test.each(['https://tracker.example/a.jpg', 'https://images.openfoodfacts.org.example/a.jpg', 'javascript:alert(1)'])(
  'drops the picture %s',
  (url) => {
    expect(parse({ image_front_small_url: url }).pictureUrl).toBeUndefined();
  },
);

test('whatever the fields hold, the result is a product that can be stored and read back', () => {
  const any = fc.jsonValue({ maxDepth: 2 });
  const set = fc.record({
    per: fc.constantFrom('100g', 'serving'),
    per_quantity: any,
    nutrients: fc.record({ 'energy-kcal': fc.record({ value: any }), fat: any }),
  });
  const fields = [
    'product_name',
    'brands',
    'quantity',
    'serving_quantity',
    'nova_group',
    'allergens_tags',
    'nutriments',
  ];
  const record = fc.record({
    ...Object.fromEntries(fields.map((name) => [name, any])),
    nutrition: fc.oneof(any, fc.record({ input_sets: fc.array(set) })),
  });
  fc.assert(
    fc.property(record, (odd) => {
      const stored = { product: parse(odd), updatedAt: 0 };
      expect(fromRecord(datedProductSchema, toRecord(stored))).toEqual(stored);
    }),
    { seed: 5, numRuns: 200 },
  );
});
