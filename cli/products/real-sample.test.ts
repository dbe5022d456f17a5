import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { asyncBufferFromFile, parquetReadObjects } from 'hyparquet';
import { describe, expect, test } from 'vitest';
import { openFoodFacts } from '../../src/adapters/calories/open-food-facts';
import * as matcher from '../../src/domain/allergens/allergen-matching';
import { ALLERGENS, checkAllergens } from '../../src/domain/allergens/allergens';
import { fromUpcE, toBarcode, toUpcE } from '../../src/domain/barcode';
import { doubtsAbout } from '../../src/domain/portions/plausibility';
import { knownPortions, nutrientsIn } from '../../src/domain/portions/portion';
import { heardBy } from '../../testing/made-up-export';
import { productSite } from '../../testing/product-site';
import { foundReply, live, missReply } from '../../testing/samples';
import { hasShared, readShared, sharedPath } from '../../testing/shared-data';
import { buildProducts } from './build';

const SAMPLE = 'products/food.parquet';

/** The service's reply for a row, with nothing left out: every name, nutrient and ingredient. */
function replyFor(row) {
  const inLanguages = (field) =>
    (row[field] ?? []).map(({ lang, text }) => [lang === 'main' ? field : `${field}_${lang}`, text]);
  const record = { ...row, ...Object.fromEntries([...inLanguages('product_name'), ...inLanguages('generic_name')]) };
  const nutrients = row.nutriments ?? [];
  if (row.schema_version < 1003) {
    const bases = ['100g', 'serving', 'prepared_100g', 'prepared_serving'];
    const figures = nutrients.flatMap((one) => bases.map((basis) => [`${one.name}_${basis}`, one[basis]]));
    return { ...record, nutriments: Object.fromEntries(figures) };
  }
  const has = (tag) => row.misc_tags.includes(`en:${tag}`);
  const scored = { 'energy-kcal': 'energy', 'energy-kj': 'energy', salt: 'sodium', carbohydrates: 'sugars' };
  const isGuess = (name) =>
    /^(energy.*|fat|saturated-fat|carbohydrates|sugars|fiber|proteins|salt|sodium)$/.test(name)
      ? has(`nutriscore-estimated-${scored[name] ?? name}`)
      : has('nutrients-estimated-from-ingredients');
  const stated = (name) => (isGuess(name) ? 0 : (nutrients.find((one) => one.name === name)?.['100g'] ?? 0));
  const sum = (factors) =>
    ['fat', 'carbohydrates', 'proteins', 'fiber', 'alcohol', 'polyols'].reduce(
      (all, name, n) => all + stated(name) * factors[n],
      0,
    );
  const sums = { 'energy-kcal': sum([9, 4, 4, 2, 7, -1.6]), 'energy-kj': sum([37, 17, 17, 8, 29, -7]) };
  const isComputed = (name) =>
    stated('energy-kj') > 0 && Math.abs(stated(name) - sums[name === 'energy' ? 'energy-kj' : name]) < 0.01;
  const entryOf = ({ name, unit, '100g': value }) => [
    name,
    { value, unit, source: isGuess(name) ? 'estimate' : 'packaging', modifier: isComputed(name) ? '~' : undefined },
  ];
  const isVolume = /ml\)$/.test(row.serving_size) || row.product_quantity_unit === 'ml';
  const per = has('nutrition-data-per-100ml') || (isVolume && !has('nutrition-data-per-100g')) ? '100ml' : '100g';
  const aggregated_set = { per, preparation: 'as_sold', nutrients: Object.fromEntries(nutrients.map(entryOf)) };
  return { ...record, nutriments: {}, nutrition: { aggregated_set } };
}

