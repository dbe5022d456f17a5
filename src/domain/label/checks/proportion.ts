// Compares a column for 100 g with one for a portion.
import type { Column, Energy } from '../layout/energy-columns';
import type { ColumnCells } from '../layout/nutrient-rows';
import { type Grams, likeliest, MAIN } from './sum';

/** In line heights. A neighbouring row is in proportion too, so a figure must stand squarely beside its name. */
const MOST_DRIFT = 0.35;

function roundingOf(value: number): number {
  return Number.isInteger(value) ? 0.5 : 0.05;
}

/** Whether `other` is `value` times `ratio`, as far as their rounding lets one tell. */
function isInProportion(value: number, other: number, ratio: number): boolean {
  return Math.abs(value * ratio - other) <= roundingOf(other) + ratio * roundingOf(value) + 0.015 * other;
}

/** Those of a column's figures that the same rows of another column bear out. */
export function borneOut(kcal: number, cells: ColumnCells, others: ColumnCells, ratio: number): Grams {
  const entries = MAIN.flatMap((name) => {
    const [grams, other] = [likeliest(cells[name]), likeliest(others[name])];
    const isChecked =
      grams !== undefined && other !== undefined && !others[name]?.isBound && cells[name]!.drift < MOST_DRIFT;
    // Both columns can lose their point.
    const isPossible = isChecked && grams * (name === 'fat' ? 9 : 4) <= 1.1 * kcal + 2;
    return isPossible && isInProportion(grams, other, ratio) ? [[name, grams]] : [];
  });
  return Object.fromEntries(entries);
}

export function areInProportion(energy: Energy, { energies }: Column, ratio: number): boolean {
  return energies.some((other) =>
    (['kJ', 'kcal'] as const).some(
      (unit) => energy[unit] && other[unit] && isInProportion(energy[unit].value, other[unit].value, ratio),
    ),
  );
}

/** The roundest weight at which 100 g of that energy gives the whole pack's. */
export function packSizeFrom(energy: Energy, pack: Energy): number | undefined {
  const units = (['kJ', 'kcal'] as const).filter((unit) => energy[unit]?.value && pack[unit]);
  const [unit] = units;
  if (!unit) return undefined;
  const size = (100 * pack[unit]!.value) / energy[unit]!.value;
  const fits = (grams: number): boolean =>
    units.every((one) => Math.abs((energy[one]!.value * grams) / 100 - pack[one]!.value) <= 0.5 + grams / 200);
  return [50, 10, 5, 1].map((step) => step * Math.round(size / step)).find((grams) => grams > 0 && fits(grams));
}
