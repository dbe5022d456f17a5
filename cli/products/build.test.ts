import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { apiUrl } from '../../src/adapters/calories/open-food-facts/api';
import * as matcher from '../../src/domain/allergens/allergen-matching';
import { checkAllergens } from '../../src/domain/allergens/allergens';
import {
  buildFiles,
  EXPORT_SHAPES,
  EXPORTED_ON,
  exportRow,
  heardBy,
  TEXT,
  writeExport,
} from '../../testing/made-up-export';
import { Random } from '../../testing/pictures/random';
import { productSite, scratchFolder } from '../../testing/product-site';
import { live, nthBarcode } from '../../testing/samples';
import { buildProducts } from './build';
import { parseOrder } from './flags';
import { COLUMNS } from './read-catalogue';

const CODE = nthBarcode(1);
const contentsOf = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));

async function built(rows, order) {
  const site = await productSite();
  const index = await buildFiles(site.folder, rows, order);
  const files = site.open();
  return { site, index, files, find: async (barcode) => (await files.find(barcode))?.product };
}

async function exportOf(rows, shapes) {
  const from = join(scratchFolder(), 'food.parquet');
  await writeExport(from, rows.length, (place) => rows[place], shapes);
  return { countries: ['france'], top: 100, from, out: join(dirname(from), 'products') };
}

describe('the flags', () => {
  const orderOf = (line) => parseOrder(line.split('|'));

  test('take a country as people write it, and each only once', () => {
    const order = orderOf('--country|FRANCE, United States|--country|en:France|--country|Côte d’Ivoire|--top|50,000');
    expect(order).toMatchObject({ countries: ['cote-d-ivoire', 'france', 'united-states'], top: 50_000 });
    expect(orderOf('--country|World')).toMatchObject({ countries: ['world'], top: 100_000, out: 'products' });
  });

  test('take a file by its URL too', () => {
    const path = resolve('my export.parquet');
    expect(orderOf(`--country|peru|--from|${pathToFileURL(path)}`).from).toBe(path);
  });

  test.each([
    ['--country|frnace', 'Did you mean france'],
    ['--country|germny|--from|food.parquet', 'Did you mean germany'],
    ['--country|Deutschland', 'Did you mean germany?'],
    ['--country|usa', 'Did you mean united-states?'],
    ['--country|uk', 'Did you mean united-kingdom?'],
    ['--country|united', /united-kingdom.*united-states/],
    ['--country|narnia-land', 'There is no country "narnia-land"'],
    ['--country|', 'There is no country'],
    ['--top|5', 'Name a country'],
    ['--country|spain|--top|0', '--top takes'],
    ['--country|spain|--top|1.5', '--top takes'],
    ['--country|spain|--from|http://', '--from takes'],
  ])('%s is refused before any work', (line, message) => {
    expect(() => orderOf(line)).toThrow(message);
  });
});

describe('the choice of products', () => {
  test('is of the country alone, the most scanned first, and what is no longer sold last', async () => {
    const ranks = [
      { unique_scans_n: 99, obsolete: true },
      { unique_scans_n: 99, countries_tags: ['en:spain'] },
      {},
      { popularity_key: 7n },
      { unique_scans_n: 2 },
    ];
    const rows = ranks.map((rank, n) => exportRow(nthBarcode(n), `Snack ${n}`, 100, rank));
    for (const [order, kept] of [
      [{ top: 2 }, [4, 3]],
      [{}, [4, 3, 2, 0]],
      [{ countries: ['world'], top: 2 }, [1, 4]],
    ]) {
      const { files, index } = await built(rows, order);
      await files.download(index.countries[0].id);
      expect((await files.search('snack', live().signal)).map(({ barcode }) => barcode)).toEqual(kept.map(nthBarcode));
    }
  });

  test('takes the later edit of a code that occurs twice, however it is padded', async () => {
    const { find, index } = await built([
      exportRow('0036000291452', 'Old', 100, { last_modified_t: 1_600_000_000n }),
      exportRow('36000291452', 'New', 200),
    ]);
    expect([(await find('0036000291452')).name, index.countries[0].products]).toEqual(['New', 1]);
  });

  test('finds a UPC-E under its full code, and says when the eight digits are also an EAN-8', async () => {
    const { find } = await built([exportRow('04252614', 'Short', 1), exportRow('01234565', 'Either', 2)]);
    expect(await find('0042100005264')).toEqual(expect.not.objectContaining({ filedAs: expect.anything() }));
    expect(await find('0042100005264')).toMatchObject({ name: 'Short' });
    expect(await find('0012345000065')).toMatchObject({ name: 'Either', filedAs: '01234565' });
    expect((await find('01234565')).filedAs).toBeUndefined();
  });

  test('counts bad rows and passes over them', async () => {
    const huge = { categories_tags: Array.from({ length: 9000 }, (_, n) => `en:tag-${n}`) };
    const rows = [CODE, '9521000000010', 'abc', null].map((code) => exportRow(code, 'Snack', 100));
    const said = [];
    const order = await exportOf([...rows, exportRow(nthBarcode(2), 'Huge', 1, huge)]);
    expect((await buildProducts(order, heardBy(said))).countries).toMatchObject([{ products: 1 }]);
    expect(said).toEqual(['Passed over 4 bad rows: 3 with no valid barcode, 1 unreadable.']);
  });
});

