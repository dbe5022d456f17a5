import { expect } from '@playwright/test';
import { CRISPS } from '../testing/snacks';
import { button, cachedCatalogues, downloaded, entries, goTo, product, scan, test, whenInstalled } from './support/app';

async function openFood(page, typed, name, tab = 'Search') {
  await goTo(page, tab);
  await page.getByRole('searchbox').pressSequentially(typed);
  await page.getByRole('main').getByRole('link', { name }).first().click();
  await expect(page.getByRole('article')).toContainText(name);
}

test('a plain food is logged, logged again, compared, and restored from a backup with its goal', async ({ page }) => {
  await scan(page, CRISPS);
  await openFood(page, 'bananas', 'Banana');
  await expect(page).toHaveURL(/#\/food\/banana$/);
  await button(page, 'Log 105 kcal').click();
  await goTo(page, 'Compare');
  await expect(page.getByRole('columnheader')).toHaveText([/^Banana/, 'Crisps']);
  await goTo(page, 'Diary');
  await button(page, 'Log again: Banana').click();
  await expect(entries(page)).toHaveCount(2);

  await goTo(page, 'Settings');
  await page.getByLabel('Sugars goal').fill('25');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Saved.')).toBeVisible();
  const backup = await downloaded(page, 'Export backup');
  await page.goto('./?storage=fake#/settings');
  const file = { name: 'backup.json', mimeType: 'application/json', buffer: Buffer.from(backup) };
  await page.getByLabel('Import a file').setInputFiles(file);
  await button(page, 'Import 3 items').click();
  await expect(page.getByText('Imported 3 items.')).toBeVisible();
  const { diary, settings } = JSON.parse(backup);
  expect(JSON.parse(await downloaded(page, 'Export backup'))).toMatchObject({ diary, settings });
  await goTo(page, 'Diary');
  await expect(page.getByRole('region', { name: 'Total' })).toContainText(/210 kcal.*Sugars 28.9 g goal 25 g/);
  await entries(page).getByRole('link').first().click();
  await expect(product(page)).toContainText('Typical figures');
});

test('the table comes with Search, and not with the first screen', async ({ page }) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  const hasTable = async () => (await Promise.all(scripts)).some((script) => script.includes('Apfelsine'));
  await scan(page, CRISPS);
  expect(await hasTable()).toBe(false);
  await openFood(page, 'orange', 'Orange');
  expect(await hasTable()).toBe(true);
});

test.describe('installed, in German, on a phone', () => {
  test.use({ serviceWorkers: 'allow', locale: 'de', viewport: { width: 375, height: 700 } });

  test('a plain food is found and logged with no network', async ({ page, context }) => {
    await page.goto('./');
    await whenInstalled(page);
    // The catalogue in use is kept just after the app itself.
    await expect.poll(() => cachedCatalogues(page)).toEqual(['de']);
    await context.setOffline(true);
    await page.reload();
    await openFood(page, 'aepfel', 'Apfel', 'Suche');
    await button(page, /^95 kcal/).click();
    await goTo(page, 'Tagebuch');
    await expect(page.locator('.rows > li')).toHaveText([/^Apfel 1 Stück, mittel 95 kcal/]);
  });
});
