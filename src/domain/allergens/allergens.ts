import type { Food, UsualAllergen } from '../product';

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

/** "Sans gluten", to the end of the tag. With nothing after it, as in "gluten: no", it denies what came before. */
const DENIAL =
  /(?<!\p{L})(none?|not?|nil|unknown|without|sans|aucune?|pas|n[ée]ant|kein\p{L}*|ohne|sin|ausencia|ning[uú]n\p{L}*|senza|nessun\p{L}*|sem|n[aã]o|nenhum|geen|zonder|bez(\p{L}{5,})?|brak|nie|utan|inga|(free|frei|vrij|fri|libre|exempt|exento|isento|privo) (from|of|von|van|fr[aå]n|d[ei]))(?!\p{L})(.*)/iu;

/** "Gluten free", back to the start of its item. */
const FREE = /(?<=^|[,;(])[^,;(]*(free(?! r[au]n)|frei(e.?)?|vrije?|fri|\Bfri(a|tt))(?!\p{L})/giu;

/** The service makes `en:none` of "0" and "no" too. The words are what "contains no nuts" and its like leave over. */
const NOTHING = /^(\d*|n a|((ne|does|(cont[aeié]|enth|bevat|inneh|al+erg|produ)\S*) ?)+)$/i;

function withoutDenial(tag: string): string[] {
  const words = wordsOfTag(tag);
  const denial = DENIAL.exec(words);
  const before = denial ? words.slice(0, /\p{L}/u.test(denial[5] ?? '') ? denial.index : 0) : words;
  const rest = before.replace(FREE, '');
  const tidy = rest.replace(/^[ ,;)]+|[ ,;:()]+$/g, '');
  if (NOTHING.test(tidy)) return [];
  return [rest === words ? tag : tag.slice(0, -words.length) + tidy.replaceAll(' ', '-')];
}

/** The tags that a record lists, each once. A denial is no promise, so that part of a tag is never repeated. */
export function listedAllergens(tags: readonly string[] = []): string[] {
  return [...new Set(tags.flatMap(withoutDenial))];
}

/** Finds the fourteen in a record's words. It is large, so it is loaded only by those who watch for one. */
export interface AllergenMatcher {
  allergensInTag(tag: string): readonly string[];
  allergensInIngredients(tags: readonly string[]): readonly string[];
}

/** Each watched allergen is in exactly one list. */
export interface AllergenCheck {
  readonly contains: readonly string[];
  /** Not named in the record, but usual in its kind of food. */
  readonly probably: readonly UsualAllergen[];
  readonly mayContain: readonly string[];
  /** This does not mean that the food is free of them. */
  readonly notListed: readonly string[];
}

/** With no matcher, only the exact tags are found. */
export function checkAllergens(
  { allergens = [], traces = [], ingredients = [], usualAllergens = [] }: Partial<Food>,
  watched: readonly string[],
  matcher?: AllergenMatcher,
): AllergenCheck {
  const named = (tags: readonly string[]): string[] =>
    tags.flatMap((tag) => [tag, ...(matcher?.allergensInTag(tag) ?? [])]);
  const present = new Set([...named(allergens), ...(matcher?.allergensInIngredients(ingredients) ?? [])]);
  const possible = new Set(named(traces));
  const unnamed = watched.filter((tag) => !present.has(tag));
  const probably = unnamed.flatMap((tag) => usualAllergens.find(({ allergen }) => allergen === tag) ?? []);
  const others = unnamed.filter((tag) => !probably.some(({ allergen }) => allergen === tag));
  return {
    contains: watched.filter((tag) => present.has(tag)),
    probably,
    mayContain: others.filter((tag) => possible.has(tag)),
    notListed: others.filter((tag) => !possible.has(tag)),
  };
}
