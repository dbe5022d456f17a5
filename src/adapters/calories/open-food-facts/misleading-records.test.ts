import { describe, expect, test } from 'vitest';
import { inputSet, nthBarcode, withSets } from '../../../../testing/samples';
import { doubtsAbout } from '../../../domain/portions/plausibility';
import { knownPortions, nutrientsIn } from '../../../domain/portions/portion';
import { parseProduct } from './parse-product';

const parse = (record) => parseProduct(record, nthBarcode(0), 'en');
const doubts = (record) => doubtsAbout(parse(record)).map(({ kind }) => kind);

function food(kcal, about = {}) {
  const { per = '100g', prepared, kinds = [], pack, serving, fields, ...grams } = about;
  return {
    ...withSets(inputSet(per, { 'energy-kcal': kcal, ...grams }, prepared && { preparation: 'prepared' })),
    categories_tags: kinds.map((kind) => `en:${kind}`),
    quantity: pack,
    serving_size: serving,
    ...fields,
  };
}

function shown(record) {
  const product = parse(record);
  const figures = knownPortions(product).map((one) => [one.measure, Math.round(nutrientsIn(product, one).energy)]);
  const reasons = Object.entries(product.withheld ?? {}).filter(([, reason]) => reason);
  return Object.fromEntries([...figures, ...reasons.map(([size, reason]) => [`no ${size}`, reason])]);
}

describe('a figure is left out, with the reason', () => {
  const cocoa = { kinds: ['beverages'], pack: '400 g', serving: '200 ml' };
  const iceCream = { per: '100ml', kinds: ['ice-creams-and-sorbets'], pack: '465 ml' };
  test.each([
    ['cocoa powder with a cup as its serving', food(380, cocoa), { g: 380, pack: 1520, 'no serving': 'other-state' }],
    [
      'the same, where the service has worked out the serving',
      {
        ...food(0, { ...cocoa, fields: { serving_quantity: 200, nutrition: undefined } }),
        nutriments: { 'energy-kcal_100g': 380, 'energy-kcal_serving': 760 },
      },
      { g: 380, pack: 1520, 'no serving': 'other-state' },
    ],
    ['instant coffee, light as it is', food(100, cocoa), { g: 100, pack: 400, 'no serving': 'other-unit' }],
    [
      'a syrup with a diluted glass as its serving',
      food(300, { per: '100ml', carbohydrates: 75, pack: '750 ml', serving: '250 ml' }),
      { ml: 300, pack: 2250, 'no serving': 'other-state' },
    ],
    [
      'cereal served by the cup',
      food(380, { carbohydrates: 84, serving: '1 cup (240 ml)' }),
      { g: 380, 'no serving': 'other-state' },
    ],
    [
      'prepared soup with a dry serving',
      food(33, { prepared: true, pack: '72 g', serving: '18 g' }),
      { g: 33, 'no serving': 'other-state', 'no pack': 'other-state' },
    ],
    [
      'the same per 100 ml, with the water named',
      food(33, { per: '100ml', prepared: true, serving: '18 g + 250 ml water' }),
      { ml: 33, 'no serving': 'other-state' },
    ],
    [
      'a label’s prepared serving, spread over the dry weight by the service',
      {
        serving_size: '70 g',
        nutrition: {
          input_sets: [
            inputSet('serving', { 'energy-kcal': 350 }, { preparation: 'prepared', per_quantity: 70, per_unit: 'g' }),
          ],
          aggregated_set: inputSet('100g', { 'energy-kcal': 500 }, { preparation: 'prepared' }),
        },
      },
      { serving: 350, 'no serving': 'other-state' },
    ],
    [
      'ice cream labelled by weight',
      food(250, { ...iceCream, serving: '85 g' }),
      { serving: 213, g: 250, 'no pack': 'other-unit' },
    ],
    ['syrup filed per 100 g', food(280, { sugars: 70, pack: '750 ml' }), { g: 280, 'no pack': 'other-unit' }],
    ['oil filed per 100 g', food(900, { fat: 100, pack: '1 l' }), { g: 900, 'no pack': 'other-unit' }],
    ['light ice cream filed per 100 g', food(90, { ...iceCream, per: '100g' }), { g: 90, 'no pack': 'other-unit' }],
    ['a pallet', food(60, { pack: '250 x 150 ml' }), { ml: 60, 'no pack': 'unbelievable' }],
    ['a pack that contradicts itself', food(97, { pack: '260 g (4 * 75 g)' }), { g: 97, 'no pack': 'unclear' }],
    [
      'a pack that may be one bar',
      food(400, { pack: '10 bars 20 g', serving: '20 g' }),
      { serving: 80, g: 400, 'no pack': 'unclear' },
    ],
    [
      'a serving in milligrams',
      food(500, { serving: '40 mg', fields: { serving_quantity: 0.04 } }),
      { g: 500, 'no serving': 'unbelievable' },
    ],
    ['a serving of three kilos', food(50, { serving: '3 kg' }), { g: 50, 'no serving': 'unbelievable' }],
    [
      'a serving above the pack',
      food(500, { serving: '300 g', pack: '30 g' }),
      { g: 500, 'no serving': 'serving-above-pack', 'no pack': 'serving-above-pack' },
    ],
  ])('%s', (_, record, expected) => {
    expect(shown(record)).toEqual(expected);
  });

  test('ice cream with only sizes in ml has its unit in doubt, and nothing is derived', () => {
    const record = food(250, { ...iceCream, serving: '100 ml' });
    expect([shown(record), doubts(record)]).toEqual([{ ml: 250 }, ['unit']]);
  });
});

