import { expect } from '@playwright/test';
import { foundReply, nthBarcode } from '../testing/samples';
import { CRISPS, JUICE, snack, UNKNOWN } from '../testing/snacks';
import { button, enterCode, product, test } from './support/app';

async function show(page, services, record, code = UNKNOWN) {
  services.products.set(code, record);
  await page.goto(`./#/product/${code}`);
}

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

test('a 429 with no CORS header is neither a miss nor offline, and Retry recovers', async ({ page, services }) => {
  const headers = { 'access-control-allow-origin': 'https://other.example' };
  services.instead = (route) => route.fulfill({ status: 429, body: '<h1>Slow down</h1>', headers });
  await page.goto(`./#/product/${CRISPS}`);
  await expect(product(page)).toContainText(/Could not reach Open Food Facts.*may be busy or limiting/);
  await expect(product(page)).not.toContainText(/not found|offline/i);
  services.instead = undefined;
  await button(page, 'Retry').click();
  await expect(product(page)).toContainText('150 kcal');
});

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
