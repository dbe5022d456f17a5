import { expect } from '@playwright/test';
import { CRISPS, snack } from '../testing/snacks';
import { button, entries, goTo, logProduct, product, test } from './support/app';

const total = (page) => page.getByRole('region', { name: 'Total' });

async function addPlain(page, name, energy) {
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Energy').fill(energy);
  await button(page, 'Add').click();
}

test('a later change to the product does not rewrite the past', async ({ page, services }) => {
  await logProduct(page, CRISPS);
  services.products.set(CRISPS, snack('Lighter crisps', 400));
  await goTo(page, 'Settings');
  await button(page, 'Clear the cache').click();
  await goTo(page, 'Diary');
  await entries(page).getByRole('link').click();
  await expect(product(page)).toContainText('400 kcal');
  await goTo(page, 'Diary');
  await expect(entries(page)).toHaveText([/^Crisps 1 serving 150 kcal/]);
});

test('two tabs that log at once keep both entries, and see each other’s', async ({ page, context }) => {
  const tabs = [page, await context.newPage()];
  for (const tab of tabs) await tab.goto('./#/diary');
  await Promise.all(tabs.map((tab, index) => addPlain(tab, `Tab ${index}`, '100')));
  for (const tab of tabs) await expect(total(tab)).toContainText('200 kcal');
});

test('an entry stays on its calendar day after travel', async ({ browser, baseURL }) => {
  async function visit(timezoneId, storageState) {
    const page = await (await browser.newContext({ baseURL, timezoneId, storageState })).newPage();
    await page.clock.setFixedTime('2026-03-10T12:00:00Z');
    await page.goto('./#/diary');
    return page;
  }
  const inAuckland = await visit('Pacific/Auckland');
  await addPlain(inAuckland, 'Midnight snack', '90');
  await expect(total(inAuckland)).toContainText('90 kcal');

  const inHonolulu = await visit('Pacific/Honolulu', await inAuckland.context().storageState({ indexedDB: true }));
  await expect(inHonolulu.getByText('Nothing is logged for this day')).toBeVisible();
  await inHonolulu.goto('./#/diary/2026-03-11');
  await expect(entries(inHonolulu)).toHaveText([/Midnight snack/]);
  for (const page of [inAuckland, inHonolulu]) await page.context().close();
});
