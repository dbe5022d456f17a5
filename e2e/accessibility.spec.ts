import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import axe from 'axe-core';
import { seedDatabase } from '../testing/seed-database';
import { CHOCOLATE, CRISPS, snack, UNKNOWN } from '../testing/snacks';
import { entries, product, test } from './support/app';

/** Each with what shows once it is ready, in any language. */
const SCREENS = [
  ['./', '.viewfinder.failed'],
  [`./#/product/${CRISPS}`, '.product .warning'],
  [`./#/product/${CHOCOLATE}`, '.figure:has-text("560")'],
  [`./#/product/${UNKNOWN}`, '.product .primary[href*=own]'],
  [`./#/own/${UNKNOWN}`, '.download-reader'],
  ['./#/search', 'text=Market almonds'],
  ['./#/diary/2026-01-15', 'text=Cloudy Lemonade'],
  ['./#/compare', 'table'],
  ['./#/settings', '.download-reader'],
  ['./?demo#/wiring', 'text=answer: found'],
  ['./?camera=pinhole', 'text=pinhole'],
];

const NARROW = { width: 320, height: 640 };

for (const [locale, colorScheme, viewport] of [
  ['en-GB', 'light', { width: 1280, height: 800 }],
  ['en-GB', 'dark', NARROW],
  ...['de', 'es', 'fr', 'it', 'pt'].map((language) => [language, 'light', NARROW]),
]) {
  test.describe(`${locale}, ${colorScheme}, ${viewport.width} pixels wide`, () => {
    test.use({ locale, colorScheme, viewport, reducedMotion: 'reduce' });
    // The slowest rule, and the colours are the same in every language.
    const rules = { 'color-contrast': { enabled: locale === 'en-GB' } };

    test('axe finds nothing, and nothing runs off the side', async ({ page, site, services }) => {
      services.products.set(
        CRISPS,
        snack('Donaudampfschifffahrtsgesellschaftskartoffelchips', 4590, {
          nutriscore_grade: 'e',
          serving_size: '300 g',
        }),
      );
      await seedDatabase(page, site.url, JSON.parse(readFileSync('testing/fixtures/stored-data-v1.json', 'utf8')));
      for (const [address, ready] of SCREENS) {
        await page.goto(address);
        await expect(page.locator(ready).first()).toBeVisible();
        if (!(await page.evaluate('Boolean(window.axe)'))) await page.evaluate(axe.source);
        const { violations } = await page.evaluate((options) => window.axe.run(options), {
          preload: false,
          resultTypes: ['violations'],
          rules,
        });

        expect
          .soft(
            violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
            address,
          )
          .toEqual([]);
        expect
          .soft(await page.evaluate(() => document.documentElement.scrollWidth), address)
          .toBeLessThanOrEqual(viewport.width);
      }
    });
  });
}

test('the keyboard alone looks up, logs and edits', async ({ page }) => {
  async function tabTo(target) {
    await expect(target).toBeVisible();
    for (
      let presses = 0;
      presses < 60 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      await page.keyboard.press('Tab');
    }
    await expect(target).toBeFocused();
  }
  await page.goto('./');
  await tabTo(page.getByRole('textbox', { name: 'Barcode' }));
  await page.keyboard.type(`${CRISPS}\n`);
  await expect(product(page)).toContainText('Crisps');
  await tabTo(page.getByLabel('Scan a photo'));
  for (const target of [
    page.getByRole('button', { name: 'Log 150' }),
    page.getByRole('link', { name: 'Diary' }),
    page.getByRole('button', { name: 'Edit' }),
  ]) {
    await tabTo(target);
    await page.keyboard.press('Enter');
  }
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('2\n');
  await expect(entries(page)).toHaveText([/2 servings 300 kcal/]);
  await expect(page.getByRole('button', { name: 'Edit' })).toBeFocused();
});
