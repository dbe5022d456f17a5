import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { alert, button, fakePorts, field, see, seeList, show } from '../../../../testing/screens';
import { plainCalories } from '../../../domain/diary/diary-entry';
import { ImportSection } from './import-section';

const importFile = (...parts) => field('Import a file').upload(new File(parts, 'diary.csv'));
const list = (name) => page.getByRole('list', { name }).getByRole('listitem');
const stored = async ({ userData }) => (await userData.wholeDiary()).value.items;

async function opened() {
  const ports = fakePorts();
  await show(<ImportSection {...ports} />);
  return ports;
}

test('a table is previewed, imported only when asked, and can be undone', async () => {
  const ports = await opened();
  await importFile(
    'My diary\nDate;Food;kcal\n14.02.2026;Apple;52,4\n\n15.02.2026;Tea;lots\nsoon;Nuts;180\n15.02.2026;<b>Fig</b>;40',
  );
  await see('4 rows, 2 days, 92 kcal in total');
  await seeList(list('The first entries'), ['14 Feb 2026 Apple 52 kcal', '15 Feb 2026 <b>Fig</b> 40 kcal']);
  await seeList(list('Rows that cannot be imported'), [/^Line 5: .*“lots”/, /^Line 6: “soon” is not a date/]);
  expect(await stored(ports)).toEqual([]);

  await button('Import 2 entries').click();
  await see('Imported 2 entries.');
  expect(await stored(ports)).toHaveLength(2);
  await button('Undo').click();
  await see('The import was undone.');
  expect(await stored(ports)).toEqual([]);
});

test('where day and month could be either way round, it asks', async () => {
  const ports = await opened();
  await importFile('Date,Meal,Calories\n03/04/2026,Snacks,200');
  await see('Which date is 03/04/2026?');
  expect(button(/^Import \d/).elements()).toEqual([]);
  await field('Month first (4 March 2026)').click();
  await button('Import 1 entry').click();
  await expect.poll(() => stored(ports)).toMatchObject([{ day: '2026-03-04' }]);
});

test('the columns are preset to the guess, and can be changed', async () => {
  const ports = await opened();
  await importFile('Date,Food,Brand,kcal,Other\n2026-03-14,Fruit,Pear,1,418.4');
  await expect.element(field('Name column')).toHaveDisplayValue('Food');
  await field('Name column').selectOptions('Brand');
  await field('Energy column').selectOptions('Other');
  await see('418 kcal in total');
  await field('Energy unit').selectOptions('kJ');
  await see('100 kcal in total');
  await button('Import 1 entry').click();
  await expect.poll(() => stored(ports)).toMatchObject([{ name: 'Pear', amount: expect.closeTo(100) }]);
});

test('a table whose columns are not recognised asks for them', async () => {
  await opened();
  await importFile('2026-03-14,Pear,150,100');
  await see('Choose the column that holds the energy');
  expect(button(/^Import \d/).elements()).toEqual([]);
  await field('Energy column').selectOptions('Column 4: 100');
  await seeList(list('The first entries'), ['14 Mar 2026 Pear 100 kcal']);
});

test('the preview of an archive names its table, and says what it leaves out', async () => {
  await opened();
  const files = {
    'food.csv': strToU8('Date,Name,kcal,Deleted\n2026-03-14,Pear,100,0\n2026-03-14,Fudge,400,1'),
    'days.csv': strToU8('Date,kcal\n2026-03-14,1840'),
  };
  await importFile(zipSync(files));
  await see('From food.csv in the archive.');
  await seeList(list('Rows that are left out'), ['1 row marked as deleted, with 400 kcal. Line 3']);
  await field('File to read').selectOptions('days.csv');
  await seeList(list('The first entries'), ['14 Mar 2026 Imported calories 1,840 kcal']);
});

test('every refused row can be seen', async () => {
  await opened();
  await importFile(`Date,Food,kcal\n${'never,Apple,50\n'.repeat(130)}`);
  await see('130 rows cannot be imported');
  await button('Show more').click();
  await see('Line 131:');
});

test('on a full disk nothing is imported', async () => {
  const ports = await opened();
  ports.outside.diskProblem = 'full';
  await importFile('Date,Food,kcal\n2026-01-20,Apple,50');
  await button('Import 1 entry').click();
  await see(/is full.*Nothing was changed/, alert());
});

test('a figure that was corrected by hand in a backup can be taken', async () => {
  const ports = await opened();
  await ports.diary.log(plainCalories('Apple', 731), '2026-03-01');
  await importFile((await ports.userData.exportBackup()).value.json.replace(/("amount": ?)731/, '$173'));
  await see('1 item differs');
  await field('Take the file’s version').click();
  await button('Import 1 item').click();
  await expect.poll(() => stored(ports)).toMatchObject([{ amount: 73 }]);
});

test('one stray byte in a backup costs one character, with a warning', async () => {
  const source = fakePorts();
  await source.diary.log(plainCalories('Crème brûlée', 300), '2026-03-01');
  const [before, after] = (await source.userData.exportBackup()).value.json.split(' brû');
  const ports = await opened();
  await importFile(before, new Uint8Array([0xff]), 'brû', after);
  await see('1 character could not be read');
  await button('Import 1 item').click();
  await expect.poll(() => stored(ports)).toMatchObject([{ name: 'Crème\uFFFDbrûlée' }]);
});

test.each([
  ['{"format":"snackscan-ba', 'not valid JSON'],
  ['{"format":"snackscan-backup","version":7}', 'newer Snackscan'],
  ['Dear diary', 'has no table'],
  ['GIF89a\u0001\u0000', 'not text'],
  ['PK\u0003\u0004\u0014\u0000\u0006\u0000\u0000\u0000', 'could not be unpacked'],
])('%j is refused with the cause', async (text, cause) => {
  await opened();
  await importFile(text);
  await see(new RegExp(`${cause}.*Nothing was changed`), alert());
});
