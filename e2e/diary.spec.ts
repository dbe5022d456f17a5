import { expect } from '@playwright/test';
import { button, entries, goTo, logProduct, product, test } from './support/app';
import { CRISPS, JUICE, snack } from './support/services';

const total = (page) => page.getByRole('region', { name: 'Total' });

async function addPlain(page, name, energy) {
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Energy').fill(energy);
  await button(page, 'Add').click();
}

test('one tap logs the portion shown, and Undo takes it back', async ({ page }) => {
  await logProduct(page, CRISPS);
  await button(page, 'Undo').click();
  await expect(page.getByText('Undone')).toBeVisible();
  await page.goto(`./#/product/${JUICE}`);
  await expect(product(page)).toContainText('Juice');
  await page.getByLabel('Amount').fill('3.5');
  await button(page, 'Log 385 kcal').click();
  await goTo(page, 'Diary');
  await expect(entries(page)).toHaveText([/Juice 3.5 servings 385 kcal/]);
});

test('entries are edited, moved, repeated and deleted, and the total follows', async ({ page }) => {
  await page.clock.setFixedTime('2026-03-10T12:00:00Z');
  await logProduct(page, CRISPS);
  await goTo(page, 'Diary');
  await button(page, 'Edit Crisps').click();
  await page.getByLabel('Amount').fill('1,51');
  await button(page, 'Save').click();
  await expect(entries(page)).toHaveText([/1.51 servings 227 kcal/]);
  await addPlain(page, 'Apple', '73,5');
  await expect(total(page)).toContainText('300 kcal');

  await button(page, 'Edit Crisps').click();
  await page.getByLabel('Day eaten').fill('2026-03-09');
  await button(page, 'Save').click();
  await expect(total(page)).toContainText('74 kcal');
  await page.getByRole('link', { name: 'Previous day' }).click();
  await button(page, 'Log again: Crisps').click();
  await page.getByRole('link', { name: 'Today' }).click();
  await button(page, 'Delete Apple').click();
  await expect(total(page)).toContainText('227 kcal');
  await button(page, 'Undo').click();
  await expect(total(page)).toContainText('300 kcal');

  const days = page.getByRole('list', { name: /Totals for the last/ }).getByRole('link');
  await expect(days).toHaveCount(7);
  await expect(days.nth(5)).toHaveAccessibleName(/9 March 2026: 227 kcal/);
  await button(page, '30 days').click();
  await expect(days).toHaveCount(30);
});

test('the budget shows what is left, then how far over', async ({ page }) => {
  await page.goto('./#/settings');
  await page.getByLabel('Daily snack budget').fill('200');
  await page.keyboard.press('Enter');
  await logProduct(page, CRISPS);
  await goTo(page, 'Diary');
  await expect(total(page)).toContainText('50 kcal left');
  await addPlain(page, '', '80');
  await expect(total(page)).toContainText('30 kcal over');
});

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

test.describe('in German', () => {
  test.use({ locale: 'de-DE' });

  test('numbers, dates and product names follow the browser', async ({ page, services }) => {
    services.products.set(CRISPS, snack('Crisps', 500, { product_name_de: 'Kartoffelchips', serving_size: '250 g' }));
    await page.clock.setFixedTime('2026-03-10T12:00:00Z');
    await page.goto(`./#/product/${CRISPS}`);
    await page.getByLabel('Amount').fill('1.51');
    await button(page, 'Log 1.888 kcal').click();
    await goTo(page, 'Diary');
    await expect(entries(page)).toHaveText([/Kartoffelchips 1,51 servings/]);
    await expect(page.getByRole('link', { name: /10. März 2026/ })).toBeVisible();
  });
});

test('a double click logs once and deletes one entry', async ({ page }) => {
  await logProduct(page, CRISPS);
  await page.goto(`./#/product/${JUICE}`);
  await button(page, 'Log 110 kcal').dblclick({ delay: 150 });
  await expect(page.getByText('Logged Juice')).toBeVisible();
  await goTo(page, 'Diary');
  await expect(entries(page)).toHaveCount(2);
  await entries(page).first().getByRole('button', { name: 'Delete' }).dblclick({ delay: 150 });
  await button(page, 'Undo').click();
  await expect(page.getByText('Undone')).toBeVisible();
  await expect(entries(page)).toHaveCount(2);
});
