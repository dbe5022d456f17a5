import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readSize } from './size-text';

const size = (amount, unit, more = {}) => ({ amount: expect.closeTo(amount, 1), unit, ...more });

test.each([
  ['21,67 g', 21.67, 'g'],
  ['33 cl', 330, 'ml'],
  ['2,5 kg', 2500, 'g'],
  ['1,000 g', 1000, 'g'],
  ['1,250 kg', 1250, 'g'],
  ['453.592 g', 453.59, 'g'],
  ['1 250 ml', 1250, 'ml'],
  ['1 250 ml e', 1250, 'ml'],
  ['1 000 g sachet', 1000, 'g'],
  ['.5 l', 500, 'ml'],
  ['gr 400', 400, 'g'],
  ['Peso netto g. 250', 250, 'g'],
  ['lt 1,5', 1500, 'ml'],
  ['250.g', 250, 'g'],
  ['250 cm3', 250, 'ml'],
  ['5 LBR', 2267.96, 'g'],
  ['12 dadi - 108 gr', 108, 'g'],
  ['80g (8 cubes)', 80, 'g'],
  ['4 tranches, 120 g', 120, 'g'],
  ['1/2 lb', 226.8, 'g'],
  ['1½ L', 1500, 'ml'],
  ['1 kg 500', 1500, 'g'],
  ['NET WT.16 OZ', 453.59, 'g'],
  ['2 x 150 g (300 g)', 300, 'g'],
  ['180g (3x60g)', 180, 'g'],
  ['100 g (12 x 8,3 g)', 100, 'g'],
  ['25 g x 6', 150, 'g'],
  ['25gx6 bars', 150, 'g'],
  ['2 x 6 x 33 cl', 3960, 'ml'],
  ['3 x (4 x 25 g)', 300, 'g'],
  ['6 x 12 fl oz (355 ml)', 2130, 'ml'],
  ['0.7 oz (20 g) x 10', 200, 'g'],
  ['1 can (12 fl oz)', 354.88, 'ml'],
  ['8 oz/227 g', 227, 'g'],
  ['907 g/2 lbs/32 oz', 907, 'g'],
  ['1 lb 4 oz', 566.99, 'g'],
  ['28 GRM', 28, 'g'],
  ['240 g, 30 g le sachet', 240, 'g'],
  ['10 bars of 20 g', 200, 'g'],
  ['10 bars, 20 g each', 200, 'g'],
  ['10 bars (20g each)', 200, 'g'],
  ['200 g (10 bars of 20 g)', 200, 'g'],
  ['Lot de 4 pots de yaourt de 125 g', 500, 'g'],
  ['2 boîtes de 6 sachets de 20 g', 240, 'g'],
  ['10 Riegel à 20 g', 200, 'g'],
  ['10 Stk. zu je 20g', 200, 'g'],
  ['10 à 20 g', 200, 'g'],
  ['6 latas de 33 cl', 1980, 'ml'],
  ['10 barrette da 20 g', 200, 'g'],
  ['10 repen van 20 gram', 200, 'g'],
  ['10 batonów po 20 g', 200, 'g'],
  ['10 st á 20 g', 200, 'g'],
  ['dix barres de 20 g', 200, 'g'],
  ['10 mal 20 g', 200, 'g'],
  ['10 х 20 г', 200, 'g'],
  ['10 20 g bars', 200, 'g'],
  ['6 - 1.5 OZ (42 g) BARS', 252, 'g'],
  ['1 gal', 3785.41, 'ml'],
  ['35 gramů', 35, 'g'],
  ['35 ग्राम', 35, 'g'],
  ['35公克', 35, 'g'],
  ['净含量500毫升装', 500, 'ml'],
  ['２５０ｍｌ', 250, 'ml'],
  ['90 гр.', 90, 'g'],
  ['٢٥٠ مل', 250, 'ml'],
  ['30 gramos', 30, 'g'],
])('a pack of %s is %d %s', (text, amount, unit) => {
  expect(readSize(text, 'pack')).toEqual([size(amount, unit)]);
});

