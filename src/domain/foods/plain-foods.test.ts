import { describe, expect, test } from 'vitest';
import { hasShared, readShared } from '../../../testing/shared-data';
import { allergensInIngredients } from '../allergens/allergen-matching';
import { doubtsAbout } from '../portions/plausibility';
import { nutrientsIn } from '../portions/portion';
import { FOOD_LANGUAGES, namesOf } from './food';
import { plainFood, plainFoods, servingsOf } from './plain-foods';

const foods = plainFoods();
const servings = (food) => servingsOf(food, 'en', {});
const failing = (isRight) => foods.filter((food) => !isRight(food)).map(({ id }) => id);

test('there are over 200 foods, each with an id and in each language a name of its own', () => {
  expect(foods.length).toBeGreaterThan(200);
  expect(failing(({ id }) => /^[a-z-]+$/.test(id) && foods.filter((other) => other.id === id).length === 1)).toEqual(
    [],
  );
  for (const language of FOOD_LANGUAGES) {
    const names = foods.map((food) => namesOf(food, language)[0]);
    expect(names.filter((name, place) => !name || names.indexOf(name) !== place)).toEqual([]);
  }
});

test('a measure gives its share of the figures, and a drink is counted by volume', () => {
  const [medium, small] = servings(plainFood('banana'));
  const one = { amount: 1, measure: 'serving' };
  expect([nutrientsIn(medium, one).energy, nutrientsIn(small, one).energy].map(Math.round)).toEqual([105, 90]);
  const [glass] = servings(plainFood('milk'));
  expect(glass).toMatchObject({ unit: 'ml', per100: { energy: expect.closeTo(62.8, 1), salt: expect.closeTo(0.11) } });
});

test('what USDA does not give stays unknown', () => {
  expect(servings(plainFood('hummus'))[0].per100.sugars).toBeUndefined();
});

test('no food raises a doubt about its figures', () => {
  expect(failing((food) => servings(food).every((serving) => doubtsAbout(serving).length === 0))).toEqual([]);
});

test('a food lists each allergen that its name gives away', () => {
  const unlisted = foods.flatMap((food) =>
    allergensInIngredients([namesOf(food, 'en')[0]])
      .filter((tag) => !food.contains?.includes(tag) && !food.mayContain?.includes(tag))
      .map((tag) => `${food.id}: ${tag}`),
  );
  expect(unlisted).toEqual([]);
});

describe.skipIf(!hasShared('foods'))('against USDA’s table', () => {
  const FLUID_OUNCE_ML = 29.5735;
  /** Sizes that are a custom, where the others are what USDA weighed. */
  const CUSTOMARY = ['handful', 'portion', 'pot'];

  function rowsByNumber() {
    const rows = readShared('foods/usda-standard-reference.tsv').split('\n');
    return new Map(rows.map((row) => row.split('\t')).map(([number, , ...cells]) => [number, cells]));
  }

  /** As in "10 grapes=49", which is 4.9 g for one. */
  function weighings(cells) {
    return cells[8].split('|').map((measure) => {
      const [words, grams] = measure.split(/=(?=[\d.]+\s*$)/);
      return {
        words,
        grams: Number(grams),
        count: Number(/^[\d.]+|\b2(?= TBSP)/.exec(words.replace(/^1 serving /, ''))?.[0] ?? 1),
      };
    });
  }

  test('each figure is that of the food’s number', () => {
    const rows = rowsByNumber();
    for (const { id, usda, per100g } of foods) {
      expect(per100g, id).toEqual(
        rows
          .get(usda)
          .slice(0, 8)
          .map((cell) => (cell === '' ? null : Number(cell))),
      );
    }
  });

  test('each piece, slice, spoon and cup weighs what USDA found', () => {
    const rows = rowsByNumber();
    const unweighed = foods.flatMap(({ id, usda, density, measures }) => {
      const known = weighings(rows.get(usda)).flatMap(({ grams, count }) => [grams, grams / count]);
      return Object.entries(density ? {} : measures)
        .filter(([measure]) => !CUSTOMARY.includes(measure))
        .filter(
          ([measure, size]) =>
            !known.some((grams) => [grams, measure === 'half' && grams / 2].some((one) => Math.abs(one - size) < 0.05)),
        )
        .map(([measure]) => `${id}: ${measure}`);
    });
    expect(unweighed).toEqual([]);
  });

  test('each drink’s density follows from the weight of a cup or of fluid ounces', () => {
    const rows = rowsByNumber();
    const densities = ({ usda }) =>
      weighings(rows.get(usda)).map(({ words, grams }) => {
        const ounces = /([\d.]+) fl oz/.exec(words)?.[1] ?? (words.startsWith('1 cup') ? 8 : 0);
        return grams / ounces / FLUID_OUNCE_ML;
      });
    expect(
      failing((food) => !food.density || densities(food).some((one) => Math.abs(one - food.density) < 0.006)),
    ).toEqual([]);
  });
});
