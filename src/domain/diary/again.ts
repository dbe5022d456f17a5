// What it takes to log again what was logged before.
import { hasCalories, type Product } from '../product';
import { type DiaryEntry, type Helping, helpingOf } from './diary-entry';

/** The same amount again, by the product's figures of today if it has any. Undefined when they have no such measure. */
export function helpingAgain(entry: Helping, current: Product | undefined): Helping | undefined {
  const { amount, measure } = entry;
  return current && hasCalories(current) && measure !== 'kcal' ? helpingOf(current, { amount, measure }) : entry;
}

/** Of each food the last entry, newest first. `entries` run from the oldest. */
export function latestOfEach(entries: readonly DiaryEntry[]): DiaryEntry[] {
  const latest = new Map<string, DiaryEntry>();
  for (const entry of [...entries].reverse()) {
    const food = entry.barcode ?? entry.food ?? entry.name.toLowerCase();
    if (!latest.has(food)) latest.set(food, entry);
  }
  return [...latest.values()];
}
