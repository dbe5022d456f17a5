import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importer } from '../../../testing/importer';
import { nthBarcode, unwrap } from '../../../testing/samples';
import { hasShared, readShared } from '../../../testing/shared-data';
import { addDays } from '../../domain/day';
import { totalEnergy } from '../../domain/diary/diary-entry';
import { diaryCsv } from '../../domain/diary/table/diary-csv';

const CLEAN = 'Day,Name,kcal\n2026-03-02,Crème brûlée,1250.5\n2026-03-14,"Nuts, salted",90\n';
const EATEN = [
  ['2026-03-02', 'Crème brûlée', 1250.5],
  ['2026-03-14', 'Nuts, salted', 90],
];
const dated = (first, second) => CLEAN.replace('2026-03-02', first).replace('2026-03-14', second);

test.each([
  ['clean', CLEAN],
  [
    'with semicolons and decimal commas',
    'Datum;Lebensmittel;Kalorien\r\n02.03.2026;Crème brûlée;1.250,5\r\n14.03.26;Nuts, salted;90',
  ],
  [
    'with tabs, in UTF-16',
    Buffer.from(
      '\uFEFFDATE\tFOOD\tENERGY (KCAL)\n2026/3/2\tCrème brûlée\t1 250,5\n2026/3/14\tNuts, salted\t90',
      'utf16le',
    ),
  ],
  ['in Windows-1252', Buffer.from(CLEAN, 'latin1')],
  [
    'with a title and empty rows',
    `\uFEFFsep=,\nMy food by day, with energy\n,,\n\n${CLEAN.replaceAll('\n', '\n\n , ,\n')}`,
  ],
  [
    'with old Mac line ends and spaces',
    CLEAN.replace('Day,Name,', ' day , name , ').replace(',90', ', 90 kcal ').replaceAll('\n', '\r'),
  ],
  [
    'in kJ, among other columns',
    'Meal,Calories from fat,kJ,Date,Food Name\nx,1,5232.092,2026-03-02,Crème brûlée\nx,1,376.56,2026-03-14,"Nuts, salted"',
  ],
  ['in scientific format', CLEAN.replace('1250.5', '1.2505E+03').replace(',90', ',9.00E+01')],
  ['with the day first', dated('2/3/2026', '14/3/2026')],
  ['with the month first, and times', dated('3/2/26 11:59 PM', '3/14/26 0:00')],
  ['with named months', dated('"mar., 2 mars 2026"', '"March 14th, 2026"')],
  ['with a spreadsheet’s dates', dated('46083', '14-Mär-26')],
  ['with timestamps', dated('2026-03-02T23:30:00-05:00', '20260314')],
])('a file %s gives the same diary', async (_, contents) => {
  const { take, eaten } = importer();
  await take(contents);
  expect(await eaten()).toEqual(EATEN);
});

test.each([
  ['1.250', '90,5', 1250],
  ['1.250', '90.5', 1.25],
  ['1,250', '90', 1250],
])('%s beside %s is %d', async (doubtful, other, expected) => {
  const { take, eaten } = importer();
  await take(`Day;Name;kcal\n2026-03-02;A;${doubtful}\n2026-03-03;B;${other}`);
  expect((await eaten())[0][2]).toBe(expected);
});

test('where day and month could be either way round, nothing is taken until that is said', async () => {
  const { preview, take, eaten } = importer();
  const file = dated('02/03/2026', '04/03/2026');
  expect(await preview(file)).toMatchObject({ diary: { added: 0 }, table: { doubtfulDate: '02/03/2026' } });
  await take(file, { dayOrder: 'month-first' });
  expect((await eaten()).map(([day]) => day)).toEqual(['2026-02-03', '2026-04-03']);
});

