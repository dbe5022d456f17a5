import { expect } from '@playwright/test';
import { CHOCOLATE, snack, UNKNOWN } from '../testing/snacks';
import { button, enterCode, goTo, product, scan, test } from './support/app';

test('an unknown product is typed in from its label, in kJ per serving', async ({ page, services }) => {
  await page.goto('./');
  await enterCode(page, '041196133066');
  await expect(page.getByRole('link', { name: 'Add it to Open Food Facts' })).toHaveAttribute(
    'href',
    /action=display&code=0041196133066$/,
  );
  await page.getByRole('link', { name: 'Enter it from the label' }).click();
  await page.getByLabel('Name').fill('Village fudge');
  await page.getByLabel('In', { exact: true }).selectOption('kJ');
  await page.getByLabel('Per', { exact: true }).selectOption('serving');
  await page.getByLabel('Serving size').fill('25');
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('Type a number');
  await page.getByLabel('Energy').fill('418,4');
  await button(page, 'Save').click();
  await expect(product(page)).toContainText(
    /Village fudge.*Your own figures.*100 kcal per 25 g serving.*400 kcal per 100 g/,
  );

  services.products.set('0041196133066', snack('Fudge', 999, { allergens_tags: ['en:milk'] }));
  await scan(page, '0041196133066');
  await expect(product(page)).toContainText(/Village fudge.*100 kcal.*milk/);
});

test('own figures win over wrong ones, keep the allergens, and can be edited and removed', async ({ page }) => {
  await scan(page, CHOCOLATE);
  for (const [link, energy] of [
    ['Enter your own figures', '530'],
    ['Edit or remove', '535'],
  ]) {
    await page.getByRole('link', { name: link }).click();
    await page.getByLabel('Energy').fill(energy);
    await button(page, 'Save').click();
    await expect(product(page)).toContainText(
      new RegExp(`Chocolate.*${energy} kcal.*milk.*Details from Open Food Facts`),
    );
  }
  await page.getByRole('link', { name: 'Edit or remove' }).click();
  await button(page, 'Remove my figures').click();
  await expect(button(page, 'Yes, remove them')).toBeInViewport();
  await button(page, 'Yes, remove them').click();
  await expect(product(page)).toContainText('560 kcal');
});

test('typed figures outlast a look at the diary, but not "Cancel"', async ({ page }) => {
  await page.goto(`./#/own/${UNKNOWN}`);
  await page.getByLabel('Name').fill('Village fudge');
  await page.getByLabel('Energy').fill('418');
  await goTo(page, 'Diary');
  await page.goBack();
  await expect(page.getByLabel('Name')).toHaveValue('Village fudge');
  await expect(page.getByLabel('Energy')).toHaveValue('418');
  await page.getByRole('link', { name: 'Cancel' }).click();
  await page.getByRole('link', { name: 'Enter it from the label' }).click();
  await expect(page.getByLabel('Energy')).toHaveValue('');
});

test('a label is read and saved by keyboard, and fits a phone at 200% text', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto(`./?demo#/own/${UNKNOWN}`);
  await page.evaluate(() => document.documentElement.style.setProperty('font-size', '32px'));
  const reader = page.getByRole('region', { name: 'Label reader' });
  await button(page, 'Save').press('Enter');
  await expect(page.getByLabel('Energy')).toBeFocused();

  await button(page, /^Download /).press('Enter');
  await expect(button(page, 'Cancel the download')).toBeFocused();
  await expect(page.getByLabel('Scan a label')).toBeFocused();
  await button(page, 'Use the camera').press('Enter');
  await expect(reader.locator(':focus')).toHaveCount(1);
  await expect(button(page, 'Read this label')).toBeEnabled();
  await button(page, 'Read this label').press('Enter');
  await expect(reader.getByRole('status').filter({ hasText: '456 kcal per 100 g' })).toBeVisible();
  await expect(reader.locator(':focus')).toHaveCount(1);
  await expect(page.getByLabel('Energy')).toHaveAttribute('aria-invalid', 'false');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  await page.getByLabel('Energy').press('Enter');
  await expect(product(page)).toContainText('456 kcal');
});
