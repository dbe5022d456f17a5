import { expect, test } from 'vitest';
import { budgetOn, withBudget } from './budget';

test('each day keeps the budget that held at its end', () => {
  const changes = [
    [500, '2026-03-02'],
    [3000, '2026-03-04'],
    [300, '2026-03-04'],
    [undefined, '2026-03-05'],
    [400, '2026-03-06'],
  ];
  const budgets = changes.reduce((before, [budget, day]) => withBudget(before, budget, day), {});
  expect([1, 3, 4, 5, 6].map((day) => budgetOn(`2026-03-0${day}`, budgets))).toEqual([500, 500, 300, undefined, 400]);
});
