import { expect, test } from 'vitest';
import { daysUpTo, toDay } from './day';

test('days run across month ends and leap days', () => {
  expect(daysUpTo(toDay('2028-03-01'), 3)).toEqual(['2028-02-28', '2028-02-29', '2028-03-01']);
});

test.each(['2026-02-30', '2026-13-01', '0026-01-01', '21.12.2026', ''])('%j is no day', (text) => {
  expect(toDay(text)).toBeUndefined();
});
