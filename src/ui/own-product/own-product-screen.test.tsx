import { expect, test } from 'vitest';
import { inputSet, live, withSets } from '../../../testing/samples';
import { alert, button, fakePorts, field, reply, see, show } from '../../../testing/screens';
import { CHOCOLATE, UNKNOWN } from '../../../testing/snacks';
import { helpingOf } from '../../domain/diary/diary-entry';
import { doubtsAbout } from '../../domain/portions/plausibility';
import { knownPortions, per100 } from '../../domain/portions/portion';
import OwnProductScreen from './own-product-screen';

/** Gives the product as the next scan finds it. */
async function saveFigures(ports, code, figures) {
  await ports.haveScanned(code);
  const address = await show(<OwnProductScreen {...ports} digits={code} />);
  for (const [label, value] of Object.entries(figures)) await field(label).fill(value);
  await button('Save').click();
  await expect.poll(address).toBe(`/product/${code}`);
  return (await ports.calories.lookUp(code, live())).product;
}

test('own figures keep the name and allergens when the second source is down', async () => {
  const ports = fakePorts();
  ports.outside.products.set(UNKNOWN, { product_name: 'Fudge', allergens_tags: ['en:milk'] });
  ports.outside.instead = ({ host }) => (host === 'api.nal.usda.gov' ? reply({}, 429) : undefined);
  expect(await saveFigures(ports, UNKNOWN, { Energy: '400' })).toMatchObject({
    name: 'Fudge',
    per100: { energy: 400 },
    allergens: ['en:milk'],
  });
});

test('figures for prepared food stay labelled, and give no pack figure', async () => {
  const ports = fakePorts();
  ports.outside.products.set(UNKNOWN, withSets(inputSet('100g', { 'energy-kcal': 140 }, { preparation: 'prepared' })));
  const own = await saveFigures(ports, UNKNOWN, { Energy: '145', 'Pack size': '400' });
  expect(knownPortions(own)).toEqual([per100(own)]);
  expect(helpingOf(own, per100(own))).toMatchObject({ prepared: true, each: { energy: 1.45 } });
});

test('alcohol still accounts for a drink’s energy', async () => {
  const ports = fakePorts();
  ports.outside.products.set(UNKNOWN, withSets(inputSet('100ml', { 'energy-kcal': 80, alcohol: 13 })));
  const own = await saveFigures(ports, UNKNOWN, { Energy: '83', 'Fat (g)': '0', Carbohydrate: '2.6', Protein: '0.1' });
  expect([own.per100.energy, doubtsAbout(own)]).toEqual([83, []]);
});

test('on a full disk, what was typed stays', async () => {
  const ports = fakePorts();
  ports.outside.diskProblem = 'full';
  await show(<OwnProductScreen {...ports} digits={CHOCOLATE} />);
  await field('Energy').fill('530');
  await button('Save').click();
  await see('Not saved. The storage on this device is full.', alert());
  await expect.element(field('Energy')).toHaveValue('530');
});

test('an address with no valid code says so', async () => {
  await show(<OwnProductScreen {...fakePorts()} digits="123" />);
  await see('no valid product code', alert());
});
