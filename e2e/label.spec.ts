import { expect } from '@playwright/test';
import { drawLabel } from '../testing/draw-label';
import { SAMPLE_LABELS } from '../testing/sample-labels';
import { UNKNOWN } from '../testing/snacks';
import { staticSite } from '../testing/static-site';
import { button, entries, goTo, product, test } from './support/app';

test.use({ serviceWorkers: 'allow' });

const ANOTHER_UNKNOWN = '4006381333931';

async function scanLabel(page, rows, look) {
  const buffer = await drawLabel(rows, look);
  await page.getByLabel('Scan a label').setInputFiles({ name: 'label.jpg', mimeType: 'image/jpeg', buffer });
}

test('an unknown barcode is logged from a photo of its label, and again offline', async ({
  page,
  context,
  services,
}) => {
  // `test:package` points this at the installed command.
  const site = process.env.SNACKSCAN_URL ? { url: process.env.SNACKSCAN_URL, close() {} } : await staticSite();
  const field = (name) => page.getByLabel(name, { exact: true });
  const fetched: string[] = [];
  context.on('request', (request) => request.url().includes('/label-reader/') && fetched.push(request.url()));

  await page.goto(`${site.url}#/product/${UNKNOWN}`);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  await page.getByRole('link', { name: 'Enter it from the label' }).click();
  await scanLabel(page, SAMPLE_LABELS.german.rows, { turn: 187 });
  await expect(page.getByRole('note')).toContainText('Download the label reader');
  expect(fetched).toEqual([]);
  const download = button(page, /^Download .*\d MB/);

  expect(Number(/[\d.]+/.exec(await download.innerText())[0])).toBeLessThan(10);

  const devTools = await context.newCDPSession(page);
  const { origin } = new URL(site.url);
  await devTools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 3e6 });
  await download.click();
  await expect(page.getByRole('alert')).toContainText('no room');
  await devTools.send('Storage.overrideQuotaForOrigin', { origin });
  await context.route(/recogniser-/, (route) => route.abort('connectionreset'), { times: 1 });
  await download.click();
  await expect(page.getByRole('alert')).toContainText('broke off');

  await download.click();
  await expect(field('Energy')).toHaveValue('511', { timeout: 60_000 });
  await expect(field('Protein (g)')).toHaveValue('7.3');
  await expect(button(page, '511 kcal')).toHaveAttribute('aria-pressed', 'true');
  await scanLabel(page, [['Best before 2027']], {});
  await expect(page.getByRole('alert')).toContainText('No nutrition label');
  await button(page, 'Save').click();
  await button(page, 'Log 128 kcal').click();
  await expect(page.getByRole('status').filter({ hasText: 'Logged' })).toBeVisible();

  site.close();
  services.instead = (route) => route.abort('internetdisconnected');
  await context.setOffline(true);
  await page.goto(`${site.url}?again#/product/${ANOTHER_UNKNOWN}`);
  await page.getByRole('link', { name: 'Enter it from the label' }).click();
  await scanLabel(page, SAMPLE_LABELS.spanish.rows, { ink: 'white', paper: 'navy', wrap: 1, turn: 90 });
  await expect(field('Energy')).toHaveValue('47', { timeout: 60_000 });
  await button(page, 'Save').click();
  await expect(product(page)).toContainText('100 ml');
  await button(page, 'Log 47 kcal').click();
  await goTo(page, 'Diary');
  await expect(entries(page)).toHaveCount(2);

  await goTo(page, 'Settings');
  await button(page, 'Remove the label reader').click();
  await expect(button(page, /^Download /)).toBeVisible();
  const kept = await page.evaluate((urls) => Promise.all(urls.map((url) => caches.match(url).then(Boolean))), fetched);
  expect(kept).not.toContain(true);
  await expect.poll(() => page.workers().filter((worker) => worker.url().includes('label'))).toEqual([]);
});