test.each([
  ['1 250 ml glass', [size(250, 'ml')]],
  ['2 125 g pots', [size(250, 'g')]],
  ['2 tranches de 25 g', [size(50, 'g')]],
  ['1/4 of a 400 g pizza', [size(100, 'g')]],
  ['1/8 de 400 g', [size(50, 'g')]],
  ['1/2 d’un pot de 400 g', [size(200, 'g')]],
  ['2 un 200 g', [size(200, 'g')]],
  ['half a 200 g pack', [size(100, 'g')]],
  ['2 15 g bars', [size(30, 'g')]],
  ['10-15 g portion', [size(15, 'g')]],
  ['3 biscuits (36 g)', [size(36, 'g')]],
  ['1 serving (70.874 g)', [size(70.87, 'g')]],
  ['1 oz (25 g)', [size(25, 'g')]],
  ['30 g (80 mg caffeine)', [size(30, 'g')]],
  ['1 cup (240 ml) (245 g)', [size(240, 'ml'), size(245, 'g')]],
  ['30 g + 125 ml de lait', [size(30, 'g', { state: 'dry' })]],
  ['200 ml (20 g powder)', [size(200, 'ml'), size(20, 'g', { state: 'dry' })]],
  ['70g uncooked rice - 245g cooked rice', [size(70, 'g', { state: 'dry' }), size(245, 'g', { state: 'prepared' })]],
])('a serving of %s', (text, sizes) => {
  expect(readSize(text, 'serving')).toEqual(sizes);
});

test.each(['', '62.5', '0 g', '1 serving', '2 large biscuits', '12 grands'])('%j names no size', (text) => {
  expect(readSize(text, 'pack')).toEqual([]);
});

test.each([
  '260 g (4 * 75 g)',
  '12 fl oz, 12 pack',
  '20 g each',
  '2 pints',
  '1 250 ml bottle',
  '500 g + 50 g free',
  '425 g (230 g drained)',
])('a pack of %j is not guessed at', (text) => {
  expect(readSize(text, 'pack')).toBe('unclear');
});

describe('the service’s own number', () => {
  test.each([
    ['loses to plain text', '.5 l', 5000, 500],
    ['loses to plain text in pounds', '2 lbs', 2000, 907.18],
    ['loses to a multipack', '10 bars of 20 g', 20, 200],
    ['stands in for no text', '1 tub', 450, 450],
    ['settles a count in words that are not known', '10 szelet 20 g', 200, 200],
  ])('%s', (_, text, amount, expected) => {
    expect(readSize(text, 'pack', { amount })).toMatchObject([{ amount: expect.closeTo(expected, 1) }]);
  });
});

describe('however it is written', () => {
  const run = (...parts) => fc.assert(fc.property(...parts), { seed: 2, numRuns: 300 });
  const count = fc.integer({ min: 2, max: 24 });
  const each = fc
    .tuple(
      fc.integer({ min: 1, max: 9999 }),
      fc.constantFrom(['g', 1, 'g'], ['KG', 1000, 'g'], ['ml', 1, 'ml'], ['cL', 10, 'ml'], ['l', 1000, 'ml']),
      fc.constantFrom('.', ','),
      fc.constantFrom('', ' ', '\u00a0'),
    )
    .map(([tenths, [name, factor, unit], mark, gap]) => ({
      text: `${String(tenths / 10).replace('.', mark)}${gap}${name}`,
      amount: (tenths * factor) / 10,
      unit,
    }));
  const joint = fc.constantFrom('x', ' × ', ' X ', '*', ' bars of ', ' pots de ', ' Beutel à ', ' vasetti da ');

  test('a multipack is its count times its size', () => {
    run(count, joint, each, (many, word, { text, amount, unit }) => {
      expect(readSize(many + word + text, 'pack')).toEqual([size(many * amount, unit)]);
    });
  });

  test('a total beside a multipack is taken if it agrees, and neither is if it does not', () => {
    const grams = fc.integer({ min: 5, max: 500 });
    run(count, joint, grams, fc.constantFrom(1, 0.8, 2), fc.boolean(), (many, word, one, error, isFirst) => {
      const parts = [`${Math.round(many * one * error)} g`, `${many}${word}${one} g`];
      const [first, second] = isFirst ? parts : parts.toReversed();
      expect(readSize(`${first} (${second})`, 'pack')).toEqual(error === 1 ? [size(many * one, 'g')] : 'unclear');
    });
  });

  test('any text gives sizes that are finite and above zero, or none', () => {
    const piece = fc.constantFrom(...'0 1 250 1/2 ½ , . x * ( ) + g ml kg mg oz lb of each de 克'.split(' '), ' ', ' ');
    run(fc.array(piece, { maxLength: 14, size: 'max' }), fc.constantFrom('pack', 'serving'), (pieces, role) => {
      const sizes = readSize(pieces.join(''), role);
      const amounts = typeof sizes === 'string' ? [] : sizes.map(({ amount }) => amount);
      expect(amounts.filter((amount) => !(amount > 0 && Number.isFinite(amount)))).toEqual([]);
    });
  });
});
