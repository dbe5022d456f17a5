import { addDays, type Day } from '../day';
import type { Kilocalories } from '../energy';

export interface Budgets<Amount = Kilocalories> {
  readonly budget?: Amount;
  /** Oldest first, each with the last day on which it held. */
  readonly pastBudgets?: readonly { readonly until: Day; readonly budget?: Amount }[];
}

export function budgetOn<Amount>(day: Day, budgets: Budgets<Amount>): Amount | undefined {
  return (budgets.pastBudgets?.find(({ until }) => day <= until) ?? budgets).budget;
}

/** A new budget holds from today. Only the very first also covers the days before it. */
export function withBudget<Amount>(
  { budget, pastBudgets }: Budgets<Amount>,
  next: Amount | undefined,
  today: Day,
): Budgets<Amount> {
  const until = addDays(today, -1);
  const hasHeld = pastBudgets ? pastBudgets.every((past) => past.until < until) : budget !== undefined;
  return {
    budget: next,
    pastBudgets: hasHeld && next !== budget ? [...(pastBudgets ?? []), { until, budget }] : pastBudgets,
  };
}
