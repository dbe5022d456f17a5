import { expect } from '@playwright/test';
import { button, goTo, product, scan, test } from './support/app';
import { CHOCOLATE, CRISPS, JUICE, snack, UNKNOWN } from './support/services';

test('a recent scan reopens in one tap', async ({ page }) => {
  await scan(page, CRISPS, JUICE);
  await page.getByRole('link', { name: 'Crisps' }).click();
  await expect(product(page)).toContainText('150 kcal');
});

test('search finds saved products as one types, and asks the service only on submit', async ({ page, services }) => {
  await scan(page, CRISPS, JUICE);
  await goTo(page, 'Search');
  await page.getByLabel('Product name').pressSequentially('farm CRÏ');
  await expect(page.getByRole('link', { name: /kcal/ })).toHaveText([/Crisps.*150 kcal/]);
  expect(services.requests).toHaveLength(2);

  services.instead = (route) => route.fulfill({ contentType: 'text/html', body: '<h1>Try later</h1>' });
  await page.getByLabel('Product name').fill('choc & nuts');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Its search is often down')).toBeVisible();
  services.instead = undefined;
  await button(page, 'Retry').click();
  await page.getByRole('link', { name: /Chocolate/ }).click();
  await expect(product(page)).toContainText('560 kcal');
  expect(services.requests[2].searchParams.get('search_terms')).toBe('choc & nuts');
});

test('up to four scans are compared, per 100 and per serving', async ({ page, services }) => {
  await page.goto('./#/compare');
  await expect(page.getByText('Scan two to four snacks')).toBeVisible();
  services.products.set(UNKNOWN, snack('Butter', 4590)).set('95273815', snack('Almonds', 600));
  await scan(page, '95273815', UNKNOWN, CHOCOLATE, JUICE, CRISPS);
  await goTo(page, 'Compare');
  await expect(page.getByRole('columnheader')).toHaveText(['Crisps', 'Juice', 'Chocolate', /Butter.*may be wrong/]);
  await expect(page.getByLabel('Almonds')).toBeDisabled();
  await page.getByLabel('Butter').uncheck();
  await expect(page.getByRole('row', { name: /^Energy/ })).toHaveText([
    'Energy500 kcal44 kcal560 kcal',
    'Energy150 kcal110 kcalunknown',
  ]);
});
