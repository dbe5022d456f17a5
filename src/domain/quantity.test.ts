import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseQuantity } from './quantity';

test.each([
  ['21,67 g', 21.67, 'g'],
  ['33 cl', 330, 'ml'],
  ['2,5 kg', 2500, 'g'],
  ['1,000 g', 1000, 'g'],
  ['1,250 kg', 1250, 'g'],
  ['2 x 150 g (300 g)', 300, 'g'],
  ['180g (3x60g)', 180, 'g'],
  ['25 g x 6', 150, 'g'],
  ['1 can (12 fl oz)', 354.88, 'ml'],
  ['8 oz/227 g', 227, 'g'],
  ['1 lb 4 oz', 566.99, 'g'],
  ['28 GRM', 28, 'g'],
])('%s is %d %s', (text, amount, unit) => {
  expect(parseQuantity(text)).toEqual({ amount: expect.closeTo(amount, 1), unit });
});

test.each(['', '62.5', '0 g', '1 serving', '2 large biscuits', '1/2 lb', '12 fl oz, 12 pack'])(
  '%j is not guessed at',
  (text) => {
    expect(parseQuantity(text)).toBeUndefined();
  },
);

test('a multipack is its count times its size, however it is written', () => {
  const units = fc.constantFrom(['g', 1, 'g'], ['KG', 1000, 'g'], ['ml', 1, 'ml'], ['cL', 10, 'ml'], ['l', 1000, 'ml']);
  const style = fc.tuple(fc.constantFrom('.', ','), fc.constantFrom('', ' ', '\u00a0'), fc.constantFrom('x', '×', 'X'));
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 24 }),
      fc.integer({ min: 1, max: 9999 }),
      units,
      style,
      (count, tenths, [name, factor, unit], [mark, gap, times]) => {
        const text = [count, times, String(tenths / 10).replace('.', mark), name].join(gap);
        expect(parseQuantity(text)).toEqual({ amount: expect.closeTo((count * tenths * factor) / 10, 4), unit });
      },
    ),
    { seed: 2, numRuns: 300 },
  );
});
