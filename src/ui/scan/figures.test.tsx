import { describe, expect, test } from 'vitest';
import { inputSet, withSets } from '../../../testing/samples';
import { card, cardText, open, openRecord } from '../../../testing/scan-screen';
import { alert, button, fakePorts, field, link, see } from '../../../testing/screens';
import { JUICE, snack, UNKNOWN } from '../../../testing/snacks';

describe('the figures', () => {
  test('show on every basis, with the details and the credit', async () => {
    const label = inputSet('100g', { 'energy-kj': 2092, fat: 30, carbohydrates: 50 });
    const sizes = { serving_size: '30 g', quantity: '2 x 75 g' };
    const details = { brands: 'Stub Mills,Other', nutriscore_grade: 'd', nova_group: 4, allergens_tags: ['en:gluten'] };
    await openRecord({ generic_name: 'Crackers', ...sizes, ...details, ...withSets(label) });
    await see(/Crackers.*Stub Mills.*150 kcal per 30 g serving.*500 kcal per 100 g.*750 kcal per 150 g pack/, card());
    await see(/Fat9 g.*Proteinunknown.*Nutri-ScoreD.*NOVA4.*gluten/, card());
    await expect
      .element(link('Open Food Facts'))
      .toHaveAttribute('href', `https://world.openfoodfacts.org/product/${UNKNOWN}`);
    expect(alert().elements()).toEqual([]);
  });

  test('of a drink are in ml throughout, and its portion takes a decimal comma', async () => {
    await open(fakePorts(), JUICE);
    await field('Amount').fill(' 3,5 ');
    await see('385 kcal per 3.5 servings (875 ml)', card());
    expect(cardText()).not.toMatch(/\d g\b/);
    await field('Amount').fill('lots');
    await expect.element(button(/^Log/)).toBeDisabled();
    await field('Measure').selectOptions('ml');
    await expect.element(button('Log 44 kcal')).toBeEnabled();
  });

  const per100ml = withSets(inputSet('100ml', { 'energy-kcal': 250 }));
  test.each([
    ['zero', snack('Diet cola', 0), '0 kcal per 100'],
    ['no energy', { product_name: 'Mystery' }, 'Calories unknown'],
    ['no name', snack('', 250), '250 kcal'],
    ['an escaped name', snack('&quot;Four&quot; &lt;b&gt;', 250), '"Four" <b>'],
    [
      'prepared figures',
      withSets(inputSet('100g', { 'energy-kcal': 60 }, { preparation: 'prepared' })),
      '60 kcal per 100 g, as prepared',
    ],
    ['too much energy', snack('Butter', 4590), /may be wrong.*pure fat/],
    ['too little for its kind', snack('Crisps', 150, { categories_tags: ['en:crisps'] }), /may be wrong.*dry food/],
    [
      'energy that disagrees',
      withSets(inputSet('100g', { 'energy-kcal': 64, fat: 14, carbohydrates: 30, proteins: 3 })),
      /may be wrong.*about 258 kcal/,
    ],
    [
      'a serving of the made-up drink',
      snack('Cocoa', 380, { serving_size: '200 ml' }),
      /380 kcal per 100 g.*No figure for a serving. The figures are for the food as sold/,
    ],
    [
      'a pack that contradicts itself',
      snack('Muffins', 97, { quantity: '260 g (4 * 75 g)' }),
      'No figure for the pack',
    ],
    [
      'its unit in doubt',
      { ...per100ml, quantity: '465 ml', categories_tags: ['en:ice-creams'] },
      /250 kcal per 100 g or ml.*unit is in doubt/,
    ],
    ['a shop-made code', snack('Cheese', 400), 'can name another product', '2406024003177'],
  ])('of a product with %s', async (_, record, text, code) => {
    await openRecord(record, { code });
    await see(text, card());
  });

  test('come from USDA where Open Food Facts has none', async () => {
    const ports = fakePorts();
    const serving = { servingSize: 28, servingSizeUnit: 'GRM' };
    ports.outside.usdaFoods.push({
      gtinUpc: UNKNOWN,
      description: 'CORN CHIPS',
      ...serving,
      foodNutrients: [{ nutrientId: 1008, value: 571 }],
    });
    ports.outside.products.set(UNKNOWN, {});
    await open(ports, UNKNOWN);
    await see(/Corn Chips.*160 kcal per 28 g serving.*USDA/, card());
  });

  test('filed under eight digits that are also an EAN-8 ask for a look at the pack', async () => {
    const ports = fakePorts();
    ports.outside.products.set('00223393', snack('Gum', 200));
    await open(ports, '0002233000093');
    await see(/Gum.*check the name against the pack/, card());
  });
});
