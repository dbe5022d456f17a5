import fc from 'fast-check';
import { expect, test } from 'vitest';
import { product } from '../../../testing/samples';
import { helpingOf, totalEnergy } from '../diary/diary-entry';
import { knownPortions, nutrientsIn } from './portion';

const measures = (fields) => knownPortions(product(fields)).map(({ measure }) => measure);

test('only the bases that follow from the record are offered', () => {
  expect(measures({})).toEqual(['g']);
  expect(measures({ servingSize: 30, packSize: 150, unit: 'ml' })).toEqual(['serving', 'ml', 'pack']);
  expect(measures({ per100: undefined, perServing: { energy: 5 }, packSize: 20 })).toEqual(['serving']);
  expect(measures({ prepared: true, packSize: 200 })).toEqual(['g']);
});

test('3.5 servings of 110 kcal are 385, in the preview and in the diary', () => {
  const juice = product({ per100: { energy: 43 }, perServing: { energy: 110 }, servingSize: 250 });
  const portion = { amount: 3.5, measure: 'serving' };
  expect(nutrientsIn(juice, portion).energy).toBe(385);
  expect(totalEnergy([helpingOf(juice, portion)])).toBe(385);
});

test('servings and their weight in grams hold the same energy', () => {
  const positive = fc.double({ min: 0.1, max: 900, noNaN: true });
  fc.assert(
    fc.property(positive, positive, positive, (energy, servingSize, amount) => {
      const snack = product({ per100: { energy }, servingSize });
      const byWeight = nutrientsIn(snack, { amount: amount * servingSize, measure: 'g' });
      expect(nutrientsIn(snack, { amount, measure: 'serving' })).toEqual({
        energy: expect.closeTo(byWeight.energy, 5),
      });
    }),
    { seed: 4 },
  );
});
