import { expect } from '@playwright/test';
import { CHOCOLATE, CRISPS, snack } from '../testing/snacks';
import { staticSite } from '../testing/static-site';
import { button, cachedCatalogues, downloaded, goTo, test, whenInstalled } from './support/app';

test.describe('in a German browser', () => {
  test.use({ locale: 'de-DE', serviceWorkers: 'allow' });

  test('words, numbers, dates and product names are German', async ({ page, services }) => {
    services.products.set(CRISPS, snack('Crisps', 500, { product_name_de: 'Kartoffelchips', serving_size: '250 g' }));
    await page.clock.setFixedTime('2026-03-10T12:00:00Z');
    await page.goto(`./#/product/${CRISPS}`);
    await page.getByLabel('Menge').fill('1,51');
    await button(page, '1.888 kcal eintragen').click();
    await goTo(page, 'Tagebuch');
    await expect(page.getByRole('list', { name: 'Einträge' })).toHaveText(/Kartoffelchips 1,51 Portionen/);
    await expect(page.getByRole('link', { name: /10. März 2026/ })).toBeVisible();
    await expect(page).toHaveTitle('Tagebuch · Snackscan');
    await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  });

  test('only German is downloaded, and it works offline', async ({ page }) => {
    const site = await staticSite();
    await page.goto(site.url);
    await whenInstalled(page);
    await expect.poll(() => cachedCatalogues(page)).toEqual(['de']);
    site.close();
    await page.goto(`${site.url}index.html#/settings`);
    await page.getByLabel('Sprache').selectOption('Italiano');
    await expect(page.getByText('That language could not be downloaded')).toBeVisible();
    await expect(page.locator('html')).toHaveAttribute('lang', 'en');
  });
});

test('a language that is chosen lasts, names the products and allergens, and leaves the export as it was', async ({
  page,
  services,
}) => {
  services.products.set(
    CHOCOLATE,
    snack('Chocolate', 560.5, { product_name_fr: 'Chocolat au lait', allergens_tags: ['en:milk'] }),
  );
  await page.goto('./#/settings');
  await page.getByLabel('milk').check();
  await page.getByLabel('Language').selectOption('Français');
  await expect(page.getByLabel('lait')).toBeChecked();
  await page.goto(`./#/product/${CHOCOLATE}`);
  await page.reload();
  await expect(page.getByRole('article', { name: 'Produit' })).toContainText(/Chocolat au lait.*Contient\s: lait/);
  await button(page, 'Noter 561 kcal').click();
  await goTo(page, 'Réglages');
  expect(await downloaded(page, 'Exporter le journal en CSV')).toMatch(/Day,Name,Barcode.*,100,g,560\.5,/s);
});

for (const locale of ['en-GB', 'de-DE', 'fr-FR']) {
  test.describe(`on a phone in ${locale}`, () => {
    test.use({ locale, viewport: { width: 390, height: 760 } });

    test('the viewfinder, the figure, the warnings and "Log" are in view together, and the tabs have room', async ({
      page,
      services,
    }) => {
      services.products.set(
        CRISPS,
        snack('Crisps', 950, { brands: 'Example Farm', serving_size: '30 g', allergens_tags: ['en:celery'] }),
      );
      await page.goto('./?camera=fake#/settings');
      await page.getByRole('checkbox', { name: /^(celery|Sellerie|céleri)$/ }).check();
      await page.goto(`./?camera=fake#/product/${CRISPS}`);
      await expect(page.getByRole('article').getByRole('alert')).toHaveCount(2);
      const { tabs, parts } = await page.evaluate(() => {
        const boxes = (selector) =>
          [...document.querySelectorAll(selector)].map((one) => one.getBoundingClientRect().toJSON());
        return {
          tabs: boxes('nav span'),
          parts: boxes('.viewfinder, .figure, article [role=alert], .portion .primary'),
        };
      });
      expect(parts).toHaveLength(5);
      expect(Math.min(...parts.map(({ top }) => top))).toBeGreaterThanOrEqual(0);
      expect(Math.max(...parts.map(({ bottom }) => bottom))).toBeLessThanOrEqual(
        (await page.getByRole('navigation').boundingBox()).y,
      );
      expect(Math.min(...tabs.slice(1).map(({ left }, place) => left - tabs[place].right))).toBeGreaterThanOrEqual(8);
    });
  });
}
