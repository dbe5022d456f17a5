import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unwrap } from '../../testing/samples';
import { matchesWords, parseNumber } from './typed-text';

test.each([
  ['1,51', 1.51],
  [' 1.51 ', 1.51],
  [',5', 0.5],
  ['0,125', 0.125],
  ['1 500', 1500],
  ['1.234,5', 1234.5],
  ['1½', 1.5],
  ['3/4', 0.75],
])('%j is %d', (typed, value) => {
  expect(unwrap(parseNumber(typed))).toBe(value);
});

test.each([
  ['', 'empty'],
  ['-1', 'not-a-number'],
  ['1e3', 'not-a-number'],
  ['1/0', 'not-a-number'],
  ['1,500', 'ambiguous'],
])('%j is refused as %s', (typed, problem) => {
  expect(parseNumber(typed)).toEqual({ ok: false, problem });
});

test('a number written in any locale reads back as itself', () => {
  const locales = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'ar-EG', 'fa-IR', 'bn-BD');
  fc.assert(
    fc.property(fc.nat(9_999_999), locales, (hundredths, locale) => {
      const typed = (hundredths / 100).toLocaleString(locale, { minimumFractionDigits: 2 });
      expect(unwrap(parseNumber(typed))).toBe(hundredths / 100);
    }),
    { seed: 3, numRuns: 300 },
  );
});

test('words match in any order, case and accent', () => {
  expect(matchesWords('Pâte à tartiner Lay’s', ' lays  PATE')).toBe(true);
  expect(matchesWords('Pâte à tartiner', 'pate chips')).toBe(false);
});