test.each([
  [
    'a soft drink filed per 100 g',
    food(42, { kinds: ['beverages'], carbohydrates: 10.6, pack: '1,5 l', serving: '1 250 ml glass' }),
    { serving: 105, ml: 42, pack: 630 },
  ],
  [
    'a drink with its serving in grams',
    food(42, { kinds: ['beverages'], pack: '33 cl', serving: '330 g' }),
    { serving: 139, ml: 42, pack: 139 },
  ],
  ['vodka', food(222, { alcohol: 40, pack: '70 cl', serving: '25 ml' }), { serving: 56, ml: 222, pack: 1554 }],
  ['cream', food(300, { fat: 30, carbohydrates: 3, pack: '20 cl' }), { ml: 300, pack: 600 }],
  [
    'oil labelled by volume',
    food(824, { per: '100ml', pack: '1 l', serving: '15 ml' }),
    { serving: 124, ml: 824, pack: 8240 },
  ],
  ['a prepared bowl', food(33, { prepared: true, serving: '250 ml' }), { serving: 83, ml: 33 }],
  [
    'a prepared bowl from a packet',
    food(33, { prepared: true, pack: '72 g', serving: '250 ml' }),
    { serving: 83, ml: 33, 'no pack': 'other-state' },
  ],
  [
    'a prepared pudding, heavier than its packet',
    food(100, { prepared: true, pack: '40 g', serving: '125 g' }),
    { serving: 125, g: 100, 'no pack': 'other-state' },
  ],
  ['a serving that says prepared', food(120, { prepared: true, serving: '90 g prepared' }), { serving: 108, g: 120 }],
  ['cocoa with its powder named', food(380, { serving: '200 ml (20 g powder)' }), { serving: 76, g: 380 }],
  ['cooked ham', food(110, { serving: '1 slice of cooked ham (40 g)' }), { serving: 44, g: 110 }],
  ['a serving in Chinese', food(400, { serving: '35公克' }), { serving: 140, g: 400 }],
  ['ten bars', food(400, { pack: '10 bars of 20 g', fields: { product_quantity: 20 } }), { g: 400, pack: 800 }],
])('%s keeps its figures', (_, record, expected) => {
  expect(shown(record)).toEqual(expected);
});

const serving = { fat: 9.5, carbohydrates: 15, proteins: 2, fiber: 1.5 };
const gum = { fat: 0, carbohydrates: 67, polyols: 67, proteins: 0, serving: '3 g' };
const sweetener = { fat: 0, carbohydrates: 99, proteins: 0 };

