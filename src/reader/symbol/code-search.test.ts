import { expect, test } from 'vitest';
import { DECISIVE_COST, freeCost, IMPOSSIBLE, likeliestPatterns, newDigitCosts, shortlist } from './code-search';
import { PATTERNS, retailLayouts } from './layouts';

const EAN_8 = retailLayouts()[1];

/** `digits` cost nothing, and each rival is a place, a digit and its cost. */
function costsOf(digits, ...rivals) {
  const costs = newDigitCosts().fill(IMPOSSIBLE);
  for (const [place, digit] of [...digits].entries()) costs[place * PATTERNS + Number(digit)] = 0;
  for (const [place, digit, cost] of rivals) costs[place * PATTERNS + digit] = cost;
  return costs;
}

const listed = (costs) => shortlist(EAN_8, costs).codes.map(({ text, cost }) => [text, cost]);

test('one doubtful digit is no rival, since the check digit rules it out', () => {
  const costs = costsOf('96385074', [2, 5, 1]);
  expect(listed(costs)).toEqual([['96385074', 0]]);
  expect(shortlist(EAN_8, costs).othersCost).toBe(DECISIVE_COST);
});

test('two doubtful digits that keep the check digit are a rival, at the sum of their costs', () => {
  expect(listed(costsOf('96385074', [0, 7, 4], [2, 5, 9]))).toEqual([
    ['96385074', 0],
    ['76585074', 13],
  ]);
});

test('a code that needs the check digit to correct it costs more than the likeliest patterns', () => {
  const costs = costsOf('96585074', [2, 3, 7]);
  expect(likeliestPatterns(EAN_8, costs).join('')).toBe('96585074');
  expect(freeCost(EAN_8, costs)).toBe(0);
  expect(listed(costs)).toEqual([['96385074', 7]]);
});

test('clear digits that fail the check give no code', () => {
  expect(listed(costsOf('96585074'))).toEqual([]);
});