function serviceWith(records, language) {
  const byCode = new Map(records.map((record) => [record.code, record]));
  async function get(url) {
    const record = byCode.get(new URL(url).pathname.split('/').at(-1));
    const body = JSON.stringify(record ? foundReply(record) : missReply(), (_, one) =>
      typeof one === 'bigint' ? 0 : one,
    );
    return { ok: true, value: { status: record ? 200 : 404, body } };
  }
  return openFoodFacts({ get }, { language, appVersion: '1' });
}

/** All that the card is drawn from. */
function cardOf({ pictureUrl, ingredients, ...product }) {
  // Beside an approximate energy, the kJ are no second opinion.
  if (product.approximate) product.per100 = { ...product.per100, labelKilojoules: undefined };
  const allergens = checkAllergens({ ...product, ingredients }, ALLERGENS, matcher);
  return { product, allergens, hasIngredients: Boolean(ingredients), doubts: doubtsAbout(product) };
}

/** To the five digits that a float of 32 bits is sure to hold. */
function closeTo(card) {
  const near = (value) => expect.closeTo(value, 4 - Math.log10(Math.abs(value) || 1));
  return JSON.parse(JSON.stringify(card), (_, value) => (typeof value === 'number' ? near(value) : value));
}

describe.skipIf(!hasShared(SAMPLE))('the real sample', () => {
  async function build(country) {
    const site = await productSite();
    const order = { countries: [country], top: 100_000, from: sharedPath(SAMPLE), out: site.folder };
    return { site, index: await buildProducts(order, heardBy()) };
  }

  test.each(['en', 'fr'])('gives, for every row, the card that the service would, in %s', async (language) => {
    const rows = await parquetReadObjects({ file: await asyncBufferFromFile(sharedPath(SAMPLE)) });
    const service = serviceWith(rows.map(replyFor), language);
    const { site, index } = await build('world');
    const files = site.open(undefined, language);
    const scannable = rows
      .map(({ code }) => [toBarcode(code), fromUpcE(code)].filter((one) => one && [one, toUpcE(one)].includes(code)))
      .filter(({ length }) => length);
    expect(index.countries[0].products).toBe(scannable.length);
    for (const barcode of scannable.flat()) {
      const [{ product: online }, { product: filed }] = [
        await service.lookUp(barcode, live()),
        await files.find(barcode),
      ];
      expect.soft(cardOf(filed), barcode).toEqual(closeTo(cardOf(online)));
    }
  });

  test('gives the calories, warnings and allergens of the same products’ own records from the service', async () => {
    const records = readShared('products/export-rows.jsonl')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const service = serviceWith(
      records.map((one) => one.product ?? one),
      'en',
    );
    const files = (await build('world')).site.open();
    const headline = (product) =>
      knownPortions(product).map((portion) => [portion.measure, Math.round(nutrientsIn(product, portion).energy)]);
    let compared = 0;
    for (const barcode of records.flatMap((one) => toBarcode((one.product ?? one).code) ?? [])) {
      const filed = await files.find(barcode);
      if (!filed) continue;
      compared++;
      const { product: online } = await service.lookUp(barcode, live());
      expect.soft([filed.product.allergens, filed.product.traces], barcode).toEqual([online.allergens, online.traces]);
      expect.soft(doubtsAbout(filed.product), barcode).toEqual(closeTo(doubtsAbout(online)));
      // Where the export cannot tell which energy is the label's, the card says that it is approximate.
      if (filed.product.approximate)
        expect.soft(filed.product.per100.energy / online.per100.energy, barcode).toBeCloseTo(1, 1);
      else expect.soft(headline(filed.product), barcode).toEqual(headline(online));
    }
    expect(compared).toBeGreaterThan(50);
  });

  test.each(['world', 'united-states', 'france'])('takes at most 80 bytes a product for %s', async (country) => {
    const { site, index } = await build(country);
    const bytes = readdirSync(site.folder).reduce((sum, name) => sum + statSync(join(site.folder, name)).size, 0);
    expect(bytes / index.countries[0].products).toBeLessThanOrEqual(80);
  });
});
