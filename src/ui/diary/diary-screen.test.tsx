import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { useRoute } from 'wouter';
import { alert, button, fakePorts, field, link, see, seeList, show } from '../../../testing/screens';
import { CRISPS } from '../../../testing/snacks';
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
