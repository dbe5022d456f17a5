import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { seedDatabase } from '../testing/seed-database';
import { CHOCOLATE, CRISPS, snack, UNKNOWN } from '../testing/snacks';
import { downloaded, entries, goTo, product, test } from './support/app';

const written = (name) => readFileSync(`testing/fixtures/written-ee51042/${name}`, 'utf8');

test('what the second release wrote opens and exports unchanged, and its milk gets a serving', async ({
  page,
  site,
  services,
}) => {
  await page.clock.setFixedTime('2026-12-21T13:00:00Z');
  await seedDatabase(page, site.url, JSON.parse(written('database.json')));
  services.instead = (route) => route.abort();
  for (const [code, card] of [
    [CRISPS, /Biscuits.*Contains milk.*173 kcal per 3 biscuits \(36 g\).*864 kcal per 180 g pack/],
    [CHOCOLATE, /Village fudge.*Contains milk.*110 kcal per 25 g serving/],
    [UNKNOWN, /Milk.*47 kcal per 100 g.*No figure for a serving/],
  ]) {
    await page.goto(`./#/product/${code}`);
    await expect(product(page)).toContainText(card);
  }
  services.instead = undefined;
  const categories_tags = ['en:dairies', 'en:milks-liquid-and-powder', 'en:milks'];
  services.products.set(UNKNOWN, snack('Milk', 47, { serving_size: '250 ml', quantity: '1 l', categories_tags }));
  await page.reload();
  await expect(product(page)).toContainText('118 kcal per 250 ml serving');

  await goTo(page, 'Diary');
  await expect(entries(page)).toHaveText([/Milk/, /Village fudge/]);
  await expect(page.getByRole('region', { name: 'Total' })).toContainText(/157 kcal.*1,843 kcal left/);
  await goTo(page, 'Settings');
  expect(await downloaded(page, 'Export diary as CSV')).toBe(written('diary.csv'));
  const backup = JSON.parse(await downloaded(page, 'Export backup'));
  expect(backup).toEqual({ ...JSON.parse(written('backup.json')), exportedAt: backup.exportedAt });
});
