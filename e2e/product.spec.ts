import { expect } from '@playwright/test';
import { foundReply, inputSet, missReply, nthBarcode, withSets } from '../testing/samples';
import { button, enterCode, product, test } from './support/app';
import { CRISPS, JUICE, snack, UNKNOWN } from './support/services';

async function show(page, services, record, code = UNKNOWN) {
  services.products.set(code, record);
  await page.goto(`./#/product/${code}`);
}

test('a product shows its calories on every basis, its details and its credit', async ({ page, services }) => {
  const label = inputSet('100g', { 'energy-kj': 2092, fat: 30, carbohydrates: 50 });
  const details = {
    brands: 'Stub Mills,Other',
    serving_size: '30 g',
    quantity: '2 x 75 g',
    nutriscore_grade: 'd',
    nova_group: 4,
    allergens_tags: ['en:gluten'],
  };
  await show(page, services, { generic_name: 'Crackers', ...details, ...withSets(label) });
  for (const text of [
    'Crackers',
    'Stub Mills',
    '150 kcal per 30 g serving',
    '500 kcal per 100 g',
    '750 kcal per 150 g pack',
    'Fat9 g',
    'Proteinunknown',
    'Nutri-ScoreD',
    'NOVA4',
    'gluten',
  ]) {
    await expect(product(page)).toContainText(text);
  }
  await expect(page.getByRole('link', { name: 'Open Food Facts' })).toHaveAttribute(
    'href',
    `https://world.openfoodfacts.org/product/${UNKNOWN}`,
  );
  await expect(product(page).getByRole('alert')).toHaveCount(0);
});

test('a drink is in ml throughout, and its portion takes a decimal comma', async ({ page }) => {
  await page.goto(`./#/product/${JUICE}`);
  await page.getByLabel('Amount').fill(' 3,5 ');
  await expect(product(page)).toContainText('385 kcal per 3.5 servings (875 ml)');
  await expect(product(page)).not.toContainText(/\d g\b/);
  await page.getByLabel('Amount').fill('lots');
  await expect(button(page, /^Log/)).toBeDisabled();
  await page.getByLabel('Measure').selectOption('ml');
  await expect(button(page, 'Log 44 kcal')).toBeEnabled();
});

for (const [what, record, text, code] of [
  ['zero', snack('Diet cola', 0), '0 kcal per 100'],
  ['no energy', { product_name: 'Mystery' }, 'Calories unknown'],
  ['no name', snack('', 250), '250 kcal'],
  [
    'prepared figures',
    withSets(inputSet('100g', { 'energy-kcal': 60 }, { preparation: 'prepared' })),
    '60 kcal per 100 g, as prepared',
  ],
  ['too much energy', snack('Butter', 4590), /may be wrong.*pure fat/],
  [
    'energy that disagrees',
    withSets(inputSet('100g', { 'energy-kcal': 64, fat: 14, carbohydrates: 30, proteins: 3 })),
    /may be wrong.*about 258 kcal/,
  ],
  ['a shop-made code', snack('Cheese', 400), 'can name another product', '2406024003177'],
]) {
  test(`a product with ${what}`, async ({ page, services }) => {
    await show(page, services, record, code);
    await expect(product(page)).toContainText(text);
  });
}

test('USDA fills in where Open Food Facts has no calories', async ({ page, services }) => {
  services.usdaFoods.push({
    gtinUpc: UNKNOWN,
    description: 'CORN CHIPS',
    servingSize: 28,
    servingSizeUnit: 'GRM',
    foodNutrients: [{ nutrientId: 1008, value: 571 }],
  });
  await show(page, services, {});
  await expect(product(page)).toContainText(/Corn Chips.*160 kcal per 28 g serving.*USDA/);
});

