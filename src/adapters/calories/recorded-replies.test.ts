import { HttpResponse, http } from 'msw';
import { describe, expect, test } from 'vitest';
import { realRecords } from '../../../testing/real-products';
import { barcode, foundReply, live, nthBarcode, unwrap } from '../../../testing/samples';
import { hasShared, readShared } from '../../../testing/shared-data';
import * as matcher from '../../domain/allergens/allergen-matching';
import { checkAllergens } from '../../domain/allergens/allergens';
import { productOf } from '../../domain/lookup';
import { doubtsAbout } from '../../domain/portions/plausibility';
import { nutrientsIn, per100 } from '../../domain/portions/portion';
import { fakeNetwork } from '../../fakes/fake-network';
import { manualClock } from '../../fakes/manual-clock';
import { withFallback } from '../../services/calories/with-fallback';
import { openFoodFacts } from './open-food-facts';
import { openFoodFactsSearch } from './open-food-facts-search';
import { usda } from './usda';

const caller = { language: 'en', appVersion: '1' };
const noKey = { read: async () => ({}) };
const json = (path) => JSON.parse(readShared(`products/${path}`));
const answering = (body, status = 200) =>
  fakeNetwork(manualClock(), [http.get('*', () => HttpResponse.json(body, { status }))]);

describe.skipIf(!hasShared('products'))('recorded replies', () => {
  test('give the calories that are expected of them', async () => {
    const records = realRecords();
    const rows = readShared('products/expected.tsv').trim().split(/\r?\n/).slice(1);
    expect(rows.length).toBeGreaterThan(0);
    for (const [code, hundred, unit, serving, pack, warning] of rows.map((row) => row.split('\t'))) {
      const record = records.find((one) => one.code.padStart(13, '0') === code);
      const sources = withFallback(
        openFoodFacts(answering(foundReply(record)), caller),
        usda(answering(json('usda/028400421584.json')), noKey),
      );
      const product = productOf(await sources.lookUp(code, live()));
      const figures = [
        [hundred, per100(product)],
        [serving, { amount: 1, measure: 'serving' }],
        [pack, { amount: 1, measure: 'pack' }],
      ];
      for (const [expected, portion] of figures.filter(([figure]) => figure !== 'any')) {
        const { energy } = nutrientsIn(product, portion);
        const what = `${code} per ${portion.measure}`;
        if (expected === '-' || expected === 'unknown') expect.soft(energy, what).toBeUndefined();
        else expect.soft(Math.abs(Math.round(energy) - Number(expected)), what).toBeLessThanOrEqual(1);
      }
      if (unit !== '-') expect.soft(product.unit, code).toBe(unit);
      if (warning !== 'any') expect.soft(doubtsAbout(product).length > 0, `${code} warns`).toBe(warning === 'yes');
    }
  });

  const recorded = async (record) =>
    productOf(await openFoodFacts(answering(foundReply(record)), caller).lookUp(nthBarcode(0), live()));

  test('the misleading ones lose their wrong figure, or carry a warning', async () => {
    expect(await recorded(json('misleading/00031059.json'))).toMatchObject({ packSize: undefined, servingSize: 65 });
    expect(doubtsAbout(await recorded(json('misleading/0009800300037.json')))).toMatchObject([
      { expected: expect.closeTo(160, -1) },
    ]);
  });

  test('allergens that are only in raw tags or in the ingredients are found', async () => {
    for (const [record, allergen] of [
      [realRecords().find(({ code }) => code === '0000204286484'), 'en:eggs'],
      [json('misleading/0008005959101.json'), 'en:crustaceans'],
      [json('misleading/3350033304215.json'), 'en:fish'],
    ]) {
      expect(checkAllergens(await recorded(record), [allergen], matcher).contains).toEqual([allergen]);
    }
  });

  test('USDA’s cheese that is stored without its check digit is found', async () => {
    const source = usda(answering(json('usda/text-search-cheddar.json')), noKey);
    expect(await source.lookUp(barcode('041318580365'), live())).toMatchObject({
      product: { per100: { energy: 393 } },
    });
  });

  test('a search reply gives named products', async () => {
    const products = unwrap(
      await openFoodFactsSearch(answering(json('search-coca.json')), caller).search('coca', live().signal),
    );
    expect(products.filter(({ name }) => /coca/i.test(name)).length).toBeGreaterThan(10);
  });

  test.each([
    ['00049000028911.json', 200, { kind: 'found', product: { unit: 'ml', per100: { energy: 0 } } }],
    ['no-hit.json', 200, { kind: 'not-found' }],
    ['text-search-cheddar.json', 200, { kind: 'not-found' }],
    ['over-rate-limit.json', 429, { kind: 'unavailable', outage: { reason: 'throttled' } }],
  ])('USDA’s %s', async (file, status, expected) => {
    expect(
      await usda(answering(json(`usda/${file}`), status), noKey).lookUp(barcode('049000028911'), live()),
    ).toMatchObject(expected);
  });
});
