import { expect } from '@playwright/test';
import { button, test } from './support/app';

const port = (page, name) => page.getByRole('region', { name: `${name} port` });
const steps = (page) => page.getByRole('region', { name: 'Trace', exact: true }).getByRole('listitem');
const answer = (page) => page.locator('.try-it');

async function openWithNothingInView(page, query = '') {
  await page.goto(`./?demo${query}#/wiring`);
  await page.getByLabel('Snack in view').selectOption('Nothing');
  await expect(page.locator('polygon')).toHaveCount(0);
  await button(page, 'Clear').click();
}

test('it draws the running graph, and a switch rebuilds it and makes it a link', async ({ page }) => {
  await page.goto('./?camera=fake#/wiring');
  await expect(port(page, 'CalorieProvider')).toContainText(/ownFirst.*cached.*openFoodFacts.*usda/);
  await expect(port(page, 'Storage')).toContainText('indexedDbStorage');
  await expect(page.getByRole('img', { name: /BarcodeScanner uses Camera/ })).toBeVisible();

  await port(page, 'CalorieProvider').getByRole('combobox').selectOption('fake');
  await expect(port(page, 'CalorieProvider')).toContainText(/ownFirst.*cached.*fakeCalories/);
  await expect(page).toHaveURL(/\?camera=fake&calories=fake#\/wiring$/);
  await expect(answer(page)).toContainText('Figures from the demo');
  await page.goBack();
  await expect(port(page, 'CalorieProvider')).toContainText('openFoodFacts');
});

test('an unknown option lists the valid ones', async ({ page }) => {
  await page.goto('./?scanner=laser#/wiring');
  await expect(page.getByRole('alert')).toContainText('scanner cannot be “laser”. Valid values: auto, zxing, fake.');
  await page.getByRole('link', { name: 'zxing' }).click();
  await expect(port(page, 'BarcodeScanner')).toContainText('zxingWorker');
});

test('the trace shows a cache miss, and then a hit', async ({ page }) => {
  await openWithNothingInView(page);
  await page.getByLabel('Snack in view').selectOption('Honey Oat Bar');
  await expect(steps(page)).toHaveText([
    /frame/,
    /barcode 9526592038418/,
    /cache miss/,
    /request .*: 200/,
    /store/,
    /found [\d.,]+ ms$/,
  ]);
  await button(page, 'Clear').click();
  await button(page, 'Scan again').click();
  await expect(steps(page)).toHaveText([/frame/, /barcode/, /cache hit/, /found/]);
});

test('with the fake camera blurred, zxing fails where auto reads', async ({ page }) => {
  await openWithNothingInView(page, '&scanner=zxing');
  await page.getByLabel('Camera focus').selectOption('Blurred');
  await page.getByLabel('Snack in view').selectOption('Honey Oat Bar');
  await page.locator('video').evaluate(async (video) => {
    for (let frame = 0; frame < 40; frame++) await new Promise((resolve) => video.requestVideoFrameCallback(resolve));
  });
  await expect(answer(page)).toContainText('Nothing has been read yet');
  await port(page, 'BarcodeScanner').getByRole('combobox').selectOption('auto');
  await expect(answer(page)).toContainText('181 kcal');
  await expect(page.getByLabel('Camera focus')).toHaveValue('Blurred');
});

test('the fake network can be made offline, throttled or slow', async ({ page }) => {
  await openWithNothingInView(page);
  const network = answer(page).getByLabel('Network');
  await network.selectOption('Offline');
  await page.getByLabel('Snack in view').selectOption('Honey Oat Bar');
  await expect(answer(page)).toContainText('This device is offline');
  await network.selectOption('Throttled');
  await expect(answer(page)).toContainText('limiting requests');
  await network.selectOption('Slow');
  await expect(answer(page)).toContainText('Looking it up');
  await expect(answer(page)).toContainText('181 kcal');
});
