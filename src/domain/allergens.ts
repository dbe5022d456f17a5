import type { Product } from './product';

/** The fourteen that European labels must declare, by their Open Food Facts tags. */
export const ALLERGENS = [
  'en:celery',
  'en:crustaceans',
  'en:eggs',
  'en:fish',
  'en:gluten',
  'en:lupin',
  'en:milk',
  'en:molluscs',
  'en:mustard',
  'en:peanuts',
  'en:sesame-seeds',
  'en:soybeans',
  'en:sulphur-dioxide-and-sulphites',
  'en:nuts',
] as const;
export type Allergen = (typeof ALLERGENS)[number];

/** Some tags are a contributor's raw text behind a language prefix. */
export function wordsOfTag(tag: string): string {
  return tag.replace(/^[a-z]{2}:/, '').replaceAll('-', ' ');
}

/** The service makes `en:none` of "0" and "no" too, so such a tag is no promise, and is never repeated. */
const DENIAL =
  /^\d*$|^n a$|(?<!\p{L})(none?|no|not|nil|unknown|without|sans|aucune?|pas|n[ée]ant|kein\p{L}*|ohne|sin|ausencia|ning[uú]n\p{L}*|senza|nessun\p{L}*|sem|n[aã]o|nenhum|geen|zonder|bez|brak|nie|utan|inga)(?!\p{L})|(free|frei|vrij|fri)(?!\p{L})/iu;

/** The tags that a record lists, each once. */
export function listedAllergens(tags: readonly string[] = []): string[] {
  return [...new Set(tags)].filter((tag) => !DENIAL.test(wordsOfTag(tag)));
}

/** Finds the fourteen in a record's words. It is large, so it is loaded only by those who watch for one. */
export interface AllergenMatcher {
  allergensInTag(tag: string): readonly string[];
  allergensInIngredients(tags: readonly string[]): readonly string[];
}

/** Each watched allergen is in exactly one list. */
export interface AllergenCheck {
  readonly contains: readonly string[];
  readonly mayContain: readonly string[];
  /** This does not mean that the food is free of them. */
  readonly notListed: readonly string[];
}

/** With no matcher, only the exact tags are found. */
export function checkAllergens(
  { allergens = [], traces = [], ingredients = [] }: Pick<Product, 'allergens' | 'traces' | 'ingredients'>,
  watched: readonly string[],
  matcher?: AllergenMatcher,
): AllergenCheck {
  const named = (tags: readonly string[]): string[] =>
    tags.flatMap((tag) => [tag, ...(matcher?.allergensInTag(tag) ?? [])]);
  const present = new Set([...named(allergens), ...(matcher?.allergensInIngredients(ingredients) ?? [])]);
  const possible = new Set(named(traces));
  return {
    contains: watched.filter((tag) => present.has(tag)),
    mayContain: watched.filter((tag) => !present.has(tag) && possible.has(tag)),
    notListed: watched.filter((tag) => !present.has(tag) && !possible.has(tag)),
  };
}
