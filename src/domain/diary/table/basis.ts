// Finds the amount to multiply by, where a table's energy is for one serving or for 100 g.

/** The place of the column that an energy is multiplied by: a count of servings, or grams for an energy per 100. */
export interface Multiplier {
  readonly servings?: number;
  readonly weight?: number;
}

const PER = '\\b(per|pro|par|por|je|pour)';
const PER_100 = /\b100 ?(g|ml)?\b/;
const PER_GRAM = new RegExp(`${PER} (g|grams?|gramm|ml|oz|kg)\\b`);
const PER_SERVING = new RegExp(`${PER} (serving|por[tcz]|unit|item|piece|stuck)|\\beach$`);
const HOW_MANY = /^(number of )?(servings|portions|portionen|quantity|qty|anzahl|count)$/;
const HOW_HEAVY = /^((amount|quantity|qty|weight|portion|menge|gewicht)( in)? )?(g|grams?|gramm|ml)$/;

/** The headings are in plain words. Empty for an energy that is of the whole row. */
export function multiplierFor(energy: string, headings: readonly string[]): Multiplier {
  const [servings, weight] = [HOW_MANY, HOW_HEAVY].map((pattern) => headings.findIndex((one) => pattern.test(one)));
  if (PER_100.test(energy)) return weight === -1 ? {} : { weight };
  return PER_SERVING.test(energy) && servings !== -1 ? { servings } : {};
}

/** Without a count beside it, one serving is what was eaten. 100 g never is. */
export function isRate(energy: string, headings: readonly string[]): boolean {
  return PER_100.test(energy) || PER_GRAM.test(energy) || 'servings' in multiplierFor(energy, headings);
}