test.each([
  [
    'gum whose kJ and polyols agree against its kcal',
    food(333, { ...gum, 'energy-kj': 664 }),
    ['kilojoules-and-macronutrients'],
  ],
  ['gum whose kJ alone is wrong', food(165, { ...gum, 'energy-kj': 165 }), []],
  ['erythritol', food(0, { ...sweetener, erythritol: 99 }), []],
  ['xylitol', food(240, { ...sweetener, xylitol: 99 }), []],
  ['allulose', food(20, { ...sweetener, allulose: 99 }), []],
  ['sugar with no energy', food(0, { ...sweetener, sugars: 99 }), ['macronutrients']],
  ['crisps with a serving’s figures', food(150, { ...serving, kinds: ['crisps'] }), ['too-light']],
  ['nuts with only a serving’s energy', food(180, { kinds: ['nuts'] }), ['too-light']],
  ['chips, which are not dry', food(150, { ...serving, kinds: ['chips-and-fries'] }), []],
  ['chestnuts', food(150, { kinds: ['nuts', 'chestnuts'] }), []],
  ['made-up porridge', food(90, { prepared: true, kinds: ['breakfast-cereals'] }), []],
  ['bran', food(200, { fat: 4, carbohydrates: 22, proteins: 16, fiber: 43, kinds: ['breakfast-cereals'] }), []],
])('warnings for %s', (_, record, expected) => {
  expect(doubts(record)).toEqual(expected);
});

test.each([
  [{ product_name: 'Biscuits &quot;Petit Four&quot;' }, 'Biscuits "Petit Four"'],
  [{ product_name: 'Cr&egrave;me d&#39;Isigny &amp;amp; &#x153;ufs' }, "Crème d'Isigny & œufs"],
  [{ product_name: 'M&M; &lt;b&gt; &constructor; &#99999999;' }, 'M&M; <b> &constructor; &#99999999;'],
  [{ lang: 'pl', product_name_de: 'Krapfen', product_name_pl: 'Pączki' }, 'Pączki'],
  [{ product_name_ja: 'せんべい' }, 'せんべい'],
])('the name of %j is %s', (record, name) => {
  expect(parse(record).name).toBe(name);
});

test('the brand is the main one, not the first in the alphabet', () => {
  expect(parse({ brands: 'Acme, Zèbre Bleu', brands_tags: ['xx:zebre-bleu', 'xx:acme'] }).brand).toBe('Zèbre Bleu');
});

test.each([
  [
    'a light ice with no category',
    food(115, { per: '100ml', pack: '473 ml', serving: '66 g' }),
    { serving: 76, g: 115, 'no pack': 'other-unit' },
  ],
  [
    'an ice with no category and only millilitres',
    food(250, { per: '100ml', pack: '465 ml', serving: '100 ml' }),
    { ml: 250 },
  ],
  ['ketchup', food(102, { carbohydrates: 23, pack: '500 ml' }), { g: 102, 'no pack': 'other-unit' }],
  [
    'a dry sachet of a prepared risotto',
    food(120, { prepared: true, pack: '2 x 175 g', serving: '175 g' }),
    { g: 120, 'no serving': 'other-state', 'no pack': 'other-state' },
  ],
  ['a bowl of a dry soup', food(350, { kinds: ['soups'], serving: '250 g' }), { g: 350, 'no serving': 'other-state' }],
  [
    'an espresso of powder',
    food(350, { per: '100ml', kinds: ['instant-coffees'], pack: '100 g', serving: '60 ml' }),
    { ml: 350, 'no serving': 'other-state', 'no pack': 'other-unit' },
  ],
  [
    'a rich shake',
    food(240, { per: '100ml', carbohydrates: 30, kinds: ['beverages'], pack: '200 ml', serving: '200 ml' }),
    { serving: 480, ml: 240 },
  ],
  ['a count beside what may be one piece', food(400, { pack: '10 bars 20 g' }), { g: 400, 'no pack': 'unclear' }],
  ['a hundred large pieces', food(400, { pack: '100 x 90 g' }), { g: 400, 'no pack': 'unbelievable' }],
])('%s', (_, record, expected) => {
  expect(shown(record)).toEqual(expected);
});
