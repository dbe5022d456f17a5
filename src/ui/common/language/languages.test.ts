import { expect, test } from 'vitest';
import { tongueFor } from './languages';

test.each([
  [undefined, ['de-CH', 'en'], 'de', 'de-CH'],
  [undefined, ['nl-NL', 'fr', 'en'], 'fr', 'nl-NL'],
  [undefined, ['ja'], 'en', 'ja'],
  ['pt', ['en-US', 'pt-PT'], 'pt', 'pt-PT'],
  ['it', ['en-US'], 'it', 'it'],
  [undefined, ['C', 'en-US@posix'], 'en', 'en-US'],
  ['xx', ['es-MX'], 'es', 'es-MX'],
])('the choice %s in a browser set to %j gives words in %s and numbers in %s', (choice, browser, language, locale) => {
  expect(tongueFor(choice, browser)).toEqual({ language, locale });
});
