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