test('each row that cannot be taken is named by its line, and costs no other row', async () => {
  const rows = [
    '2026-03-02,"Two\nlines",1',
    'Total,,500',
    '2026-02-30,A,1',
    '2026-03-02,,1',
    '2026-03-02,A,-5',
    '2026-03-02,"Open,1',
    '2026-03-02,A,12,5',
    '2026-03-02,A,9999999',
    '2026-03-03,"Last",2',
  ];
  const { table, diary } = await importer().preview(`Title\nDay,Name,kcal\n${rows.join('\n')}`);
  expect(table.refused.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
    '6 day',
    '7 name',
    '8 energy',
    '9 quotes',
    '10 extra-cells',
    '11 too-much',
  ]);
  expect([table.rows, table.days, diary.added]).toEqual([9, 2, 2]);
});

test.each([
  ['of prose', 'Dear diary,\nI ate a pear.', { kind: 'no-columns', missing: ['day', 'energy'] }],
  ['that is a picture', 'GIF89a\u0001\0\u0001\0', { kind: 'not-text' }],
  ['with too many rows', `Day,Name,kcal${'\na'.repeat(200_001)}`, { kind: 'too-many-rows' }],
])('a file %s is refused with the cause', async (_, contents, problem) => {
  expect(await importer().userData.previewImport(new Blob([contents]))).toEqual({ ok: false, problem });
});

describe('importing', () => {
  const twice = `${CLEAN}2026-03-14,"Nuts, salted",90\n`;

  test('changes nothing before it is confirmed, takes equal rows as two snacks, and can be undone', async () => {
    const { preview, eaten, diary, entries } = importer();
    await diary.log({ name: 'Mine', amount: 5, measure: 'kcal', each: { energy: 1 } }, '2026-03-01');
    const understood = await preview(twice);
    expect(await eaten()).toHaveLength(1);
    const imported = unwrap(await understood.commit());
    expect(await eaten()).toHaveLength(4);
    await diary.edit((await entries())[1], { day: '2026-04-01' });
    unwrap(await imported.undo());
    expect(await eaten()).toEqual([['2026-03-01', 'Mine', 5]]);
  });

  test('again adds nothing, even after an edit, and a longer file adds only its new rows', async () => {
    const { take, diary, entries } = importer();
    await take(CLEAN);
    await diary.edit((await entries())[0], { amount: 7, day: '2026-04-01' });
    expect((await take(CLEAN)).diary).toMatchObject({ added: 0, kept: 2 });
    expect((await take(twice)).diary).toMatchObject({ added: 1, kept: 2 });
  });

  test('a long file loses no row at the joins of its parts', async () => {
    const rows = Array.from({ length: 4000 }, (_, index) => `2026-03-02,"Snack\n${index}, salted",${index}`);
    const { table, diary } = await importer().preview(`Day,Name,kcal\n${rows.join('\n')}\nnever,A,1`);
    expect([diary.added, table.refused]).toEqual([4000, [{ line: 8002, reason: 'day', cell: 'never' }]]);
  });
});

test('export and import is an identity, and adds nothing to the diary that it came from', async () => {
  const figure = (max) => fc.double({ min: 0.01, max, noNaN: true });
  const letter = fc.constantFrom(...'=+-@\'",;\t\n aé克1');
  const name = fc.string({ unit: letter, minLength: 1, maxLength: 8 }).filter((text) => text === text.trim());
  const helping = fc.record(
    {
      name,
      barcode: fc.nat(99).map(nthBarcode),
      amount: figure(100),
      measure: fc.constantFrom('serving', 'pack', 'g', 'ml', 'kcal'),
      each: fc.record({ energy: figure(900), fat: figure(50), protein: figure(50) }, { requiredKeys: ['energy'] }),
      prepared: fc.constant(true),
      doubtful: fc.constant(true),
    },
    { requiredKeys: ['name', 'amount', 'measure', 'each'] },
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(helping, fc.nat(3)), { minLength: 1 }),
      fc.constantFrom('.', ','),
      async (logged, mark) => {
        const [source, target] = [importer(), importer()];
        for (const [one, days] of logged) {
          await source.diary.log(
            one.measure === 'kcal' ? { ...one, each: { energy: 1 } } : one,
            addDays('2026-03-01', days),
          );
        }
        const exported = diaryCsv(await source.entries(), mark);
        await target.take(exported);
        expect(diaryCsv(await target.entries(), mark)).toBe(exported);
        expect((await target.entries()).map((one) => one.name)).toEqual(
          (await source.entries()).map((one) => one.name),
        );
        expect((await source.take(exported)).diary.added).toBe(0);
      },
    ),
    { seed: 12, numRuns: 150 },
  );
});

