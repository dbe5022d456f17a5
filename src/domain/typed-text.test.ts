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

test.each([
  ['Œuf', 'oeuf'],
  ['Weiße', 'WEISSE'],
  ['Łódź', 'lodz'],
  ['Smørrebrød', 'smorrebrod'],
  ['Müsli', 'muesli'],
  ['Kırmızı', 'kirmizi'],
  ['oeuf', 'œuf'],
])('%s is found by %s', (name, query) => {
  expect([matchesWords(name, query), matchesWords(name, `${query}q`)]).toEqual([true, false]);
});

test('a thousand that is grouped as the locale groups is no longer in doubt', () => {
  expect([parseNumber('1.500', '.'), parseNumber('1,500', '.'), parseNumber('1.51', '.')]).toEqual([
    { ok: true, value: 1500 },
    { ok: false, problem: 'ambiguous' },
    { ok: true, value: 1.51 },
  ]);
});

test.each([
  ['Coca Cola', 'coca-cola'],
  ['Dr Oetker', 'dr. oetker'],
  ['Kit Kat', 'kitkat'],
  ['Muesli', 'müsli'],
  ['Kellogg´s', 'kelloggs'],
])('%s is found by %s', (name, query) => {
  expect(matchesWords(name, query)).toBe(true);
});
