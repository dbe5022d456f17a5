import { expect } from '@playwright/test';
import { button, enterCode, goTo, product, test } from './support/app';
import { CHOCOLATE, CRISPS, JUICE, snack, UNKNOWN } from './support/services';

async function scan(page, ...codes) {
  await page.goto('./');
  for (const code of codes) {
    await enterCode(page, code);
    await expect(product(page)).toContainText(`Code${code}`);
  }
}

test('an unknown product is typed in from its label, in kJ per serving', async ({ page, services }) => {
  await page.goto('./');
  await enterCode(page, '041196133066');
  await expect(page.getByRole('link', { name: 'Add it to Open Food Facts' })).toHaveAttribute(
    'href',
    /code=0041196133066$/,
  );
  await page.getByRole('link', { name: 'Enter it from the label' }).click();
  await page.getByLabel('Name').fill('Village fudge');
  await page.getByLabel('In', { exact: true }).selectOption('kJ');
  await page.getByLabel('Per', { exact: true }).selectOption('serving');
  await page.getByLabel('Serving size').fill('25');
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('Type a number');
  await page.getByLabel('Energy').fill('418,4');
  await button(page, 'Save').click();
  await expect(product(page)).toContainText(
    /Village fudge.*Your own figures.*100 kcal per 25 g serving.*400 kcal per 100 g/,
  );

  services.requests.length = 0;
  await scan(page, '0041196133066');
  await expect(product(page)).toContainText('Village fudge');
  expect(services.requests).toEqual([]);
});

test('own figures win over wrong ones, keep the allergens, and can be edited and removed', async ({ page }) => {
  await scan(page, CHOCOLATE);
  for (const [link, energy] of [
    ['Enter your own figures', '530'],
    ['Edit or remove', '535'],
  ]) {
    await page.getByRole('link', { name: link }).click();
    await page.getByLabel('Energy').fill(energy);
    await button(page, 'Save').click();
    await expect(product(page)).toContainText(
      new RegExp(`Chocolate.*${energy} kcal.*milk.*Details from Open Food Facts`),
    );
  }
  await page.getByRole('link', { name: 'Edit or remove' }).click();
  await button(page, 'Remove my figures').click();
  await expect(product(page)).toContainText('560 kcal');
});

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
