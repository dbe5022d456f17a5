import { expect } from '@playwright/test';
import { inputSet, withSets } from '../testing/samples';
import { button, enterCode, entries, goTo, product, scan, test } from './support/app';
import { CHOCOLATE, snack, UNKNOWN } from './support/services';

async function enterFigures(page, link, figures) {
  await page.goto(`./#/product/${UNKNOWN}`);
  await page.getByRole('link', { name: link }).click();
  for (const [label, value] of Object.entries(figures)) await page.getByLabel(label).fill(value);
  await button(page, 'Save').click();
}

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

test('the name and allergens stay when the second source is down', async ({ page, services }) => {
  services.products.set(UNKNOWN, { product_name: 'Fudge', allergens_tags: ['en:milk'] });
  await page.route('https://api.nal.usda.gov/**', (route) => route.fulfill({ status: 429, json: {} }));
  await enterFigures(page, 'Enter it from the label', { Energy: '400' });
  await expect(product(page)).toContainText(/Fudge.*400 kcal.*milk/);
});

test('figures for prepared food stay labelled, and give no pack figure', async ({ page, services }) => {
  const prepared = withSets(inputSet('100g', { 'energy-kcal': 140 }, { preparation: 'prepared' }));
  services.products.set(UNKNOWN, { product_name: 'Noodles', quantity: '400 g', ...prepared });
  await enterFigures(page, 'Enter your own figures', { Energy: '145' });
  await expect(product(page)).toContainText('145 kcal per 100 g, as prepared');
  await expect(product(page)).not.toContainText('pack');
  await button(page, 'Log 145 kcal').click();
  await goTo(page, 'Diary');
  await expect(entries(page)).toHaveText([/100 g, as prepared/]);
});

test('alcohol still accounts for a drink’s energy', async ({ page, services }) => {
  const wine = withSets(inputSet('100ml', { 'energy-kcal': 80, alcohol: 13 }));
  services.products.set(UNKNOWN, { product_name: 'Wine', ...wine });
  const figures = { Energy: '83', 'Fat (g)': '0', Carbohydrate: '2.6', Protein: '0.1' };
  await enterFigures(page, 'Enter your own figures', figures);
  await expect(product(page)).toContainText('83 kcal');
  await expect(product(page)).not.toContainText('Warning');
});

test('entering the code on show looks it up again', async ({ page, services }) => {
  await page.goto(`./#/product/${UNKNOWN}`);
  await expect(product(page)).toContainText('not found');
  services.products.set(UNKNOWN, snack('Fudge', 400));
  await enterCode(page, UNKNOWN);
  await expect(product(page)).toContainText('400 kcal');
});
