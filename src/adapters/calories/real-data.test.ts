// What must hold for all of the services' real vocabulary and records.
import { describe, expect, test } from 'vitest';
import {
  printedCode,
  realRecords,
  throughOpenFoodFacts,
  throughUsda,
  usdaRows,
  vocabulary,
} from '../../../testing/real-products';
import { hasShared } from '../../../testing/shared-data';
import * as matcher from '../../domain/allergens/allergen-matching';
import { ALLERGENS, checkAllergens } from '../../domain/allergens/allergens';
import { doubtsAbout } from '../../domain/portions/plausibility';
import { knownPortions, nutrientsIn } from '../../domain/portions/portion';
import { fromRecord, toRecord } from '../../domain/records';
import { datedProductSchema } from '../../services/record-shapes';
import { isDryByNature, kindOf } from './open-food-facts/categories';
import { ACIDIC, ALCOHOLIC, DRY, KINDS, USUAL_ALLERGENS } from './open-food-facts/category-ids';

/** Where the service's vocabulary gives an allergen that the food does not have. */
const EXCEPTIONS = {
  'en:horseradish': 'en:mustard', // A relative of mustard, which no label has to declare as mustard.
  'en:teff': 'en:gluten', // A grain with no gluten, which is sold for that very reason.
};

const LIQUIDS = ['milks', 'dairy-drinks', 'waters', 'sodas', 'juices-and-nectars', 'beers', 'wines', 'iced-teas'];

const alarmsOf = (product) => checkAllergens(product, ALLERGENS, matcher).contains;

describe.skipIf(!hasShared('products/vocabulary'))('the real data', () => {
  test('has every category that the rules name', () => {
    const known = new Set(vocabulary('categories').map(({ id }) => id));
    const groups = [...KINDS.map(([, group]) => group), DRY, ACIDIC, ALCOHOLIC, ...Object.values(USUAL_ALLERGENS)];
    expect(groups.flatMap(({ ids, but }) => [...ids, ...but]).filter((id) => !known.has(id))).toEqual([]);
  });

  test('has no liquid that is taken for a powder or a dry food', () => {
    const liquids = vocabulary('categories').filter(
      ({ id, tags }) => LIQUIDS.some((one) => tags.includes(`en:${one}`)) && !/powder|dehydrated|instant/.test(id),
    );
    expect(liquids.length).toBeGreaterThan(1000);
    expect(liquids.filter(({ tags }) => kindOf(tags) !== 'liquid' || isDryByNature(tags)).map(({ id }) => id)).toEqual(
      [],
    );
  });

  test('has no ingredient that fails to raise an allergen which the service gives it', () => {
    const declaring = vocabulary('ingredients').filter(({ allergens }) => allergens.length > 0);
    const missed = declaring.flatMap(({ id, tags, allergens }) => {
      const raised = [...alarmsOf({ ingredients: tags }), ...tags.map((tag) => EXCEPTIONS[tag])];
      return allergens.filter((one) => ALLERGENS.includes(one) && !raised.includes(one)).map((one) => `${id}: ${one}`);
    });
    expect(declaring.length).toBeGreaterThan(500);
    expect(missed).toEqual([]);
  });

  test('has only records that can be stored and read back', async () => {
    for (const record of realRecords()) {
      const dated = { product: await throughOpenFoodFacts(record), updatedAt: 0 };
      expect(fromRecord(datedProductSchema, toRecord(dated)), record.code).toEqual(dated);
    }
  });

  test('has no row of USDA with a code that a scan would not find', async () => {
    const lost = [];
    for (const row of usdaRows().filter(printedCode)) if (!(await throughUsda(row))) lost.push(row.gtinUpc);
    expect(lost).toEqual([]);
  });

  test('gives the right card for the records that once misled', async () => {
    const records = realRecords();
    const cardOf = async (code) => {
      const product = await throughOpenFoodFacts(records.find((one) => one.code === code));
      const figures = knownPortions(product).map(
        (one) => `${Math.round(nutrientsIn(product, one).energy)} ${one.measure}`,
      );
      return [...figures, ...(doubtsAbout(product).length > 0 ? ['warning'] : [])].join(', ');
    };
    for (const [code, card] of Object.entries({
      '8003000000317': '114 serving, 114 g, 228 pack',
      '0009300000307': '25 serving, 167 g',
      '8019730007564': '756 g, 1890 pack',
      '73460022': '824 g',
      '0009300000185': '114 serving, 403 g, warning',
      '0008346500031': '5 serving, 2 g, warning',
      '0009800007639': '2 serving, 388 g, 110 pack',
      '8001120291813': '23 ml, 115 pack',
      '0008112100281': '120 serving, 800 ml',
      '8033520517620': '162 g, 146 pack',
      '8711715818898': '25 serving, 165 ml, 825 pack',
    }))
      expect.soft(await cardOf(code), code).toBe(card);
  });

  test('raises the right alarms for them', async () => {
    const [records, rows] = [realRecords(), usdaRows()];
    const record = (code) => throughOpenFoodFacts(records.find((one) => one.code === code));
    const row = (code) => throughUsda(rows.find((one) => printedCode(one) === code));
    expect(alarmsOf(await record('0002000002466'))).not.toContain('en:gluten');
    expect(checkAllergens(await record('8720039038028'), ['en:nuts']).probably).toHaveLength(1);
    for (const [code, alarms] of Object.entries({
      '0092825108955': ['en:gluten'],
      '0848737005727': ['en:gluten', 'en:milk'],
      '0893470001024': [],
      '0013562002214': [],
      '0073621001213': ['en:soybeans'],
    }))
      expect.soft(alarmsOf(await row(code)), code).toEqual(alarms);
  });
});
