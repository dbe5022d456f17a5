import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { alert, button, fakePorts, field, see, seeList, show } from '../../../testing/screens';
import { plainCalories } from '../../domain/diary/diary-entry';
import DiaryScreen from './diary-screen';

const [YESTERDAY, TODAY] = ['2026-03-09', '2026-03-10'];
const totals = () => page.getByRole('region', { name: 'Total' }).getByRole('definition');
const rusk = plainCalories('Rusk', 50, { fat: 2, carbohydrate: 5, protein: 0 });
const entriesOn = async ({ diary }, day) => (await diary.between(day, day)).value.items;

test('a total that lacks an entry’s figure is a lower bound, and one that lacks all is unknown', async () => {
  const ports = fakePorts();
  await ports.diary.log(rusk, TODAY);
  await show(<DiaryScreen {...ports} />);
  await seeList(totals(), ['2 g', '5 g', 'unknown', '0 g']);
  await ports.diary.log(plainCalories('Butter', 36, { fat: 4 }), TODAY);
  await seeList(totals(), ['6 g', 'at least 5 g', 'unknown', 'at least 0 g']);
});

test.each([
  [YESTERDAY, '2 g goal 30 g'],
  [TODAY, '2 g goal 20 g'],
])('%s is held to the goal that it had', async (day, fat) => {
  const ports = fakePorts();
  await ports.diary.log(rusk, day);
  const goals = { fat: { budget: 20, pastBudgets: [{ until: YESTERDAY, budget: 30 }] } };
  await show(<DiaryScreen {...ports} dayInAddress={day} settings={{ ...ports.settings, goals }} />);
  await seeList(totals(), [fat, '5 g', 'unknown', '0 g']);
});

test('plain calories take macronutrients, and keep them when their energy is corrected', async () => {
  await show(<DiaryScreen {...fakePorts()} />);
  await field('Energy').fill('100');
  await field('Carbohydrate').fill('20,5');
  await field('Sugars').fill('25');
  await button('Add').click();
  await see('Sugars are part of the carbohydrate', alert());
  await field('Sugars').fill('15 g');
  await button('Add').click();
  await button('Edit Snack').click();
  await field('Amount').fill('200');
  await button('Save').click();
  await see('200 kcal in total');
  await seeList(totals(), ['unknown', '20.5 g', '15 g', 'unknown']);
});

test('a day is copied to today in its order, and Undo takes back only the copies', async () => {
  const ports = fakePorts();
  await ports.diary.log(rusk, TODAY);
  await ports.diary.logAll([plainCalories('Pear', 100), rusk], YESTERDAY);
  ports.clock.advance(1000);
  await show(<DiaryScreen {...ports} dayInAddress={YESTERDAY} />);
  await button('Copy to today').click();
  await see('Copied 2 entries to today.');
  expect(await entriesOn(ports, TODAY)).toMatchObject([rusk, { name: 'Pear' }, rusk]);
  await button('Undo').click();
  await see('Undone.');
  expect([(await entriesOn(ports, YESTERDAY)).length, (await entriesOn(ports, TODAY)).length]).toEqual([2, 1]);
});

test('on a full disk, no entry is copied', async () => {
  const ports = fakePorts();
  await ports.diary.log(rusk, YESTERDAY);
  ports.outside.diskProblem = 'full';
  await show(<DiaryScreen {...ports} dayInAddress={YESTERDAY} />);
  await button('Copy to today').click();
  await see('Not saved', alert());
  expect(await entriesOn(ports, TODAY)).toEqual([]);
});