test('the CSV that the first release wrote comes back whole', async () => {
  const { take, entries } = importer();
  const written = readFileSync('testing/fixtures/written-v1/diary.csv', 'utf8');
  await take(written);
  expect(diaryCsv(await entries(), '.')).toBe(written);
});

test.skipIf(!hasShared('products/exports')).each([
  ['cronometer', { name: 'Almonds, raw', amount: 28, measure: 'g' }, 535.76],
  ['myfitnesspal', { name: 'Breakfast', amount: 412, measure: 'kcal' }, 743.5],
])('an export of %s is taken whole', async (tracker, first, total) => {
  const { take, entries } = importer();
  await take(readShared(`products/exports/${tracker}.csv`));
  expect(await entries()).toMatchObject([{ ...first, each: { fat: expect.any(Number) } }, {}, { day: '2026-03-14' }]);
  expect(totalEnergy(await entries())).toBeCloseTo(total);
});

test('a measure may be written in another case or number', async () => {
  const { take, entries } = importer();
  await take('Day,Name,Amount,Measure,kcal\n2026-03-02,Nuts,2,Servings.,300\n2026-03-03,Tea,250 ml,ML,5');
  expect(await entries()).toMatchObject([
    { amount: 2, measure: 'serving' },
    { amount: 250, measure: 'ml' },
  ]);
});

test('a backup with a line above it is a broken backup, not a table', async () => {
  const file = new Blob(['// mine\n{ "format": "snackscan-backup" }']);
  expect(await importer().userData.previewImport(file)).toMatchObject({ problem: { kind: 'not-json' } });
});

test.each([
  ['Date,Food,Fat Calories,Calories', '36,100'],
  ['Date,Food,Tagesziel (kcal),Verbrannte Kalorien,Kalorien', '2000,300,100'],
  ['Date,Food,Calories per serving,Servings,Total calories', '50,2,100'],
  ['Date,Food,Energy,Unit', '418.4,kJ'],
  ['logDate,Food Description,EnergykJ', '418.4'],
  ['Eaten on,Gericht,Energy (kJ/kcal)', '418/100'],
  ['Date,Food,"Energy\n(kcal)"', '100.000'],
])('under %j, the energy in %s is 100 kcal', async (header, cells) => {
  const { take, eaten } = importer();
  await take(`${header}\n2026-03-02,Apple,${cells}`);
  expect(await eaten()).toEqual([['2026-03-02', 'Apple', 100]]);
});

test.each(['14.03.2026 10.15', '3/14/26 1 PM', '10:15 14/03/2026', '20260314T101500', 'Sat Mar 14 10:15:00 UTC 2026'])(
  '%s is a day',
  async (date) => {
    const { take, eaten } = importer();
    await take(`Date,Food,kcal\n${date},Apple,52.125\n${date},Total,52.125`);
    expect(await eaten()).toEqual([['2026-03-14', 'Apple', 52.13]]);
  },
);

test('dotted dates have one order in a file', async () => {
  const { take, eaten } = importer();
  await take(dated('03.02.2026', '03.14.2026'));
  expect(await eaten()).toEqual(EATEN);
});

test('an export of imported entries that were edited since adds nothing', async () => {
  const { take, entries, diary } = importer();
  await take(CLEAN);
  await diary.edit((await entries())[0], { amount: 250 });
  expect((await take(diaryCsv(await entries(), '.'))).diary.added).toBe(0);
});

test('the last import can be undone later, but not once everything is deleted', async () => {
  const { take, entries, userData } = importer();
  await take(CLEAN);
  await userData.lastImport().undo();
  expect([await entries(), userData.lastImport()]).toEqual([[], undefined]);
  await take(CLEAN);
  await userData.deleteEverything();
  expect(userData.lastImport()).toBeUndefined();
});
