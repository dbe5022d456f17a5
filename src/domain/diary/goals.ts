import type { Budgets } from './budget';

/** The macronutrients that a day adds up, in the order of a label. */
export const DAY_NUTRIENTS = ['fat', 'carbohydrate', 'sugars', 'protein'] as const;
export type DayNutrient = (typeof DAY_NUTRIENTS)[number];

/** Grams a day. A goal is kept as a budget is, so earlier days keep theirs. */
export type Goals = Readonly<Partial<Record<DayNutrient, Budgets<number>>>>;
