// A row's `nutriments`, as the service's older replies give them: `fat_100g`, `fat_serving` and so on.
import { NUTRIENTS_READ } from '../../src/adapters/calories/open-food-facts/label';
import { readSize } from '../../src/domain/portions/size-text';

export interface Nutrition {
  readonly nutriments?: readonly (Readonly<Record<string, unknown>> | null)[] | null;
  readonly schema_version?: unknown;
  readonly misc_tags?: readonly string[];
  readonly nutrition_data_per?: string;
  readonly serving_size?: string;
  readonly product_quantity_unit?: string;
}

const BASES = ['100g', 'serving', 'prepared_100g', 'prepared_serving'];
/** From this version on, a row has only the service's aggregate, with no source, modifier or unit. */
const AGGREGATE_ONLY = 1003;
/** A nutrient is left out beside the one that it only restates. */
const RESTATES: Readonly<Record<string, string>> = { energy: 'energy-kcal', sodium: 'salt' };

const HAS_ESTIMATES = 'en:nutrients-estimated-from-ingredients';
/** The service says of these alone whether they are guessed from the ingredients. Carbohydrate goes with sugars. */
const ESTIMATED_AS: Readonly<Record<string, string>> = {
  ...{ energy: 'energy', 'energy-kcal': 'energy', 'energy-kj': 'energy', fat: 'fat', 'saturated-fat': 'saturated-fat' },
  ...{ carbohydrates: 'sugars', sugars: 'sugars', fiber: 'fiber', proteins: 'proteins' },
  ...{ salt: 'sodium', sodium: 'sodium' },
};

/** The factors with which the service works out an energy that nobody typed: kcal and kJ in a gram. */
const ENERGY_IN: Readonly<Record<string, readonly [kcal: number, kj: number]>> = {
  ...{ fat: [9, 37], carbohydrates: [4, 17], proteins: [4, 17], fiber: [2, 8] },
  // Polyols are also counted among the carbohydrates.
  ...{ polyols: [2.4 - 4, 10 - 17], alcohol: [7, 29] },
};
/** Far finer than a label's rounding, and coarser than the export's. */
const SAME_WITHIN = 0.01;

type Figures = Map<string, number | string>;

/** The export's floats have 32 bits, so 28.57 arrives as 28.56999969482422. */
function asTyped(value: number): number {
  // Most have three decimals or fewer, and this is far quicker than a turn through text.
  const rounded = Math.round(value * 1000) / 1000;
  if (value < 10_000 && Math.fround(rounded) === value) return rounded;
  for (let digits = 6; digits <= 9; digits++) {
    const shorter = Number(value.toPrecision(digits));
    if (Math.fround(shorter) === value) return shorter;
  }
  return value;
}

function mayBeGuessed(id: string, tags: readonly string[] = []): boolean {
  const name = ESTIMATED_AS[id];
  return name ? tags.includes(`en:nutriscore-estimated-${name}`) : tags.includes(HAS_ESTIMATES);
}

function isAggregate(row: Nutrition): boolean {
  return Number(row.schema_version) >= AGGREGATE_ONLY;
}

/**
 * An aggregate does not say which energy is the label's, but one that the service worked out matches its sum exactly.
 * That one gives way to the other. When both match, neither can be claimed as printed.
 */
function markComputedEnergy(figures: Figures, infix: '' | '_prepared'): void {
  const keyOf = (id: string): string => `${id}${infix}_100g`;
  if (!figures.get(keyOf('energy-kj')) || !figures.has(keyOf('energy-kcal'))) return;
  const [isKcalComputed, isKjComputed] = ['energy-kcal', 'energy-kj'].map((id, unit) => {
    const parts = Object.entries(ENERGY_IN).map(
      ([part, factors]) => Number(figures.get(keyOf(part)) ?? 0) * (factors[unit] ?? 0),
    );
    return Math.abs(Number(figures.get(keyOf(id))) - parts.reduce((sum, one) => sum + one)) < SAME_WITHIN;
  });
  if (isKjComputed) figures.delete(keyOf('energy-kj'));
  if (isKcalComputed) figures.set(`energy-kcal${infix}_modifier`, '~');
}

/** The app never shows the service's estimates, so those that an aggregate hides are left out. */
export function figuresOf(row: Nutrition): Figures {
  const figures: Figures = new Map();
  for (const nutrient of row.nutriments ?? []) {
    const id = String(nutrient?.name);
    if (!NUTRIENTS_READ.includes(id) || (isAggregate(row) && mayBeGuessed(id, row.misc_tags))) continue;
    for (const basis of BASES) {
      const value = nutrient?.[basis];
      if (typeof value === 'number' && Number.isFinite(value) && value >= 0)
        figures.set(`${id}_${basis}`, asTyped(value));
    }
  }
  for (const [spare, kept] of Object.entries(RESTATES))
    for (const basis of BASES) if (figures.has(`${kept}_${basis}`)) figures.delete(`${spare}_${basis}`);
  if (isAggregate(row)) for (const infix of ['', '_prepared'] as const) markComputedEnergy(figures, infix);
  return figures;
}

/** An aggregate's `100g` also stands for 100 ml. Short of a tag, the service goes by the serving, then by the pack. */
export function typedPer(row: Nutrition): string | undefined {
  if (!isAggregate(row)) return row.nutrition_data_per;
  const tagged = ['100g', '100ml'].find((per) => row.misc_tags?.includes(`en:nutrition-data-per-${per}`));
  if (tagged) return tagged;
  const [serving] = readSize(row.serving_size ?? '', 'serving');
  const unit = (typeof serving === 'object' && serving.unit) || row.product_quantity_unit;
  return unit === 'ml' ? '100ml' : '100g';
}
