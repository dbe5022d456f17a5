import { expect, test } from 'vitest';
import { product } from '../../../testing/samples';
import { doubtsAbout } from './plausibility';

const doubts = (per100, fields = {}) => doubtsAbout(product({ per100, ...fields })).map(({ kind }) => kind);

test.each([
  ['kcal typed as kJ', { energy: 64, fat: 14, carbohydrate: 30, protein: 3 }, {}, 'macronutrients'],
  ['too much for its macronutrients', { energy: 480, fat: 1, carbohydrate: 20, protein: 3 }, {}, 'macronutrients'],
  ['more than pure fat', { energy: 950 }, {}, 'above-pure-fat'],
  ['more grams than there are', { energy: 800, fat: 40, carbohydrate: 80, protein: 30 }, {}, 'heavier-than-itself'],
  ['kcal and kJ apart', { energy: 100, labelKilojoules: 2000 }, {}, 'kilojoules'],
  ['serving and 100 g apart', { energy: 500 }, { servingSize: 30, perServing: { energy: 500 } }, 'serving'],
  ['a serving larger than the pack', { energy: 500 }, { servingSize: 300, packSize: 30 }, 'serving-above-pack'],
])('warns of %s', (_, per100, fields, kind) => {
  expect(doubts(per100, fields)).toEqual([kind]);
});

test.each([
  ['oil', { energy: 900, fat: 100, carbohydrate: 0, protein: 0 }, {}],
  ['rounding at low values', { energy: 1, fat: 0.5, carbohydrate: 0.5, protein: 0.5 }, {}],
  ['vodka', { energy: 222, fat: 0, carbohydrate: 0, protein: 0 }, { alcohol: 40, unit: 'ml' }],
  ['wine of unstated strength', { energy: 83, fat: 0, carbohydrate: 2.6, protein: 0.1 }, { alcohol: 'unknown' }],
  ['fibre beside carbohydrate', { energy: 190, fat: 0.5, carbohydrate: 2, protein: 2, fibre: 85 }, {}],
  ['fibre inside carbohydrate', { energy: 215, fat: 4, carbohydrate: 65, protein: 16, fibre: 43 }, {}],
  ['polyols', { energy: 160, fat: 0, carbohydrate: 68, protein: 0, polyols: 68 }, {}],
  ['sugar-free mints that list no polyols', { energy: 238, fat: 0, carbohydrate: 98, sugars: 0, protein: 0 }, {}],
  ['only some macronutrients', { energy: 530, protein: 6 }, {}],
])('does not warn of %s', (_, per100, fields) => {
  expect(doubts(per100, fields)).toEqual([]);
});
