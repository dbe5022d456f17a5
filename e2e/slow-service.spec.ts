import { expect } from '@playwright/test';
import { drawSymbol } from '../testing/draw-symbol';
import { foundReply, inputSet, withSets } from '../testing/samples';
import { CRISPS, JUICE, snack } from '../testing/snacks';
import { button, enterCode, product, test } from './support/app';

const AMERICAN = '0012345678905';
const AT_USDA = {
  gtinUpc: '1234567890',
  description: 'APPLE PIE',
  servingSize: 100,
  servingSizeUnit: 'g',
  ingredients: 'APPLES, ENRICHED FLOUR (FLOUR, NIACIN)',
  foodNutrients: [{ nutrientId: 1008, value: 250 }],
};

test('a carton of milk before the webcam ends in its serving’s calories', async ({ webcam }) => {
  const { page, services } = await webcam([{ picture: await drawSymbol('ean13', JUICE, 4), frames: 2 }]);
  services.products.set(JUICE, {
    product_name: 'Semi-skimmed milk',
    quantity: '1 l',
    serving_size: '250 ml',
    categories_tags: ['en:dairies', 'en:milks-liquid-and-powder', 'en:milks', 'en:semi-skimmed-milks'],
    ...withSets(inputSet('100g', { 'energy-kcal': 47, fat: 1.6, carbohydrates: 4.8, proteins: 3.3 })),
  });
  await page.goto('./');
  await expect(product(page)).toContainText(/118 kcal per 250 ml serving.*47 kcal per 100 ml/);
});

test('a late answer is shown, and another snack does not wait for it', async ({ page, services }) => {
  const held = [];
  services.instead = async (route) => void held.push(route);
  await page.clock.install();
  await page.goto(`./#/product/${CRISPS}`);
  await expect(product(page)).toContainText('slow');
  await expect(page.getByRole('link', { name: 'Enter it from the label' })).toBeVisible();
  await page.clock.fastForward(15_000);
  await held[0].fulfill({ json: foundReply(snack('Crisps', 500)) });
  await expect(product(page)).toContainText('500 kcal');

  await enterCode(page, AMERICAN);
  await expect.poll(() => held).toHaveLength(2);
  services.instead = undefined;
  await enterCode(page, JUICE);
  await expect(product(page)).toContainText('110 kcal');
});

test('USDA stands in for a service that is down, as half an answer until it is back', async ({ page, services }) => {
  await page.goto('./#/settings');
  for (const allergen of ['gluten', 'milk']) await page.getByLabel(allergen, { exact: true }).check();
  services.usdaFoods.push(AT_USDA);
  services.instead = (route) => route.fulfill({ status: 503, body: 'Busy' });
  await page.goto(`./#/product/${AMERICAN}`);
  await expect(product(page)).toContainText(/Apple Pie.*Contains gluten\..*half an answer.*250 kcal.*USDA/);

  services.instead = undefined;
  services.products.set(AMERICAN, snack('Apple pie', 260, { allergens_tags: ['en:milk'] }));
  await button(page, 'Retry').click();
  await expect(product(page)).toContainText(/Contains gluten and milk.*260 kcal/);
  await expect(product(page)).not.toContainText('half an answer');
  expect(services.requests.filter(({ host }) => host === 'api.nal.usda.gov')).toHaveLength(1);
});
