import { expect } from '@playwright/test';
import axe from 'axe-core';
import { test } from './support/app';
import { onEachScreen } from './support/screens';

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
      await onEachScreen(page, site.url, services, async (name) => {
        if (!(await page.evaluate('Boolean(window.axe)'))) await page.evaluate(axe.source);
        const { violations } = await page.evaluate((options) => window.axe.run(options), {
          preload: false,
          resultTypes: ['violations'],
          rules,
        });

        expect
          .soft(
            violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
            name,
          )
          .toEqual([]);
        expect
          .soft(await page.evaluate(() => document.documentElement.scrollWidth), name)
          .toBeLessThanOrEqual(viewport.width);
      });
    });
  });
}
