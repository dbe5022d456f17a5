import type { Allergen } from '../allergens/allergens';

/** The order of a food's names. */
export const FOOD_LANGUAGES = ['en', 'de', 'es', 'fr', 'it', 'pt'] as const;

export type FoodMeasure =
  | ('small' | 'medium' | 'large' | 'piece' | 'whole' | 'half' | 'slice' | 'wedge' | 'stalk' | 'bar' | 'pat' | 'scoop')
  | ('teaspoon' | 'tablespoon' | 'cup' | 'handful' | 'portion' | 'pot')
  | ('glass' | 'can' | 'bottle' | 'shot' | 'splash');

export interface FoodRecord {
  /** Its number in release 28 of the USDA National Nutrient Database for Standard Reference. */
  readonly usda: string;
  /** As USDA gives them: in grams but for the first and the last, and null where it has none. */
  readonly per100g: readonly [
    kcal: number,
    fat: number,
    saturates: number | null,
    carbohydrate: number,
    sugars: number | null,
    fibre: number | null,
    protein: number,
    sodiumMilligrams: number,
  ];
  /** Grams a millilitre. A food that has one is a drink, and is measured in ml. */
  readonly density?: number;
  readonly hasAlcohol?: boolean;
  /** The size of one, with the usual measure first. */
  readonly measures: Readonly<Partial<Record<FoodMeasure, number>>>;
  readonly contains?: readonly Allergen[];
  /** What some recipes have, or what often gets in. */
  readonly mayContain?: readonly Allergen[];
  /** For each language the name that is shown, then any others that it is found by, after semicolons. */
  readonly names: readonly [en: string, de: string, es: string, fr: string, it: string, pt: string];
}

/** By id, which addresses and diary entries hold, so none may change. Of two alike, the ordinary one comes first. */
export type FoodTable = Readonly<Record<string, FoodRecord>>;

export interface PlainFood extends FoodRecord {
  readonly id: string;
}

/** The first is the one to show. A language that the table lacks gets English. */
export function namesOf({ names }: FoodRecord, language: string): string[] {
  const place = (FOOD_LANGUAGES as readonly string[]).indexOf(language);
  return (names[place] ?? names[0]).split('; ');
}
