import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { seedDatabase } from '../testing/seed-database';
import { CRISPS, JUICE, snack, UNKNOWN } from '../testing/snacks';
import { button, downloaded, entries, goTo, logProduct, product, test } from './support/app';

const fixture = (name) => JSON.parse(readFileSync(`testing/fixtures/${name}.json`, 'utf8'));

test('data stored in format 1 opens whole', async ({ page, site, services }) => {
  await page.clock.setFixedTime('2026-01-15T12:00:00Z');
  await seedDatabase(page, site.url, fixture('stored-data-v1'));
  services.instead = (route) => route.abort();
  await page.goto('./#/diary');
  await expect(entries(page)).toHaveText([/Cloudy Lemonade 1.5 servings 143 kcal may be wrong/]);
  await goTo(page, 'Search');
  await expect(page.getByRole('link', { name: /Market almonds.*170 kcal/ })).toBeVisible();
  await page.getByRole('link', { name: 'Cloudy Lemonade' }).click();
  await expect(product(page)).toContainText('95 kcal per 250 ml serving');
  await goTo(page, 'Settings');
  await expect(page.getByLabel('USDA key')).toHaveValue('not-a-real-key');
  expect(JSON.parse(await downloaded(page, 'Export backup'))).toEqual(fixture('backup-v1'));
});

test('what the first release wrote opens and exports unchanged, and its cache is brought up to date', async ({
  page,
  site,
  services,
}) => {
  await page.clock.setFixedTime('2026-01-15T13:00:00Z');
  await seedDatabase(page, site.url, fixture('written-v1/database'));
  services.instead = (route) => route.abort();
  await page.goto(`./#/product/${UNKNOWN}`);
  await expect(product(page)).toContainText(/Cocoa.*Contains milk.*380 kcal per 100 g or ml.*No reply/);
  await expect(product(page)).not.toContainText('760');
  services.instead = undefined;
  services.products.set(UNKNOWN, snack('Cocoa', 380, { quantity: '400 g', serving_size: '200 ml' }));
  await page.reload();
  await expect(product(page)).toContainText(/380 kcal per 100 g.*1,520 kcal per 400 g pack/);

  await goTo(page, 'Diary');
  await expect(page.getByRole('region', { name: 'Total' })).toContainText(/1,440 kcal.*60 kcal left/);
  await goTo(page, 'Settings');
  expect(await downloaded(page, 'Export diary as CSV')).toBe(
    readFileSync('testing/fixtures/written-v1/diary.csv', 'utf8'),
  );
  const backup = JSON.parse(await downloaded(page, 'Export backup'));
  expect(backup).toEqual({ ...fixture('written-v1/backup'), exportedAt: backup.exportedAt });
});

test('with storage blocked, scanning works and a save says why it failed', async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Staged', 'SecurityError');
    };
  });
  await page.goto(`./#/product/${CRISPS}`);
  await expect(page.getByText('nothing can be saved')).toBeVisible();
  await button(page, 'Log 150 kcal').click();
  await expect(page.getByText('Not saved. This browser is blocking storage')).toBeVisible();
  await expect(page.getByText('Logged')).toHaveCount(0);
});

test('a write that aborts is not shown as a success, and one on a dead connection is retried', async ({ page }) => {
  await page.goto(`./#/product/${CRISPS}`);
  await expect(product(page)).toContainText('Crisps');
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      window.connection = this.transaction.db;
      const request = put.apply(this, args);
      if (!window.isMended) request.onsuccess = () => this.transaction.abort();
      return request;
    };
  });
  await button(page, /^Log/).click();
  await expect(page.getByText('Not saved')).toBeVisible();
  await page.evaluate('isMended = true; connection.close()');
  await button(page, /^Log/).click();
  await goTo(page, 'Diary');
  await expect(entries(page)).toHaveCount(1);
});

test('a full disk costs the cache, not the diary', async ({ page, services }) => {
  await logProduct(page, CRISPS);
  await page.goto(`./#/product/${JUICE}`);
  await expect(product(page)).toContainText('Juice');
  await page.evaluate(() => {
    const { put, delete: remove } = IDBObjectStore.prototype;
    let isFull = true;
    IDBObjectStore.prototype.put = function (...args) {
      if (isFull) throw new DOMException('Staged', 'QuotaExceededError');
      return put.apply(this, args);
    };
    IDBObjectStore.prototype.delete = function (key) {
      isFull = false;
      return remove.call(this, key);
    };
  });
  await button(page, /^Log/).click();
  await expect(page.getByText('Logged Juice')).toBeVisible();
  await goTo(page, 'Diary');
  await expect(entries(page)).toHaveCount(2);
  await page.goto(`./#/product/${CRISPS}`);
  await expect.poll(services.lookups).toEqual([CRISPS, JUICE, CRISPS]);
});

test('logging asks the browser to keep the data', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => {
      window.wasAsked = true;
      return true;
    };
  });
  await logProduct(page, CRISPS);
  expect(await page.evaluate('window.wasAsked')).toBe(true);
  await goTo(page, 'Settings');
  await expect(page.getByText('has agreed not to clear it')).toBeVisible();
});
