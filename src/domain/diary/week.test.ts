import { expect, test } from 'vitest';
import { weekStartOf } from './week';

test.each([
  ['en-GB', '2026-03-09'],
  ['de', '2026-03-09'],
  ['fr-FR', '2026-03-09'],
  ['en', '2026-03-08'],
  ['pt-BR', '2026-03-08'],
  ['es-MX', '2026-03-08'],
  ['fr-CA', '2026-03-08'],
  ['ar-EG', '2026-03-07'],
])('in %s, the week of Tuesday 10 March starts on %s', (locale, start) => {
  expect(weekStartOf('2026-03-10', locale)).toBe(start);
  expect(weekStartOf(start, locale)).toBe(start);
});

test('a day before 1970 has its week too', () => {
  expect(weekStartOf('1969-12-21', 'en-GB')).toBe('1969-12-15');
});
