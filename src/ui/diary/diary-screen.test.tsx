import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { useRoute } from 'wouter';
import { product } from '../../../testing/samples';
import { alert, button, fakePorts, field, link, see, seeList, show } from '../../../testing/screens';
import { CRISPS } from '../../../testing/snacks';
import { withBudget } from '../../domain/diary/budget';
import DiaryScreen from './diary-screen';

const total = () => page.getByRole('region', { name: 'Total' });
const entries = () => page.getByRole('list', { name: 'Entries' }).getByRole('listitem');
const crisps = { name: 'Crisps', barcode: CRISPS, amount: 1, measure: 'serving', each: { energy: 150 } };

function Diary(props) {
  return <DiaryScreen {...props} dayInAddress={useRoute('/diary/:day')[1]?.day} />;
}

async function openWith(ports, ...helpings) {
  for (const helping of helpings) await ports.diary.log(helping, ports.clock.today());
  return show(<Diary {...ports} />, '/diary');
}

async function addPlain(name, energy) {
  await field('Name').fill(name);
  await field('Energy').fill(energy);
  await button('Add').click();
}

test('entries are edited, moved, repeated and deleted, and the total follows', async () => {
  await openWith(fakePorts(), crisps);
  await button('Edit Crisps').click();
  await field('Amount').fill('1,51');
  await button('Save').click();
  await seeList(entries(), [/1.51 servings 227 kcal/]);
  await addPlain('Apple', '73,5');
  await see('300 kcal', total());

  await button('Edit Crisps').click();
  await field('Day eaten').fill('2026-03-09');
  await button('Save').click();
  await see('74 kcal', total());
  await link('Previous day').click();
  await button('Log again: Crisps').click();
  await link('Today').click();
  await button('Delete Apple').click();
  await see('227 kcal', total());
  await button('Undo').click();
  await see('300 kcal', total());

  const days = page.getByRole('list', { name: /Totals for the last/ }).getByRole('link');
  expect(days.elements()).toHaveLength(7);
  await expect.element(days.nth(5)).toHaveAccessibleName(/9 March 2026: 227 kcal/);
  await button('30 days').click();
  await expect.poll(() => days.elements()).toHaveLength(30);
});

test('the budget shows what is left, then how far over', async () => {
  const ports = fakePorts();
  await openWith({ ...ports, settings: { ...ports.settings, budget: 200 } }, crisps);
  await see('50 kcal left', total());
  await addPlain('', '80');
  await see('30 kcal over', total());
});

test('a double click deletes one entry', async () => {
  await openWith(fakePorts(), crisps, { ...crisps, name: 'Soup', prepared: true, amount: 100, measure: 'g' });
  await see('100 g, as prepared');
  await entries().first().getByRole('button', { name: 'Delete' }).dblClick({ delay: 150 });
  await button('Undo').click();
  await see('Undone');
  await seeList(entries(), [/./, /./]);
});

test('a corrupt record is reported, and does not hide the rest', async () => {
  const ports = fakePorts();
  await ports.storage.update([], () => [['diary/2026-03-10/bad', { version: 1, data: null }]]);
  await openWith(ports, crisps);
  await see('1 stored record is damaged', alert());
  await seeList(entries(), [/Crisps/]);
});

test('on a full disk, what was typed stays', async () => {
  const ports = fakePorts();
  ports.outside.diskProblem = 'full';
  await openWith(ports);
  await addPlain('Apple', '70');
  await see('storage on this device is full', alert());
  await expect.element(field('Name')).toHaveValue('Apple');
});

test('a day keeps the budget that it had', async () => {
  const ports = fakePorts();
  await ports.diary.log({ ...crisps, amount: 3 }, '2026-03-09');
  await openWith({ ...ports, settings: { ...ports.settings, ...withBudget({ budget: 500 }, 300, '2026-03-10') } });
  await see('300 kcal left of your budget of 300 kcal', total());
  await link('Previous day').click();
  await see('50 kcal left of your budget of 500 kcal', total());
  await expect.element(link(/9 March 2026/)).toHaveAccessibleName(/450 kcal$/);
});

test('"Log again" takes the corrected figures, and the old entry stays', async () => {
  const ports = fakePorts();
  await ports.ownProducts.save(
    product({ barcode: CRISPS, name: 'Crisps', per100: undefined, perServing: { energy: 450 } }),
  );
  await openWith(ports, { ...crisps, each: { energy: 45 } });
  await button('Log again: Crisps').click();
  await expect.poll(() => entries().elements()).toHaveLength(2);
  await see('495 kcal', total());
});

test('"Log again" opens the product when its figures no longer have that measure', async () => {
  const ports = fakePorts();
  await ports.ownProducts.save(product({ barcode: CRISPS, per100: { energy: 500 }, servingSize: undefined }));
  const address = await openWith(ports, crisps);
  await button('Log again: Crisps').click();
  await expect.poll(address).toBe(`/product/${CRISPS}`);
});

test('an entry is edited in its pieces, or in ounces', async () => {
  const biscuits = { ...crisps, name: 'Biscuits', servingPieces: { count: 3, name: 'biscuits' } };
  await openWith(fakePorts(), biscuits, { name: 'Nuts', amount: 30, measure: 'g', each: { energy: 6 } });
  for (const [name, unit, typed] of [
    ['Biscuits', 'biscuits', '2'],
    ['Nuts', 'g', '2 oz'],
  ]) {
    await button(`Edit ${name}`).click();
    await field(`Amount (${unit})`).fill(typed);
    await button('Save').click();
  }
  await see('2 biscuits 100 kcal');
  await see('56.7 g 340 kcal');
});

test('the week runs from its first day', async () => {
  const ports = fakePorts();
  for (const day of ['2026-03-08', '2026-03-09']) await ports.diary.log(crisps, day);
  await openWith(ports);
  await see('This week, from Monday: 150 kcal.');
});
