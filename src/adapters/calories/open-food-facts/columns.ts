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

function columnOf(set: v.InferOutput<typeof nutrientSet>): Column[] {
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
  return per
    ? [{ basis: 'hundred', prepared, unit: per.unit, figures }]
    : [{ basis: 'serving', prepared, servingSize: parseQuantity(`${set.per_quantity} ${set.per_unit}`), figures }];
}

function nutritionColumns(field: unknown): Column[] {
  const { input_sets: sets = [], aggregated_set: aggregate } = v.parse(nutrition, field) ?? {};
  const rank = (source = ''): number => [...SOURCES_BY_TRUST, source].indexOf(source);
  const labels = sets.toSorted((one, other) => rank(one.source) - rank(other.source));
  return [...labels, ...(aggregate ? [aggregate] : [])].flatMap(columnOf);
}

function nutrimentsColumns(field: unknown): Column[] {
  const values = v.parse(nutriments, field) ?? {};
  const column = (basis: Column['basis'], prepared: boolean): Column => {
    const infix = prepared ? '_prepared' : '';
    const ending = `${infix}_${basis === 'hundred' ? '100g' : 'serving'}`;
    const figures = new Map<string, Figure>();
    for (const key of Object.keys(values).filter((key) => key.endsWith(ending))) {
      const id = key.slice(0, -ending.length);
      const value = v.parse(figure, values[key]);
      if (value !== undefined) figures.set(id, { value, approximate: Boolean(values[`${id}${infix}_modifier`]) });
    }
    return { basis, prepared, figures };
  };
  return [false, true].flatMap((prepared) => [column('hundred', prepared), column('serving', prepared)]);
}

/** The most trusted first. */
export function columnsOf(record: Record<string, unknown>): Column[] {
  const current = nutritionColumns(record.nutrition);
  return current.length > 0 ? current : nutrimentsColumns(record.nutriments);
}
