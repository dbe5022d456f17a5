import { expect, test } from 'vitest';
import * as matcher from './allergen-matching';
import { checkAllergens, listedAllergens } from './allergens';

const WATCHED = ['en:milk', 'en:gluten', 'en:eggs', 'en:nuts'];

test('each watched allergen is contained, possible or not listed', () => {
  const record = {
    allergens: ['en:mustard', 'de:Milch (mit Laktose)', 'en:coconut'],
    ingredients: ['en:trigo', 'en:nutmeg'],
    traces: ['en:oeuf', 'en:milk'],
  };
  expect(checkAllergens(record, WATCHED, matcher)).toEqual({
    contains: ['en:milk', 'en:gluten'],
    probably: [],
    mayContain: ['en:eggs'],
    notListed: ['en:nuts'],
  });
});

test('exact tags are found even without the words', () => {
  expect(checkAllergens({ allergens: ['en:milk'] }, WATCHED).contains).toEqual(['en:milk']);
});

test('a tag that denies allergens is never repeated', () => {
  const denials = ['en:none', 'fr:0', 'es:ausencia', 'fr:non-renseigne', 'fr:sans-gluten', 'de:glutenfrei', 'fr:n-a'];
  expect(listedAllergens([...denials, 'en:nuts', 'fr:kiwi', 'en:nuts'])).toEqual(['en:nuts', 'fr:kiwi']);
});

test.each([
  ['de:Milch (ohne Laktose)', 'de:Milch'],
  ['fr:flocons-d-avoine-sans-gluten', 'fr:flocons-d-avoine'],
  ['pl:mleko-bez-laktozy', 'pl:mleko'],
  ['en:lactose-free-milk', 'en:milk'],
  ['de:laktosefreie Milch', 'de:Milch'],
  ['en:soy, gluten free', 'en:soy'],
  ['en:milk, free from nuts', 'en:milk'],
  ['en:free-range-eggs', 'en:free-range-eggs'],
  ['es:leche-fria', 'es:leche-fria'],
  ['de:Milch (mit Laktose)', 'de:Milch (mit Laktose)'],
])('%s is listed as %s', (tag, shown) => {
  expect(listedAllergens([tag])).toEqual([shown]);
});

test('what is left of a denial is not listed as an allergen', () => {
  const denials = `en:milk-and-egg-free, en:tree-nut-free, en:contains-no-nuts, en:does-not-contain-milk, en:gluten: no,
    fr:ne-contient-pas-de-lait, fr:produit-sans-gluten, de:enthält kein Ei, de:frei-von-milch, es:libre-de-gluten,
    it:privo-di-glutine, pt:isento-de-glúten, pl:bezglutenowy, sv:glutenfritt, nl:bevat-geen-melk, en:free`;
  expect(listedAllergens(denials.split(/,\s+/))).toEqual([]);
});
