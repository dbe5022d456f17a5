import { expect } from '@playwright/test';
import { CRISPS } from '../testing/snacks';
import { button, entries, goTo, logProduct, product, test } from './support/app';

test('the demo shows snacks in turn, and touches neither the internet nor stored data', async ({ page, services }) => {
  await page.goto('./?demo');
  await expect(page.getByText('The snacks are made up')).toBeVisible();
  await expect(product(page)).toContainText(/Sea Salt Crisps.*159 kcal per 30 g serving/);
  await expect(product(page)).toContainText(/Hazelnut Chocolate.*141 kcal per 25 g serving/);
  await button(page, /^Log/).click();
  await goTo(page, 'Diary');
  await expect(entries(page)).toHaveCount(1);
  expect(services.requests).toEqual([]);
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);
});

for (const query of ['network=fake', 'scanner=fake']) {
  test(`with ${query}, made-up data goes to a database of its own`, async ({ page }) => {
    await page.goto(`./?${query}#/product/${CRISPS}`);
    await button(page, /^Log 15\d kcal/).click();
    await expect(page.getByText('Logged')).toBeVisible();
    await logProduct(page, CRISPS);
    await goTo(page, 'Diary');
    await expect(entries(page)).toHaveText([/^Crisps.*150 kcal/]);
  });
}

test('network=offline makes nothing up, so it keeps the database', async ({ page }) => {
  await logProduct(page, CRISPS);
  await page.goto(`./?network=offline#/product/${CRISPS}`);
  await expect(product(page)).toContainText('150 kcal');
});

test('a product takes at most four scripts, and no fake or engine that is not chosen is downloaded', async ({
  page,
}) => {
  const files = [];
  page.on('request', (request) => files.push(request.url().split('/').at(-1)));
  await page.goto(`./#/product/${CRISPS}`);
  await expect(product(page)).toContainText('150 kcal');
  expect(files.filter((file) => /fake|demo|memory|zxing|-screen/.test(file))).toEqual([]);

  expect(files.filter((file) => /(?<!worker.*)\.js$/.test(file)).length).toBeLessThanOrEqual(4);

  files.length = 0;
  await page.goto('./?demo&scanner=fake&calories=fake');
  await expect(product(page)).toContainText('159 kcal');
  expect(files.filter((file) => /\.worker/.test(file))).toEqual([]);
});
