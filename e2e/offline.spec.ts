import { expect } from '@playwright/test';
import { drawSymbol } from '../testing/draw-symbol';
import { CHOCOLATE, CRISPS, JUICE } from '../testing/snacks';
import { staticSite } from '../testing/static-site';
import { button, enterCode, entries, goTo, product, test, whenInstalled } from './support/app';

test.use({ serviceWorkers: 'allow' });

test('the app can be installed', async ({ page, request }) => {
  await page.goto('./');
  const manifestUrl = await page.locator('link[rel=manifest]').evaluate((link) => link.href);
  const manifest = await (await request.get(manifestUrl)).json();
  expect(manifest).toMatchObject({ name: 'Snackscan', display: 'standalone', start_url: './' });
  expect(manifest.icons.map(({ sizes }) => sizes)).toEqual(expect.arrayContaining(['192x192', '512x512']));
  for (const { src } of manifest.icons) await expect(await request.get(new URL(src, manifestUrl).href)).toBeOK();
});

test('after one visit it all works offline, and codes scanned meanwhile are looked up later', async ({
  page,
  context,
  services,
}) => {
  const site = await staticSite();
  await page.goto(`${site.url}#/product/${CRISPS}`);
  await expect(product(page)).toContainText('150 kcal');
  await whenInstalled(page);
  site.close();
  services.instead = (route) => route.abort('internetdisconnected');
  await context.setOffline(true);

  await page.goto(`${site.url}?utm_source=bookmark`);
  await page
    .getByLabel('Scan a photo')
    .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: await drawSymbol('ean13', CRISPS) });
  await button(page, 'Log 150 kcal').click();
  await goTo(page, 'Diary');
  await expect(entries(page)).toHaveCount(1);

  await goTo(page, 'Scan');
  for (const code of [CHOCOLATE, JUICE]) {
    await enterCode(page, code);
    await expect(product(page)).toContainText(new RegExp(`Could not reach.*${code}`));
  }
  await expect(page.getByRole('link', { name: `${CHOCOLATE} not looked up yet` })).toBeVisible();
  services.instead = undefined;
  await context.setOffline(false);
  await expect(product(page)).toContainText('110 kcal');
  await expect(page.getByRole('link', { name: 'Chocolate' })).toBeVisible();
});

test('the demo works with no server, once it has been seen', async ({ page }) => {
  const site = await staticSite();
  await page.goto(`${site.url}?demo`);
  await whenInstalled(page);
  await expect(product(page)).toContainText('kcal');
  await expect
    .poll(() =>
      page.evaluate(async () => {
        const loaded = performance.getEntriesByType('resource').filter(({ name }) => name.includes('/assets/'));
        return (await Promise.all(loaded.map(({ name }) => caches.match(name)))).every(Boolean);
      }),
    )
    .toBe(true);
  site.close();
  await page.goto(`${site.url}index.html?demo`);
  await expect(product(page)).toContainText('kcal');
});
