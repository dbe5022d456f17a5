// Turns a row of the export into the record that the service would send, less what cannot change the card.
import * as v from 'valibot';
import { NUTRIMENT } from '../../src/adapters/product-files/format';
import { allergensInIngredient, allergensInIngredients } from '../../src/domain/allergens/allergen-matching';
import { WIDE_PARENTS } from '../../src/domain/allergens/wide-parents';
import { failure, type Result, success } from '../../src/domain/result';
import type { ExportRow } from './export-file';
import { figuresOf, typedPer } from './figures';

/** The app shows 200 characters of a text, and HTML's escapes can make that longer. */
const LONGEST_TEXT = 1000;

const clipped = v.pipe(
  v.string(),
  v.transform((written) => written.slice(0, LONGEST_TEXT)),
);
const text = v.pipe(
  v.nullish(clipped),
  v.transform((written) => written || undefined),
);
const tags = v.pipe(
  v.custom<(string | null)[] | null>(
    (all) => !all || (Array.isArray(all) && all.every((tag) => !tag || typeof tag === 'string')),
  ),
  v.transform((all) => all?.filter((tag) => tag?.trim()).map((tag) => String(tag).slice(0, LONGEST_TEXT))),
  v.transform((all) => (all?.length ? all : undefined)),
);
const names = v.nullish(v.array(v.nullable(v.object({ lang: v.nullish(v.string()), text: v.nullish(clipped) }))));
/** The export has these as text, such as "36.0". */
const amount = v.pipe(
  v.nullish(v.union([v.string(), v.number(), v.bigint()])),
  v.transform((given) => Number(String(given).replace(',', '.')) || undefined),
);

const rowSchema = v.object({
  lang: v.optional(text),
  product_name: names,
  generic_name: names,
  brands: v.optional(text),
  brands_tags: v.optional(tags),
  nutriments: v.nullish(v.array(v.nullable(v.custom<Record<string, unknown>>((one) => typeof one === 'object')))),
  nutrition_data_per: v.optional(text),
  quantity: v.optional(text),
  product_quantity: v.optional(amount),
  product_quantity_unit: v.optional(text),
  serving_size: v.optional(text),
  serving_quantity: v.optional(amount),
  categories_tags: v.optional(tags),
  labels_tags: v.optional(tags),
  data_quality_errors_tags: v.optional(tags),
  nutriscore_grade: v.optional(text),
  nova_group: v.optional(amount),
  allergens_tags: v.optional(tags),
  traces_tags: v.optional(tags),
  ingredients_tags: v.optional(tags),
  schema_version: v.optional(amount),
  misc_tags: v.optional(tags),
});

export const RECORD_COLUMNS = Object.keys(rowSchema.entries);

type Row = v.InferOutput<typeof rowSchema>;
type Cell = readonly [column: string, value: unknown];

const REWORKED = [
  'product_name',
  'generic_name',
  'nutriments',
  'schema_version',
  'misc_tags',
  'brands_tags',
  'nutrition_data_per',
  'ingredients_tags',
];
const AS_THEY_ARE = RECORD_COLUMNS.filter((column) => !REWORKED.includes(column)) as (keyof Row)[];

/** `main` is the product's own language. A name that repeats it is not needed, nor a generic one beside it. */
function namesOf({ product_name, generic_name }: Row): Cell[] {
  const inMain = (all: Row['product_name']): string | undefined =>
    all?.find((name) => name?.lang === 'main' && name.text?.trim())?.text ?? undefined;
  const main = inMain(product_name);
  const others = (product_name ?? []).flatMap((name): Cell[] =>
    name?.text && name.text !== main && /^[a-z]{2}$/.test(name.lang ?? '')
      ? [[`product_name_${name.lang}`, name.text]]
      : [],
  );
  return [...others, main ? ['product_name', main] : ['generic_name', inMain(generic_name)]];
}

/**
 * Ingredients would be a third of the files, and the app reads them only for allergens. So those that name none are
 * left out, unless that would change the result: a peanut can explain a "nut".
 */
function ingredientSifter(): (all: readonly string[]) => readonly string[] {
  const known = new Map<string, readonly string[]>();
  function inOne(tag: string): readonly string[] {
    return known.get(tag) ?? (known.set(tag, allergensInIngredient(tag)).get(tag) as readonly string[]);
  }
  const isUnderstood = (tag: string): boolean => tag.startsWith('en:');
  const allergensIn = (some: readonly string[]): string => allergensInIngredients(some, inOne).toSorted().join();
  return (all) => {
    const telling = all.filter((tag) => inOne(tag).length > 0 || Object.hasOwn(WIDE_PARENTS, tag));
    // One is kept in any case, to show that the ingredients are known, and whether the service has understood any.
    const witness = telling.find(isUnderstood) ?? all.find(isUnderstood) ?? telling[0] ?? all[0];
    const kept = all.filter((tag) => tag === witness || telling.includes(tag));
    const needsContext = telling.some((tag) => Object.hasOwn(WIDE_PARENTS, tag));
    return needsContext && allergensIn(kept) !== allergensIn(all) ? all : kept;
  };
}

export interface RecordMaker {
  /** The columns met so far. */
  columns(): string[];
  /**
   * A cell of JSON for each of those, with tabs between, which is far smaller than an object.
   * It fails with the name of a column that is not of the type expected.
   */
  recordOf(row: ExportRow): Result<string, string>;
}

export function recordMaker(): RecordMaker {
  const sift = ingredientSifter();
  const places = new Map<string, number>();

  function recordOf(unchecked: ExportRow): Result<string, string> {
    const parsed = v.safeParse(rowSchema, unchecked);
    if (!parsed.success) return failure(String(parsed.issues[0].path?.[0].key));
    const row = parsed.output;
    const cells: string[] = [];
    function put(column: string, value: unknown): void {
      if (value === undefined) return;
      const place = places.get(column) ?? places.set(column, places.size).size - 1;
      cells[place] = JSON.stringify(value);
    }
    for (const column of AS_THEY_ARE) put(column, row[column]);
    for (const [column, name] of namesOf(row)) put(column, name);
    for (const [name, figure] of figuresOf(row)) put(NUTRIMENT + name, figure);
    put('nutrition_data_per', typedPer(row));
    // The first tag only tells which of several brands is the main one.
    if (row.brands?.includes(',')) put('brands_tags', row.brands_tags?.slice(0, 1));
    put('ingredients_tags', row.ingredients_tags && sift(row.ingredients_tags));
    return success(cells.join('\t'));
  }

  return { columns: () => [...places.keys()], recordOf };
}