describe('a record', () => {
  const aggregate = (figures, more) => ({
    schema_version: 1003,
    nutriments: Object.entries(figures).map(([name, value]) => ({ name, '100g': value })),
    ...more,
  });
  const productOf = async (more) => (await built([exportRow(CODE, 'Snack', 100, more)])).find(CODE);

  test('has every field that the app asks the service for, where the export has it', () => {
    const asked = new URL(apiUrl('/', { language: 'en', appVersion: '1' })).searchParams.get('fields').split(',');
    expect(asked.filter((field) => !COLUMNS.includes(field) && !field.startsWith('product_name_'))).toEqual([
      'image_front_small_url',
      'nutrition',
      'nutrition_data_prepared_per',
      'serving_quantity_unit',
    ]);
  });

  test('has its figures as they were typed, and none that is no number', async () => {
    const product = await productOf(aggregate({ 'energy-kcal': 28.57, fat: Number.NaN, sodium: 0.4, sugars: -1 }));
    expect(product.per100).toEqual({ energy: 28.57, salt: 1 });
  });

  test('claims no figure that the service only guessed from the ingredients', async () => {
    const figures = { 'energy-kcal': 97.36703, fat: 1.7, fiber: 5.75731, polyols: 0.00115625 };
    const guessing = (...names) => ({
      misc_tags: ['en:nutrients-estimated-from-ingredients', ...names.map((name) => `en:nutriscore-estimated-${name}`)],
    });
    expect((await productOf(aggregate(figures, guessing('fiber')))).per100).toEqual({ energy: 97.36703, fat: 1.7 });
    expect((await productOf(aggregate(figures, guessing('energy', 'fat', 'fiber')))).per100).toBeUndefined();
  });

  test.each([
    ['kJ', [134, 1195.75], { per100: { energy: 134, labelKilojoules: undefined }, approximate: undefined }],
    ['kcal', [285, 1255.2], { per100: { energy: expect.closeTo(300) }, approximate: undefined }],
    ['kcal and kJ', [285, 1195.75], { per100: { energy: 285 }, approximate: true }],
  ])('does not pass off %s that the service worked out as the label’s', async (_, [kcal, kj], expected) => {
    const {
      per100: { energy, labelKilojoules },
      approximate,
    } = await productOf(
      aggregate({ 'energy-kcal': kcal, 'energy-kj': kj, fat: 11.5, carbohydrates: 40.25, proteins: 4, fiber: 2.25 }),
    );
    expect({ per100: { energy, labelKilojoules }, approximate }).toEqual(expected);
  });

  test.each([
    [{ misc_tags: ['en:nutrition-data-per-100ml'] }, 'ml'],
    [{ misc_tags: ['en:nutrition-data-per-serving'], serving_size: '1 Tbsp (15 ml)' }, 'ml'],
    [{ misc_tags: ['en:nutrition-data-per-100g'], quantity: '1 l', product_quantity_unit: 'ml' }, 'g'],
  ])('of an oil with %j is per 100 %s', async (more, unit) => {
    expect((await productOf(aggregate({ 'energy-kcal': 824, fat: 92 }, more))).unit).toBe(unit);
  });

  test.each([
    [['en:sugar', 'en:whey', 'en:salt'], ['en:milk']],
    [['en:coconut', 'en:nut'], []],
    [['en:sugar', 'en:nut'], ['en:nuts']],
  ])('with the ingredients %j contains %j', async (ingredients_tags, contains) => {
    const product = await productOf({ ingredients_tags });
    expect(checkAllergens(product, ['en:milk', 'en:nuts'], matcher).contains).toEqual(contains);
  });
});

