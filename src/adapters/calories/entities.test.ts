import { expect, test } from 'vitest';
import { withoutEntities } from './entities';

test.each([
  ['&frac14; &frac34; m&sup2; &bull; d&acute;or 1&ordf; 5 &micro;g', '¼ ¾ m² • d´or 1ª 5 µg'],
  ['Scho&shy;ko', 'Schoko'],
  ['&Lstrok;oso&sacute; mas&lstrok;o p&aogon;czki &zdot;yto', 'Łosoś masło pączki żyto'],
  ['&QUOT;A&AMP;B&AMP;quot; &Oslash;&oslash;', '"A&B" Øø'],
  ['Bob&#146;s &#128;2 &#x9C;ufs&#153; &#159;', 'Bob’s €2 œufs™ Ÿ'],
  ['&unknown; &toString;', '&unknown; &toString;'],
])('%s is %s', (escaped, text) => {
  expect(withoutEntities(escaped)).toBe(text);
});
