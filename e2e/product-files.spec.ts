import { cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from '@playwright/test';
import axe from 'axe-core';
import { drawSymbol } from '../testing/draw-symbol';
import { buildFiles, exportRow } from '../testing/made-up-export';
import { foundReply, nthBarcode } from '../testing/samples';
import { snack } from '../testing/snacks';
import { staticSite } from '../testing/static-site';
import { button, enterCode, goTo, product, test, whenInstalled } from './support/app';
import { sampleSite } from './support/sample-site';

const CODE = nthBarcode(1);
const MARKUP = '<img src=x onerror=alert(1)> Pâté';

/** A plain static host, with the files uploaded beside the app. */
const withFiles = test.extend<{ host: string }>({
  host: async ({ browserName: _ }, use, testInfo) => {
    const folder = testInfo.outputPath('site');
    cpSync('dist', folder, { recursive: true, filter: (path) => !dirname(path).endsWith('label-reader') });
    const rows = [
      exportRow(CODE, 'Galettes', 480, { allergens_tags: ['en:eggs'] }),
      exportRow(nthBarcode(2), MARKUP, 300),
    ];
    await buildFiles(join(folder, 'products'), rows);
    const site = await staticSite(folder);
    await use(site.url);
    site.close();
  },
});

async function watch(page, url, ...allergens) {
  await page.goto(`${url}#/settings`);
  for (const name of allergens) {
    await page.getByRole('checkbox', { name }).click();
    await expect(page.getByRole('checkbox', { name })).toBeChecked();
  }
}

test.describe('installed', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the export becomes files, and offline a video of a snack never seen ends in calories', async ({ webcam }) => {
    const site = await sampleSite();
    const { code, name, figure } = site.snack;
    const { page, services } = await webcam([{ picture: await drawSymbol('ean13', code, 4), frames: 2 }]);
    try {
      await watch(page, site.url, 'milk');
      await button(page, /^Download United States \([\d.]+ MB\)$/).click();
      await expect(button(page, 'Remove United States')).toBeFocused();
      await whenInstalled(page);
    } finally {
      await site.close();
    }
    expect(services.requests).toEqual([]);
    services.instead = (route) => route.abort('internetdisconnected');
    await page.context().setOffline(true);

    await page.goto(`${site.url}?again#/search`);
    await page.getByLabel('Product name').pressSequentially(name.toUpperCase());
    await expect(page.locator(`a[href="#/product/${code}"]`)).toContainText(name);
    await goTo(page, 'Scan');
    for (const text of [name, figure, 'Contains milk', 'From the product files of'])
      await expect(product(page)).toContainText(text);

    const kept = await page.evaluate(async () => {
      const all = await Promise.all((await caches.keys()).map(async (cache) => (await caches.open(cache)).keys()));
      return all.flat().map(({ url }) => url);
    });
    expect(kept.filter((url) => /\/products\/|\/index\.html/.test(url))).toEqual([
      expect.stringContaining('index.html'),
    ]);
  });
});

for (const width of [375, 1280]) {
  withFiles(
    `at ${width} px, the service’s answer replaces the files’ and Log stays put`,
    async ({ page, host, services }) => {
      await page.setViewportSize({ width, height: 800 });
      const asked = new Promise((resolve) => (services.instead = async (route) => resolve(route)));
      await watch(page, host, 'eggs', 'milk');
      await goTo(page, 'Scan');
      await enterCode(page, CODE);
      await expect(product(page)).toContainText(/Contains eggs.*480 kcal.*product files of 3 February 2026/);
      const log = button(page, /^Log \d/);
      await log.hover();
      const before = await log.boundingBox();

      const name = 'Galettes bretonnes pur beurre au sel de Guérande, cuites au four à Pont-Aven';
      await (await asked).fulfill({
        json: foundReply(snack(name, 4900, { allergens_tags: ['en:milk'], brands: 'Ker' })),
      });
      await expect(product(page)).toContainText(/Contains eggs and milk.*4,900 kcal.*may be wrong/);
      await expect(product(page)).not.toContainText('product files');
      expect(Math.abs((await log.boundingBox()).y - before.y)).toBeLessThan(2);
    },
  );
}

withFiles(
  'a country is named in the user’s language, its names stay text, and it can be removed',
  async ({ page, host }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await page.goto(`${host}#/settings`);
    await button(page, 'Download France (0.1 MB)').click();
    await expect(button(page, 'Remove France')).toBeVisible();
    await page.evaluate(axe.source);
    expect((await page.evaluate(() => window.axe.run({ preload: false }))).violations).toEqual([]);

    await goTo(page, 'Search');
    await page.getByLabel('Product name').fill('pate onerror');
    await expect(page.getByRole('link', { name: '300 kcal' })).toContainText(MARKUP);

    await goTo(page, 'Settings');
    await page.getByLabel('Language').selectOption('de');
    await button(page, 'Frankreich entfernen').click();
    await expect(button(page, 'Frankreich herunterladen (0,1 MB)')).toBeFocused();
  },
);

withFiles('a download that fills the disk says so, and works once there is room', async ({ page, host, context }) => {
  await page.goto(`${host}#/settings`);
  await expect(button(page, /^Download France/)).toBeVisible();
  const devTools = await context.newCDPSession(page);
  const { origin } = new URL(host);
  await devTools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await button(page, /^Download France/).click();
  await expect(page.getByRole('alert')).toContainText('no room for the country');
  await devTools.send('Storage.overrideQuotaForOrigin', { origin });
  await button(page, /^Download France/).click();
  await expect(button(page, 'Remove France')).toBeVisible();
});

test('the demo has a made-up country', async ({ page }) => {
  await page.goto('./?demo#/settings');
  await button(page, 'Download Examplia (4 MB)').click();
  await expect(button(page, 'Remove Examplia')).toBeVisible();
  await goTo(page, 'Search');
  await page.getByLabel('Product name').fill('acai');
  await page.getByRole('link', { name: 'Açaí Fruit Bar' }).click();
  await expect(product(page)).toContainText('121 kcal per 35 g serving');
});
