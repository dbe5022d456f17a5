import { expect } from '@playwright/test';
import { CHOCOLATE, snack } from '../testing/snacks';
import { button, enterCode, product, scan, test } from './support/app';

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
