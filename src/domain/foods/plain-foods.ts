import type { Kilocalories } from '../energy';
import { type Food, type Nutrients, saltFromSodium } from '../product';
import { type FoodMeasure, type FoodRecord, type FoodTable, namesOf, type PlainFood } from './food';
import { BAKERY } from './table/bakery';
import { DAIRY } from './table/dairy';
import { DIPS } from './table/dips';
import { DRINKS } from './table/drinks';
import { FRUIT } from './table/fruit';
import { NUTS } from './table/nuts';
import { SAVOURIES } from './table/savouries';
import { SWEETS } from './table/sweets';
import { VEGETABLES } from './table/vegetables';

const SOURCE = 'USDA Standard Reference';
const TABLES: readonly FoodTable[] = [FRUIT, VEGETABLES, NUTS, DAIRY, BAKERY, SAVOURIES, SWEETS, DRINKS, DIPS];

export function plainFoods(): PlainFood[] {
  return TABLES.flatMap((table) => Object.entries(table).map(([id, record]) => ({ id, ...record })));
}

export function plainFood(id: string): PlainFood | undefined {
  return plainFoods().find((food) => food.id === id);
}

function per100Of({ per100g, density = 1 }: FoodRecord): Nutrients {
  const [energy, fat, saturates, carbohydrate, sugars, fibre, protein, sodium] = per100g.map((figure) =>
    figure === null ? undefined : figure * density,
  );
  const salt = saltFromSodium(sodium && sodium / 1000);
  return { energy: energy as Kilocalories, fat, saturates, carbohydrate, sugars, fibre, protein, salt };
}

/** The food as a card shows it, once for each of its measures as the serving. The usual measure comes first. */
export function servingsOf(
  food: FoodRecord,
  language: string,
  measureNames: Readonly<Record<FoodMeasure, string>>,
): Food[] {
  return Object.entries(food.measures).map(([measure, servingSize]) => ({
    source: SOURCE,
    name: namesOf(food, language)[0],
    unit: food.density ? 'ml' : 'g',
    per100: per100Of(food),
    servingSize,
    servingPieces: { count: 1, name: measureNames[measure as FoodMeasure] },
    ...(food.hasAlcohol && { alcohol: 'unknown' }),
    allergens: food.contains,
    traces: food.mayContain,
    // Its allergens have been thought about, so an empty list is not a lack of data.
    ingredients: [],
  }));
}
