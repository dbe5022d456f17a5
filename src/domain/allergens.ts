import type { Product } from './product';

/** The fourteen that European labels must declare, by their Open Food Facts tags. */
export const ALLERGEN_NAMES: Readonly<Record<string, string>> = {
  'en:celery': 'celery',
  'en:crustaceans': 'crustaceans',
  'en:eggs': 'eggs',
  'en:fish': 'fish',
  'en:gluten': 'gluten',
  'en:lupin': 'lupin',
  'en:milk': 'milk',
  'en:molluscs': 'molluscs',
  'en:mustard': 'mustard',
  'en:peanuts': 'peanuts',
  'en:sesame-seeds': 'sesame',
  'en:soybeans': 'soy',
  'en:sulphur-dioxide-and-sulphites': 'sulphites',
  'en:nuts': 'tree nuts',
};

/** Some tags are a contributor's raw text behind a language prefix. */
export function allergenName(tag: string): string {
  const known = Object.hasOwn(ALLERGEN_NAMES, tag) ? ALLERGEN_NAMES[tag] : undefined;
  return known ?? tag.replace(/^[a-z]{2}:/, '').replaceAll('-', ' ');
}

export interface AllergenCheck {
  readonly contains: readonly string[];
  readonly mayContain: readonly string[];
  readonly hasData: boolean;
}

export function checkAllergens({ allergens = [], traces = [] }: Product, watched: readonly string[]): AllergenCheck {
  return {
    contains: watched.filter((tag) => allergens.includes(tag)),
    mayContain: watched.filter((tag) => traces.includes(tag) && !allergens.includes(tag)),
    hasData: allergens.length > 0,
  };
}
