import { expect, test } from 'vitest';
import { budgetLeft } from './energy';

test.each([
  [142.5, 'kcal', 257],
  [400.4, 'kcal', 0],
  [400.4, 'kJ', -1],
])('of a budget of 400 kcal, %f kcal leaves the difference of the figures shown in %s', (total, unit, left) => {
  expect(budgetLeft(400, total, unit)).toBe(left);
});
