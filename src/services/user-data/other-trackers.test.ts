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
  expect(energy ?? 0).toBeCloseTo(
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
      [`03-14 ${UNNAMED} 1840`, 'other-table: 3,11'],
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
    [
      'Date,kcal,Review⏎2026-03-14,1,checked⏎2026-03-15,2,checked⏎2026-03-16,3,checked',
      [`03-14 ${UNNAMED} 1`, `03-15 ${UNNAMED} 2`, `03-16 ${UNNAMED} 3`],
    ],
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

describe('sums are known wherever they are labelled', () =>
  gives([
    ['Date,Group,Food Name,kcal⏎2026-03-14,Lunch,Pear,100⏎2026-03-14,Total,1 item,100', [PEAR, 'total: 3']],
    ['Date,Type,Name,kcal⏎2026-03-14,food,Pear,100⏎2026-03-14,daily_summary,Saturday,100', [PEAR, 'total: 3']],
    ['Date,kcal⏎2026-03-14,100⏎2026-03-14 Total,100⏎Grand Total,100', [`03-14 ${UNNAMED} 100`, 'total: 3,4']],
    ['Date,Food,kcal⏎2026-03-14,Pear,100⏎,Fig,40⏎,Day 1 total,140', [PEAR, '03-14 Fig 40', 'total: 4']],
    ['Datum;Name;kcal⏎14.3.26;Pear;100⏎;Gesamtkalorien;100', [PEAR, 'total: 3']],
    [
      'Date,Food,kcal⏎2026-03-14,Pear,100⏎,Total calories consumed,100⏎,Calories burned,300⏎,Calorie goal,2000',
      [PEAR, 'total: 3,4,5'],
    ],
    ['Date,Food,kcal⏎2026-03-14,Dim sum,100⏎,Fig,40', ['03-14 Dim sum 100', '03-14 Fig 40']],
    ['Date,Group,kcal⏎2026-03-14,Total,1840⏎2026-03-14,Goal,2000', ['03-14 Total 1840', 'total: 3']],
  ]));

describe('a file of several tables gives that of the foods', () => {
  gives([
    [
      'Exercise⏎Date,Name,Calories⏎2026-03-14,Rowing,250⏎⏎Food⏎Date,Name,Calories⏎2026-03-14,Pear,100',
      [PEAR, 'exercise: 3,5'],
    ],
    [
      'Date,Name,Calories⏎2026-03-14,Pear,100⏎⏎=== WORKOUT LOG ===⏎Date,Name,Calories⏎2026-03-14,Rowing,250',
      [PEAR, 'exercise: 6'],
    ],
  ]);

  test('however far down it is', async () => {
    const file = `Date,Weight\n${'2026-03-14,70\n'.repeat(5000)}\nDate;Food;kcal\n2026-03-14;Pear;100\nsoon;Fig;40`;
    expect(await outcomeOf(file)).toEqual([PEAR, 'refused for day: 5005']);
  });
});

describe('a day that is a title holds for the table under it', () =>
  gives([
    [
      'Date:,"March 14th, 2026"⏎Meals⏎Meal,Item Name,Calories⏎snack,Pear,100⏎⏎Fitness⏎Exercise Done,Minutes,Calories Burned⏎Rowing,30,250⏎Date:,"March 15th, 2026"⏎Meal,Item Name,Calories⏎snack,Fig,40',
      [PEAR, '03-15 Fig 40', 'other-table: 8'],
    ],
    [
      'Food Log 20260314⏎Meal,Food,Calories⏎Anytime⏎,Pear,100⏎⏎Daily Totals⏎,Calories,100⏎,Fat,0 g⏎⏎Food Log 20260315⏎Meal,Food,Calories⏎,Fig,40',
      [PEAR, '03-15 Fig 40', 'total: 7,8'],
    ],
    ['"March 14, 2026"⏎Foods,Calories,Carbs⏎Lunch⏎Pear,100,25g⏎TOTAL:,100,25g', [PEAR, 'total: 5']],
    ['Exported 2026-03-14⏎Name,Calories⏎Pear,100', []],
  ]));

describe('an energy for a fixed amount is not taken for what was eaten', () =>
  gives([
    ['Datum;Produkt;Menge (g);Kalorien/g;Kalorien total⏎2026-03-14;Pear;200;0,5;100', [PEAR]],
    ['Date,Food,Grams,kcal/100g⏎2026-03-14,Pear,200,50⏎2026-03-14,Fig,,70', [PEAR, 'refused for energy: 3']],
    ['Date,Food,Servings,Calories per serving⏎2026-03-14,Pear,2,50', [PEAR]],
    ['Date,Food,Calories per serving⏎2026-03-14,Pear,100', [PEAR]],
    ['Date,Food,kcal per 100 g⏎2026-03-14,Pear,50', []],
    ['Date,Food,Running calories,Calories left,Cals⏎2026-03-14,Pear,900,1100,100', [PEAR]],
  ]));

describe('with the headings of', () =>
  test.each([
    [
      'FDDB',
      'datum_tag_monat_jahr_stunde_minute;bezeichnung;interne_id;kj;kj_aktivitaeten;fett_g;kh_g;protein_g;⏎14.03.2026 08:30;Pear;41234;418,4;0;0,2;25;1;⏎14.03.2026 09:00;Gehen;7;0;200;;;;',
      [PEAR, 'exercise: 3'],
    ],
    [
      'Samsung Health',
      'com.samsung.health.food_intake,6302031,5⏎create_sh_ver,start_time,amount,update_time,meal_type,name,unit,calorie,time_offset⏎62900750,2026-03-14 08:00:00.000,1.0,2026-03-20 08:00:00.000,100001,Pear,120001,100.0,UTC+0100,⏎62900750,2026-03-14 09:00:00.000,1.0,2026-03-20 08:00:00.000,100004,,-1,40.0,UTC+0100,',
      [PEAR, `03-14 ${UNNAMED} 40`],
    ],
    [
      'MyNetDiary',
      'Date & Time\tMeal\tName\tAmount\tCalories, cals\tTotal Fat, g⏎03/14/2026 08:00 AM\tSnack\tPear\t1 medium\t100\t0',
      [PEAR],
    ],
    [
      'Lifesum',
      'date,meal_type,title,brand,serving_name,amount,amount_in_grams,calories,carbs⏎2026-03-14,snack,Pear,,Whole,1,178,100,25',
      [PEAR],
    ],
    [
      'MacroFactor',
      'Date,Time,Food Name,Serving Size,Serving Qty,Serving Weight (g),Calories (kcal),Fat (g)⏎46095.0,07:45 AM,Pear,medium,1,178,100,0',
      [PEAR],
    ],
    [
      'Waistline',
      'Date;Calories (kcal);Kilojoules (kJ);Fat (g);Weight (kg)⏎14.3.2026;1840;7699;61,5;⏎15.3.2026;;;;70⏎16.3.2026;0;0;0;',
      [`03-14 ${UNNAMED} 1840`, 'empty-day: 3,4'],
    ],
    [
      'FatSecret in Russian',
      'Дата,Кал ( ккал),Жир( г)⏎"суббота, марта 14, 2026",100,"0,2"⏎ Завтрак,100,"0,2"⏎  Pear,100,"0,2"⏎   2 x 1 шт, 178 g',
      [PEAR, 'total: 2,3'],
    ],
    [
      'Apple Health',
      'Date,Active Energy (kcal),Alcohol (kcal),Dietary Energy (kcal),Step Count⏎2026-03-14 00:00:00,500,90,1840,9000',
      [`03-14 ${UNNAMED} 1840`],
    ],
    ['a spreadsheet with a row of units', 'Date,Food,Energy,Fat⏎,,(kJ),(g)⏎2026-03-14,Pear,418.4,0', [PEAR]],
    [
      'a spreadsheet with its own meals',
      'Date,Meal,Had,kcal⏎2026-03-14,Tea,Pear,~100⏎,Tea,Fig,40',
      [PEAR, '03-14 Fig 40'],
    ],
  ])('%s, what was eaten is taken', async (_, text, expected) =>
    expect(await outcomeOf(lines(text))).toEqual(expected),
  ));

test('a share of the energy is not taken for grams', async () => {
  const { take, entries } = importer();
  await take('Date,kcal,Fat (%),Protein (g)\n2026-03-14,2000,35,100');
  expect((await entries())[0].each).toEqual({ energy: 1, protein: 0.05 });
});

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
