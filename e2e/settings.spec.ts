import { expect } from '@playwright/test';
import { CHOCOLATE, CRISPS, snack, UNKNOWN } from '../testing/snacks';
import { button, downloaded, enterCode, entries, goTo, logProduct, product, test } from './support/app';

const importFile = (page, text) =>
  page
    .getByLabel('Import a file')
    .setInputFiles({ name: 'backup.json', mimeType: 'application/json', buffer: Buffer.from(text) });

test('energy is shown in kJ, and watched allergens are warned of', async ({ page }) => {
  await page.goto('./#/settings');
  for (const choice of ['kJ', 'milk', 'tree nuts']) await page.getByLabel(choice, { exact: true }).check();
  await goTo(page, 'Scan');
  await enterCode(page, CHOCOLATE);
  await expect(product(page)).toContainText(/Contains milk. May contain tree nuts.*2,343 kJ per 100 g/);
  await page.reload();
  await enterCode(page, CRISPS);
  await expect(product(page)).toContainText('No allergen data');
});

test('a USDA key is sent to USDA alone, and never exported', async ({ page, services }) => {
  await page.goto('./#/settings');
  await page.getByLabel('USDA key').fill(' myOwnKey123 ');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Saved.', { exact: true })).toBeVisible();
  expect(await downloaded(page, 'Export backup')).not.toContain('myOwnKey123');
  await page.goto(`./#/product/${UNKNOWN}`);
  await expect(product(page)).toContainText('not found');
  expect(services.requests.filter(({ href }) => href.includes('api_key=myOwnKey123&')).map(({ host }) => host)).toEqual(
    ['api.nal.usda.gov'],
  );
});

test('a backup restores what was deleted, and is harmless when repeated', async ({ page, services }) => {
  services.products.set(CRISPS, snack('=cmd|calc', 500));
  await logProduct(page, CRISPS);
  await goTo(page, 'Settings');
  await expect(page.getByText('Last backup: never')).toBeVisible();
  await page.getByLabel('peanuts').check();
  expect(await downloaded(page, 'Export diary as CSV')).toContain(`,'=cmd|calc,'${CRISPS},100,g,500,`);
  const backup = await downloaded(page, 'Export backup');
  await expect(page.getByText('Last backup: just now')).toBeVisible();

  await button(page, 'Delete everything').click();
  await button(page, 'Yes, delete it all').click();
  await expect(page.getByLabel('peanuts')).not.toBeChecked();

  for (const [preview, count] of [
    ['1 new, 0 updated, 0 already here', '2 items'],
    ['0 new, 0 updated, 1 already here', '0 items'],
  ]) {
    await importFile(page, `\uFEFF${backup}`);
    await expect(page.getByText(`Diary entries: ${preview}`)).toBeVisible();
    await button(page, `Import ${count}`).click();
    await expect(page.getByText(`Imported ${count}`)).toBeVisible();
  }
  await expect(page.getByLabel('peanuts')).toBeChecked();
  await goTo(page, 'Diary');
  await expect(entries(page)).toHaveCount(1);
});
