// Reads both of the service's nutrition formats into one: the columns of a label.
import * as v from 'valibot';
import { parseQuantity, type Quantity, type Unit } from '../../../domain/quantity';
import { figure, lenient, lenientList, text } from '../lenient';

/** In grams, kcal, kJ or percent by volume, as the nutrient requires. */
export interface Figure {
  readonly value: number;
  readonly approximate: boolean;
}

export interface Column {
  readonly basis: 'hundred' | 'serving';
  readonly prepared: boolean;
  /** The service worked it out from another column. */
  readonly isDerived: boolean;
  readonly unit?: Unit;
  readonly servingSize?: Quantity;
  readonly figures: ReadonlyMap<string, Figure>;
}

const nutrient = v.object({ value: figure, value_string: figure, unit: text, modifier: text, source: text });
const nutrientSet = v.object({
  source: text,
  preparation: text,
  per: text,
  per_quantity: figure,
  per_unit: text,
  nutrients: lenient(v.record(v.string(), lenient(nutrient))),
});
const nutrition = lenient(v.object({ input_sets: lenientList(nutrientSet), aggregated_set: lenient(nutrientSet) }));
const nutriments = lenient(v.record(v.string(), v.unknown()));

const SOURCES_BY_TRUST = ['manufacturer', 'packaging', 'usda'];
const GRAMS_IN = new Map([
  ['g', 1],
  ['kg', 1000],
  ['mg', 1e-3],
  ['mcg', 1e-6],
  ['µg', 1e-6],
  ['μg', 1e-6],
]);

function unitFactor(id: string, unit: string | undefined): number | undefined {
  if (unit === undefined || id === 'alcohol') return 1;
  if (id === 'energy-kcal') return unit.toLowerCase() === 'kcal' ? 1 : undefined;
  if (id === 'energy-kj' || id === 'energy') return unit.toLowerCase() === 'kj' ? 1 : undefined;
  return GRAMS_IN.get(unit.toLowerCase());
}

function columnOf(set: v.InferOutput<typeof nutrientSet>, isDerived: boolean): Column[] {
  const per = parseQuantity(set.per ?? '');
  // An estimate is guessed from the ingredients.
  if (set.source === 'estimate' || (!per && set.per !== 'serving')) return [];
  const figures = new Map<string, Figure>();
  for (const [id, stated] of Object.entries(set.nutrients ?? {})) {
    const value = stated?.value ?? stated?.value_string;
    const factor = unitFactor(id, stated?.unit);
    if (value === undefined || factor === undefined || stated?.source === 'estimate') continue;
    const toHundred = per && id !== 'alcohol' ? 100 / per.amount : 1;
    figures.set(id, { value: value * factor * toHundred, approximate: stated?.modifier !== undefined });
  }
  const prepared = set.preparation === 'prepared';
  const column = { prepared, isDerived, figures };
  return per
    ? [{ ...column, basis: 'hundred', unit: per.unit }]
    : [{ ...column, basis: 'serving', servingSize: parseQuantity(`${set.per_quantity?.toFixed(4)} ${set.per_unit}`) }];
}

function nutritionColumns(field: unknown): Column[] {
  const { input_sets: sets = [], aggregated_set: aggregate } = v.parse(nutrition, field) ?? {};
  const rank = (source = ''): number => [...SOURCES_BY_TRUST, source].indexOf(source);
  const labels = sets.toSorted((one, other) => rank(one.source) - rank(other.source));
  return [...labels.flatMap((set) => columnOf(set, false)), ...(aggregate ? columnOf(aggregate, true) : [])];
}

function nutrimentsColumns(record: Record<string, unknown>): Column[] {
  const values = v.parse(nutriments, record.nutriments) ?? {};
  const column = (basis: Column['basis'], prepared: boolean): Column => {
    const infix = prepared ? '_prepared' : '';
    const ending = `${infix}_${basis === 'hundred' ? '100g' : 'serving'}`;
    const figures = new Map<string, Figure>();
    for (const key of Object.keys(values).filter((key) => key.endsWith(ending))) {
      const id = key.slice(0, -ending.length);
      const value = v.parse(figure, values[key]);
      if (value !== undefined) figures.set(id, { value, approximate: Boolean(values[`${id}${infix}_modifier`]) });
    }
    const typedPer = record[`nutrition_data${infix}_per`] ?? record.nutrition_data_per;
    const unit = typedPer === '100ml' ? 'ml' : 'g';
    return { basis, prepared, unit, isDerived: (typedPer === 'serving') !== (basis === 'serving'), figures };
  };
  return [false, true].flatMap((prepared) => [column('hundred', prepared), column('serving', prepared)]);
}

/** The most trusted first. */
export function columnsOf(record: Record<string, unknown>): Column[] {
  const current = nutritionColumns(record.nutrition);
  return current.length > 0 ? current : nutrimentsColumns(record);
}
