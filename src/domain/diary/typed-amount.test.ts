import { expect, test } from 'vitest';
import { parseAmount } from './typed-amount';

test.each([
  ['1,5', 1.5, undefined],
  ['40 g', 40, 'g'],
  ['40G.', 40, 'g'],
  ['1 1/2 oz', 42.52, 'g'],
  ['½ l', 500, 'ml'],
  ['1,250 kg', 1_250_000, 'g'],
  ['0 g', 0, 'g'],
  ['2 fl oz', 59.15, 'ml'],
  ['1 lb 4 oz', 566.99, 'g'],
])('%s is %d %s where commas group', (typed, amount, unit) => {
  const { value } = parseAmount(typed, ',');
  expect([value.amount, value.unit]).toEqual([expect.closeTo(amount), unit]);
});

test.each([
  ['1,250 kg', 'ambiguous'],
  ['-5 g', 'not-a-number'],
  ['2 cups', 'not-a-number'],
  ['1 pint', 'not-a-number'],
  ['2 x 40 g', 'not-a-number'],
  [' ', 'empty'],
])('%j is refused as %s where points group', (typed, problem) => {
  expect(parseAmount(typed, '.')).toEqual({ ok: false, problem });
});