describe('the folder', () => {
  test('is the same each time, with its format, date and licence, and no block over 50 kB', async () => {
    const random = new Random(1);
    const rows = Array.from({ length: 1100 }, (_, n) =>
      exportRow(nthBarcode(n), random.digits(190), n, { brands: random.digits(400) }),
    );
    const [one, other] = [await built(rows), await built(rows)];
    const contents = contentsOf(one.site.folder);
    expect(contentsOf(other.site.folder)).toEqual(contents);
    expect(JSON.parse(contents['index.json'])).toMatchObject({ format: 1, exportedOn: EXPORTED_ON });
    expect(String(contents['LICENSE.txt'])).toMatch(/Open Food Facts.*Open Database License/s);
    expect(Math.max(...Object.values(contents).map(({ length }) => length))).toBeLessThanOrEqual(50_000);
    for (const n of [0, 255, 256, 511, 512, 1099]) expect((await one.find(nthBarcode(n))).per100.energy).toBe(n);
  });

  test('is replaced whole, with nothing left of the old one or beside it', async () => {
    const { site } = await built([exportRow(CODE, 'Old', 1)]);
    const rows = [exportRow(CODE, 'New', 2)];
    await buildFiles(site.folder, rows);
    expect(contentsOf(site.folder)).toEqual(contentsOf((await built(rows)).site.folder));
    expect(readdirSync(dirname(site.folder))).toEqual(['products']);
  });

  test.each(['thesis.odt', 'index.json'])('is not replaced when it holds someone’s %s', async (name) => {
    const order = await exportOf([exportRow(CODE, 'Snack', 1)]);
    mkdirSync(order.out);
    writeFileSync(join(order.out, name), '{}');
    await expect(buildProducts(order, heardBy())).rejects.toThrow(`it holds ${name}`);
    expect(readdirSync(order.out)).toEqual([name]);
  });
});

describe('a bad export', () => {
  const rows = [exportRow(CODE, 'Snack', 100)];
  const without = (column) => Object.fromEntries(Object.entries(EXPORT_SHAPES).filter(([name]) => name !== column));

  test.each([
    ['is cut short', (bytes) => bytes.subarray(0, -100)],
    ['is not a Parquet file', () => 'code,product_name\n1,Snack\n'],
    ['is empty', () => ''],
    ['is damaged', (bytes) => bytes.fill(255, 4, 200)],
    ['is damaged', (bytes) => bytes.fill(255, bytes.length - 2000, bytes.length - 8)],
  ])('that %s is called so, and the old folder stays', async (message, spoil) => {
    const order = await exportOf(rows);
    await buildProducts(order, heardBy());
    const before = contentsOf(order.out);
    writeFileSync(order.from, spoil(readFileSync(order.from)));
    await expect(buildProducts(order, heardBy())).rejects.toThrow(`food.parquet ${message}`);
    expect(contentsOf(order.out)).toEqual(before);
  });

  test('that lacks a column names it, and is used if it can be', async () => {
    await expect(buildProducts(await exportOf(rows, without('traces_tags')), heardBy())).rejects.toThrow(
      'lacks the column traces_tags',
    );
    const said = [];
    await buildProducts(await exportOf(rows, without('nova_group')), heardBy(said));
    expect(said).toEqual([expect.stringContaining('lacks the column nova_group')]);
  });

  test('whose allergens have changed their type is refused, not read as having none', async () => {
    const order = await exportOf([{ ...rows[0], allergens_tags: 'en:milk' }], {
      ...EXPORT_SHAPES,
      allergens_tags: TEXT,
    });
    await expect(buildProducts(order, heardBy())).rejects.toThrow('the column allergens_tags');
  });

  test('that is missing, a folder, or without the country says which', async () => {
    const order = await exportOf(rows);
    const attempt = (more) => expect(buildProducts({ ...order, ...more }, heardBy())).rejects;
    await attempt({ from: `${order.from}x` }).toThrow('There is no file');
    await attempt({ from: dirname(order.from) }).toThrow('is not a file');
    await attempt({ countries: ['france', 'peru'] }).toThrow('no product of the country "peru"');
  });
});
