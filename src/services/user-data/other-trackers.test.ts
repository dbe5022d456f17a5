// Files laid out as other trackers and people's own spreadsheets are. All of them are made up.
import { strToU8, Zip, ZipDeflate, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { importer } from '../../../testing/importer';
import { HOUR_MS, utcDayAt } from '../../domain/day';
import { manualClock } from '../../fakes/manual-clock';

const lines = (text) => text.replaceAll('⏎', '\n');
const PEAR = '03-14 Pear 100';
const UNNAMED = 'Imported calories';

async function outcomeOf(contents, options) {
  const { preview, eaten } = importer();
  const understood = await preview(contents, options);
  await understood.commit();
  const { leftOut = [], refused, energy } = understood.table;
  const entries = await eaten();
  expect(energy).toBeCloseTo(
    entries.reduce((sum, [, , kcal]) => sum + kcal, 0),
    1,
  );
  return [
    ...entries.map(([day, name, kcal]) => `${day.slice(5)} ${name} ${kcal}`),
    ...leftOut.map(({ reason, lines }) => `${reason}: ${lines}`),
    ...refused.map(({ reason, line }) => `refused for ${reason}: ${line}`),
  ];
}

function gives(cases) {
  test.each(cases)('%s', async (text, expected) => expect(await outcomeOf(lines(text))).toEqual(expected));
}

describe('rows that were not eaten are left out, with the reason', () =>
  gives([
    [
      'Date,Name,Meal,Calories,Deleted⏎03/14/2026,Pear,Snacks,100,0⏎03/14/2026,Fudge,Snacks,400,1',
      [PEAR, 'deleted: 3'],
    ],
    ['date,name,kcal,isDeleted⏎2026-03-14,Pear,100,FALSE⏎2026-03-14,Fudge,400,TRUE', [PEAR, 'deleted: 3']],
    ['date,name,kcal,deleted_at⏎2026-03-14,Pear,100,NULL⏎2026-03-14,Fudge,400,2026-03-15', [PEAR, 'deleted: 3']],
    ['Datum;Name;kcal;Gelöscht⏎14.3.26;Pear;100;nein⏎14.3.26;Fudge;400;✓', [PEAR, 'deleted: 3']],
    ['Date,Name,kcal,Status⏎2026-03-14,Pear,100,logged⏎2026-03-14,Fudge,400,Deleted', [PEAR, 'deleted: 3']],
    ['Date,Name,kcal,Deleted⏎03/04/2026,Pear,100,0⏎03/14/2026,Fudge,400,1', ['03-04 Pear 100', 'deleted: 3']],
    [
      'Date,Name,Type,Quantity,Units,Calories⏎03/14/2026,Pear,Snacks,1,Each,100⏎03/14/2026,Rowing,Exercise,30,minutes,250',
      [PEAR, 'exercise: 3'],
    ],
    ['Date,Food,Meal,kcal⏎2026-03-14,Pear,Workout,100⏎2026-03-14,Run,Exercise,-250', [PEAR, 'exercise: 3']],
    ['Date,Item,Category,kcal⏎2026-03-14,Pear,Food,100⏎2026-03-14,Run,Activity,250', [PEAR, 'exercise: 3']],
    [
      'Date,Food,kcal⏎2026-03-14,Pear,100⏎,Total for Saturday,100⏎,Daily goal,2000⏎,,100⏎Average,,100',
      [PEAR, 'total: 3,4,5,6'],
    ],
    ['Date,Food,kcal⏎2026-03-14,Total 0% yoghurt,90', ['03-14 Total 0% yoghurt 90']],
    [
      'Date,Meal,Food,kcal⏎2026-03-14,Lunch,,140⏎,,Pear,100⏎,,Fig,40⏎,Dinner,,600',
      [PEAR, '03-14 Fig 40', '03-14 Dinner 600', 'total: 2'],
    ],
    [
      'Body⏎Date,Weight⏎2026-03-14,70⏎⏎Foods⏎Date,Calories In⏎2026-03-14,"1,840"⏎⏎Activities⏎Date,Calories Burned⏎2026-03-14,2400',
      [`03-14 ${UNNAMED} 1840`, 'other-table: 11'],
    ],
    ['Date,Food,kcal⏎2026-03-14,Pear,100⏎Date,Food,kcal⏎2026-03-15,Date,20', [PEAR, '03-15 Date 20']],
  ]));

describe('a day that is written once holds for the rows under it', () =>
  gives([
    [
      'Date,Food,kcal⏎2026-03-14,Pear,100⏎,Fig,40⏎,Rusk,50⏎2026-03-15,Plum,30',
      [PEAR, '03-14 Fig 40', '03-14 Rusk 50', '03-15 Plum 30'],
    ],
    ['Date,Food,kcal⏎2026-03-14,,⏎,Pear,100⏎2026-03-15,,30⏎,Plum,30', [PEAR, '03-15 Plum 30', 'total: 4']],
    ['Date,Food,kcal⏎2026-03-14,Pear,100⏎soon,Fig,40⏎,Rusk,50', [PEAR, 'refused for day: 3', 'refused for day: 4']],
    ['Date,Food,kcal⏎,Fig,40⏎2026-03-14,Pear,100', [PEAR, 'refused for day: 2']],
  ]));

const OUTLINE =
  '# Report Details⏎Date,Cals ( kcal),Fat( g),Carbs( g),Prot( g)⏎⏎"Saturday, March 14, 2026",150,2,30,3⏎ Snacks/Other,150,2,30,3⏎  Pear,100,0,25,1⏎   1 medium⏎  Rusk,50,2,5,2⏎   12 g';

describe('an outline of days, meals and foods is counted once', () => {
  gives([
    [OUTLINE, [PEAR, '03-14 Rusk 50', 'total: 4,5']],
    [OUTLINE.replace(/⏎ +/g, '⏎'), [PEAR, '03-14 Rusk 50', 'total: 4,5']],
    [
      `Daily Average,Cals ( kcal)⏎Total,150⏎${OUTLINE.replace(' Snacks', ' Lunch,,,,⏎ Snacks')}⏎Total,150,2,30,3`,
      [PEAR, '03-14 Rusk 50', 'total: 6,8,13'],
    ],
    [
      'Date,kcal⏎2026-03-14,700⏎ Lunch,600⏎ Elevenses,100⏎  Pear,100⏎2026-03-15,900',
      ['03-14 Lunch 600', PEAR, `03-15 ${UNNAMED} 900`, 'total: 2,4'],
    ],
    ['Date,kcal⏎2026-03-14,100⏎ Lunch,100⏎  Soup,⏎   1 bowl⏎  Pear,100', [PEAR, 'total: 2,3', 'refused for energy: 4']],
    ['Date,kcal⏎2026-03-14,⏎Pear,100⏎Fig,40', [PEAR, '03-14 Fig 40']],
    ['Date,kcal⏎2026-03-14,1840⏎soon,2010', [`03-14 ${UNNAMED} 1840`, 'refused for day: 3']],
  ]);

  test('and its foods keep their amounts and macronutrients', async () => {
    const { take, entries } = importer();
    await take(lines(OUTLINE));
    expect((await entries())[1]).toMatchObject({ amount: 12, measure: 'g', each: { protein: 2 / 12 } });
  });
});

describe('columns are found', () =>
  gives([
    [
      'Date;Calories (kcal);Fat (g)⏎2026-03-14;1840;61⏎2026-03-15;2010;70',
      [`03-14 ${UNNAMED} 1840`, `03-15 ${UNNAMED} 2010`],
    ],
    ['My food by day, with energy⏎Date,Energy (kcal),Completed⏎2026-03-14,1840,true', [`03-14 ${UNNAMED} 1840`]],
    ['Date,Food cals,Exercise cals,Budget cals⏎2026-03-14,1840,300,2000', [`03-14 ${UNNAMED} 1840`]],
    ['app,12,3⏎start_time,name,calorie⏎2026-03-14 09:00:00.000,Pear,100.0,', [PEAR]],
    ['create_time,start_time,name,calorie,time_offset⏎2026-03-20,2026-03-13 22:30:00.000,Pear,100,UTC+0530', [PEAR]],
    ['timestamp,food,kcal⏎1773489600000,Pear,100⏎1773576000,Fig,40', [PEAR, '03-15 Fig 40']],
    ['14/03/2026 7:11 PM,Pear,100⏎15/03/2026 9:00 AM,Fig,40', [PEAR, '03-15 Fig 40']],
    ['never;Fig;40⏎14.03.2026;Nuts, salted;90,5', ['03-14 Nuts, salted 90.5', 'refused for day: 1']],
    ['Pear,150,100 kcal,2026-03-14', [PEAR]],
    ['Дата,Продукт,Ккал⏎14.03.2026,Груша,100', ['03-14 Груша 100']],
    ['Päivä;Ateria;Ruoka;Määrä⏎14.3.2026;Lounas;Pear;100⏎14.3.2026;Lounas;Fig;40', [PEAR, '03-14 Fig 40']],
    ['Date,Meal Type,Food Items,Total Calories⏎2026-03-14,Snack,Rusk,50', ['03-14 Rusk 50']],
    ['Date,Meal,What I had,kcal⏎2026-03-14,Snack,Pear,100', [PEAR]],
    ['Day,Name,Food,Written,kcal⏎Saturday,Sam,Pear,2026-03-14,100', [PEAR]],
  ]));

test('a Unix time is on the user’s day, unless it is midnight UTC, which stands for a day', async () => {
  const { take, eaten } = importer({ ...manualClock(), dayAt: (time) => utcDayAt(time - 8 * HOUR_MS) });
  await take(`time,food,kcal\n${Date.UTC(2026, 2, 15, 3)},Pear,100\n${Date.UTC(2026, 2, 15)},Fig,40`);
  expect((await eaten()).map(([day]) => day)).toEqual(['2026-03-14', '2026-03-15']);
});

test('amounts and sugars come along', async () => {
  const { take, entries } = importer();
  await take(
    'Date,Name,Quantity,Units,Calories,Sugars (g)\n2026-03-14,Oats,50.0,Grams,185,5\n2026-03-14,Pear,1,Each,90,n/a',
  );
  const [oats, pear] = await entries();
  expect(oats).toMatchObject({ amount: 50, measure: 'g', each: { sugars: 0.1 } });
  expect(pear.each).toEqual({ energy: 1 });
});

describe('the user’s choice of columns', () => {
  test.each([
    'Date,Food,Price⏎2026-03-14,Pear,1',
    'Date,Exercise,Minutes,Calories⏎2026-03-14,Rowing,30,250',
    'Date,Steps,Calories (kcal)⏎2026-03-14,9000,2400',
    'Päivä,Paino⏎2026-03-14,70',
    '2026-03-14,Pear,150,100',
  ])('is awaited for %s', async (text) => {
    const { table, diary } = await importer().preview(lines(text));
    expect([table.columns.chosen.day, table.columns.chosen.energy, diary.added]).toEqual([0, undefined, 0]);
  });

  const FILE = lines('Date,Logged,Food,Brand,kcal,Other (kJ),X⏎2026-03-20,2026-03-14,Fruit,Pear,1,418.4,100');
  test.each([
    [{ day: 1, name: 3, energy: 6 }, PEAR],
    [{ day: 1, name: 3, energy: 5 }, PEAR],
    [{ day: 0, energy: 6, unit: 'kJ' }, `03-20 ${UNNAMED} 23.9`],
  ])('%j overrules the guess', async (columns, expected) => {
    expect(await outcomeOf(FILE, { columns })).toEqual([expected]);
  });
});

test('daily totals are known again in another language, and warn of days that have entries', async () => {
  const { take, preview } = importer();
  await take('Date,Food,kcal\n2026-03-14,Pear,100');
  const totals = 'Date,kcal\n2026-03-14,1840\n2026-03-15,2010';
  expect((await preview(totals)).table.daysInUse).toBe(1);
  await take(totals, { unnamed: 'Importierte Kalorien' });
  expect(await preview(totals)).toMatchObject({ diary: { added: 0, kept: 2 }, table: { daysInUse: 0 } });
});

describe('a ZIP', () => {
  const zipOf = (files, options) =>
    zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(lines(text))])), options);
  const problemWith = async (bytes) => (await importer().userData.previewImport(new Blob([bytes]))).problem?.kind;
  const FOODS = 'Date,Name,Calories⏎2026-03-14,Pear,100';
  const OTHERS = {
    'weights.csv': 'Date,Weight⏎2026-03-14,70',
    'a.csv': 'Date,Name,Type,Calories⏎2026-03-14,Rowing on the long lake,Exercise,250',
    'b.csv': 'Date,Steps,Calories⏎2026-03-14,9000,300⏎2026-03-15,9000,300',
    'workouts.csv': 'Date,Name,Calories⏎2026-03-14,Rowing on the long lake,250',
    'daily-summary.csv': 'Date,Calories,Protein⏎2026-03-14,1840,70',
    'custom-foods.csv': 'Created,Name,Calories⏎2026-01-01,Grandmother’s cake,400',
    '__MACOSX/._food.csv': FOODS,
    'readme.txt': 'Thank you, and goodbye.',
    'photo.jpg': 'x',
  };

  test.each(['export/food-logs.csv', 'c.CSV'])('gives its food table, %s', async (path) => {
    const archive = zipOf({ ...OTHERS, [path]: FOODS });
    expect((await importer().preview(archive)).archive).toMatchObject({ path, paths: { length: 7 } });
    expect(await outcomeOf(archive)).toEqual([PEAR]);
  });

  test('gives another table on request', async () => {
    const archive = zipOf({ ...OTHERS, 'food.csv': FOODS }, { level: 0 });
    expect(await outcomeOf(archive, { path: 'daily-summary.csv' })).toEqual([`03-14 ${UNNAMED} 1840`]);
  });

  test('that was written as a stream, with its sizes last, is read whole', async () => {
    const parts = [];
    const zip = new Zip((_, part) => parts.push(part));
    const file = new ZipDeflate('food.csv');
    zip.add(file);
    const rows = Array.from({ length: 9000 }, (_, place) => `2026-03-14,Snack ${place ** 3},1`);
    file.push(strToU8(`Date,Name,kcal\n${rows.join('\n')}`), true);
    zip.end();
    expect((await importer().preview(new Blob(parts))).table.energy).toBe(9000);
  });

  test('gives a backup before any table', async () => {
    const source = importer();
    await source.take(lines(FOODS));
    const { json } = (await source.userData.exportBackup()).value;
    const { table, diary } = await importer().preview(zipOf({ 'food.csv': FOODS, 'snackscan-backup.json': json }));
    expect([table, diary.added]).toEqual([undefined, 1]);
  });

  /** Rewrites the unpacked size in the archive's list of contents. */
  function claiming(size, archive) {
    const listing = Buffer.from(archive).indexOf('PK\x01\x02', 0, 'latin1');
    new DataView(archive.buffer).setUint32(listing + 24, size, true);
    return archive;
  }

  test.each([
    [
      'is over the limit once unpacked',
      claiming(100_000_001, zipOf({ 'food.csv': FOODS }, { level: 0 })),
      'too-large-unpacked',
    ],
    ['holds more than it says', claiming(10, zipOf({ 'food.csv': FOODS })), 'broken-archive'],
    ['holds less than it says', claiming(1000, zipOf({ 'food.csv': FOODS })), 'broken-archive'],
    ['is cut short', zipOf({ 'food.csv': FOODS }).subarray(0, 50), 'broken-archive'],
    ['has no table', zipOf({ 'photo.jpg': 'x', 'readme.txt': 'Hello' }), 'no-table-in-archive'],
    ['is empty', zipOf({}), 'no-table-in-archive'],
    ['is a workbook', zipOf({ 'xl/workbook.xml': '<workbook/>' }), 'not-text'],
  ])('that %s is refused with the cause', async (_, archive, kind) => expect(await problemWith(archive)).toBe(kind));
});
