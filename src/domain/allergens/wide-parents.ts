import type { Allergen } from './allergens';

interface WideParent {
  readonly allergens: readonly Allergen[];
  /** Another tag that shows that something else was meant. */
  readonly unless: RegExp;
}

/** A source of flour that has no gluten. */
const OTHER_GRAIN = '(?:rice|corn|maize|sorghum|millet|quinoa|buckwheat|amaranth|teff|lentil|chickpea|gluten-free)';

function gluten(unless: string): WideParent {
  return { allergens: ['en:gluten'], unless: new RegExp(`^en:.*(?:${unless})`) };
}

const WHOLEMEAL = gluten(`(?:whole|brown).*${OTHER_GRAIN}`);
const BAKED = gluten(`(?:${OTHER_GRAIN}|glass|sweet-potato)-(?:flour|pasta|noodle|tortilla|bread|biscuit|semolina)`);

/**
 * Ingredients of Open Food Facts that are wider than an allergen. A record carries each ingredient's parents, so brown
 * rice flour brings "wholemeal flour". Such a tag counts only where no narrower one explains it.
 */
export const WIDE_PARENTS: Readonly<Record<string, WideParent>> = {
  'en:nut': {
    allergens: ['en:nuts'],
    unless: /^en:.*(?:peanut|coconut|nutmeg|chestnut|pine-nut|tiger-?nut|[ck]ola-nut)/,
  },
  'en:shellfish': { allergens: ['en:crustaceans', 'en:molluscs'], unless: /^en:(?:crustacean|mollusc)/ },
  'en:flour': { allergens: ['en:gluten'], unless: /flour|meal|farin|mehl|masa|semolina|gofio/ },
  'en:cereal-flour': gluten(`${OTHER_GRAIN}.*(?:flour|meal)`),
  'en:semolina': gluten(`${OTHER_GRAIN}-semolina`),
  'en:malt': gluten(`${OTHER_GRAIN}-malt`),
  'en:wholemeal-flour': WHOLEMEAL,
  'en:semi-wholemeal-flour': WHOLEMEAL,
  'en:bread': BAKED,
  'en:tortilla': BAKED,
  'en:pasta': BAKED,
  'en:noodle': BAKED,
  'en:biscuit': BAKED,
};
