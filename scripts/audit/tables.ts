// What each category, ingredient and record comes to, a row each.
import { kindOf } from '../../src/adapters/calories/open-food-facts/categories';
import * as matcher from '../../src/domain/allergens/allergen-matching';
import { ALLERGENS, checkAllergens } from '../../src/domain/allergens/allergens';
import { doubtsAbout } from '../../src/domain/portions/plausibility';
import { nutrientsIn, sizeOfOne } from '../../src/domain/portions/portion';
import type { Product } from '../../src/domain/product';
import { realRecords, throughOpenFoodFacts, throughUsda, usdaRows, vocabulary } from '../../testing/real-products';

export type Row = Record<string, string>;

const cell = (value: unknown): string => (value === undefined || value === null ? '' : String(value));
const rounded = (value: number | undefined): string => cell(value && Number(value.toFixed(1)));
const names = (tags: readonly string[]): string => tags.map((tag) => tag.replace('en:', '')).join(' ');

function alarmsOf(product: Product): Row {
  const { contains, probably, mayContain } = checkAllergens(product, ALLERGENS, matcher);
  return {
    contains: names(contains),
    'may contain': names(mayContain),
    probably: probably.map(({ allergen, category }) => `${names([allergen])}(${names([category])})`).join(' '),
  };
}

/** A size, or why it is refused. */
function sizesOf(product: Product): Row {
  const sizeOf = (measure: 'serving' | 'pack'): string =>
    rounded(sizeOfOne(product, measure)) || cell(product.withheld?.[measure]);
  return { unit: product.unit, serving: sizeOf('serving'), pack: sizeOf('pack') };
}

function figuresOf(product: Product): Row {
  const hundred = nutrientsIn(product, { amount: 100, measure: product.unit });
  return {
    'kcal per 100': rounded(hundred.energy),
    'kcal per serving': rounded(nutrientsIn(product, { amount: 1, measure: 'serving' }).energy),
    'fat, carbohydrate, protein': [hundred.fat, hundred.carbohydrate, hundred.protein].map(rounded).join('/'),
    warnings: doubtsAbout(product)
      .map(({ kind }) => kind)
      .join(' '),
  };
}

async function rowsOf<Item>(items: readonly Item[], rowOf: (item: Item) => Promise<Row>): Promise<Row[]> {
  const rows: Row[] = [];
  for (const item of items) rows.push(await rowOf(item));
  return rows;
}

export function categories(): Promise<Row[]> {
  return rowsOf(vocabulary('categories'), async ({ id, tags, products }) => {
    const product = await throughOpenFoodFacts({ categories_tags: tags });
    return {
      id,
      products: cell(products),
      kind: cell(kindOf(tags)),
      dry: product.dry ? 'dry' : '',
      alcohol: product.alcohol ? 'alcohol' : '',
      acidic: product.acidic ? 'acidic' : '',
      'usual allergens': names(product.usualAllergens?.map(({ allergen }) => allergen) ?? []),
    };
  });
}

export function ingredients(): Promise<Row[]> {
  return rowsOf(vocabulary('ingredients'), async ({ id, tags, allergens, products }) => {
    const { contains } = checkAllergens(await throughOpenFoodFacts({ ingredients_tags: tags }), ALLERGENS, matcher);
    return {
      id,
      products: cell(products),
      contains: names(contains),
      'only the service gives': names(ALLERGENS.filter((one) => allergens.includes(one) && !contains.includes(one))),
      'only we give': names(contains.filter((one) => !allergens.includes(one))),
    };
  });
}

export function records(): Promise<Row[]> {
  const scans = ({ unique_scans_n: count }: Record<string, unknown>): number => Number(count ?? 0);
  const commonestFirst = realRecords().sort((one, other) => scans(other) - scans(one));
  return rowsOf(commonestFirst, async (record) => {
    const product = await throughOpenFoodFacts(record);
    const written = { 'serving as written': cell(record.serving_size), 'pack as written': cell(record.quantity) };
    const about = { code: record.code, name: cell(product.name) };
    return { ...about, ...written, ...sizesOf(product), ...figuresOf(product), ...alarmsOf(product) };
  });
}

export function usdaRecords(): Promise<Row[]> {
  return rowsOf(usdaRows(), async (row) => {
    const product = await throughUsda(row);
    return {
      code: row.gtinUpc,
      found: product ? 'yes' : 'no',
      'serving as written': `${cell(row.servingSize)} ${cell(row.servingSizeUnit)}`.trim(),
      'pack as written': cell(row.packageWeight),
      ...(product && { ...sizesOf(product), ...alarmsOf(product) }),
    };
  });
}