test('outside text stays text, and pictures load only from the service', async ({ page, services }) => {
  const name = '<img src="https://tracker.example/a.png">';
  await show(page, services, snack(name, 100, { image_front_small_url: 'https://tracker.example/b.png' }));
  await expect(page.getByRole('heading', { name })).toBeVisible();
  await show(
    page,
    services,
    snack('Pictured', 100, { image_front_small_url: 'https://images.openfoodfacts.org/c.png' }),
    CRISPS,
  );
  await expect
    .poll(() => [...new Set(services.requests.map(({ host }) => host))])
    .toEqual(['world.openfoodfacts.org', 'images.openfoodfacts.org']);
  await expect(page.locator('meta[http-equiv="Content-Security-Policy"]')).toHaveAttribute(
    'content',
    /^default-src 'none'; script-src 'self';/,
  );
});

test('not found and not a food are screens of their own', async ({ page, services }) => {
  await page.goto(`./#/product/${UNKNOWN}`);
  await expect(product(page)).toContainText('Product not found');
  services.instead = (route) =>
    route.fulfill({ status: 404, json: missReply('product_found_with_a_different_product_type') });
  await enterCode(page, CRISPS);
  await expect(product(page)).toContainText('Not a food');
});

for (const [what, answer, message] of [
  [
    'a 429 with no CORS header',
    (route) =>
      route.fulfill({
        status: 429,
        body: '<h1>Slow down</h1>',
        headers: { 'access-control-allow-origin': 'https://other.example' },
      }),
    'may be busy or limiting',
  ],
  ['an HTML page', (route) => route.fulfill({ contentType: 'text/html', body: '<h1>Hotel wifi</h1>' }), 'cannot read'],
  ['a huge reply', (route) => route.fulfill({ body: ' '.repeat(6e6) }), '5 MB'],
]) {
  test(`${what} is neither a miss nor offline, and Retry recovers`, async ({ page, services }) => {
    services.instead = answer;
    await page.goto(`./#/product/${CRISPS}`);
    await expect(product(page)).toContainText('Could not reach Open Food Facts');
    await expect(product(page)).toContainText(message);
    await expect(product(page)).not.toContainText(/not found|offline/i);
    services.instead = undefined;
    await button(page, 'Retry').click();
    await expect(product(page)).toContainText('150 kcal');
  });
}

test('a slow old lookup is cancelled, and never replaces a newer product', async ({ page, services }) => {
  const slow = new Promise((resolve) => {
    services.instead = async (route) => resolve(route);
  });
  await page.goto(`./#/product/${CRISPS}`);
  const route = await slow;
  await expect(product(page)).toContainText('Looking it up');
  services.instead = undefined;
  const cancelled = page.waitForEvent('requestfailed');
  await enterCode(page, JUICE);
  await expect(product(page)).toContainText('Juice');
  await route.fulfill({ json: foundReply(snack('Too late', 1)) });
  expect((await cancelled).url()).toContain(CRISPS);
  await expect(product(page)).toContainText('Juice');
});

test('an old copy still shows, with its age, when the service fails', async ({ page, services }) => {
  await page.clock.setFixedTime('2026-01-01T12:00:00Z');
  await page.goto(`./#/product/${CRISPS}`);
  await expect(product(page)).toContainText('150 kcal');
  await page.clock.setFixedTime('2026-01-31T12:00:00Z');
  services.instead = (route) => route.abort();
  await page.reload();
  await expect(product(page)).toContainText(/150 kcal.*Saved 30 days ago.*No reply/);
});

test('the published rate is kept to, and a held lookup goes out by itself', async ({ page, services }) => {
  await page.clock.install();
  services.instead = (route) => route.fulfill({ json: foundReply(snack('Any', 100)) });
  await page.goto('./');
  for (let index = 1; index <= 14; index++) {
    await enterCode(page, nthBarcode(index));
    // A lookup that is superseded early sends nothing, so each must be answered first.
    await expect(product(page)).toContainText(new RegExp(`100 kcal.*${nthBarcode(index)}`));
  }
  await enterCode(page, nthBarcode(15));
  await expect(product(page)).toContainText('Asking again in');
  expect(services.lookups()).toHaveLength(14);
  await page.clock.runFor(61_000);
  await expect(product(page)).toContainText('100 kcal');
});
