// Numbers and dates follow the browser's locale. The words around them are English.
import { type Day, utcTimeOf } from '../../domain/day';
import { type EnergyUnit, energyIn, type Kilocalories } from '../../domain/energy';
import { type Measure, type Portion, sizeOfOne } from '../../domain/portion';
import type { Product } from '../../domain/product';

export function formatNumber(value: number, maximumFractionDigits: number = 0): string {
  return value.toLocaleString(undefined, { maximumFractionDigits });
}

/** For a field, in a form that reads back as the same number. */
export function editableNumber(value: number | undefined): string {
  return value?.toLocaleString(undefined, { maximumFractionDigits: 2, useGrouping: false }) ?? '';
}

export function formatEnergy(energy: Kilocalories, unit: EnergyUnit): string {
  return `${formatNumber(energyIn(energy, unit))} ${unit}`;
}

export function formatGrams(grams: number): string {
  return `${formatNumber(grams, grams < 1 ? 2 : 1)} g`;
}

export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${formatNumber(count, 2)} ${count === 1 ? one : many}`;
}

export function formatAmount(amount: number, measure: Measure): string {
  return measure === 'serving' || measure === 'pack'
    ? counted(amount, measure)
    : `${formatNumber(amount, 2)} ${measure}`;
}

/** "30 g serving", "2 servings (60 g)" or "100 g". */
export function formatPortion(product: Product, { amount, measure }: Portion): string {
  const size = sizeOfOne(product, measure);
  const total = size && `${formatNumber(size * amount, 1)} ${product.unit}`;
  if (amount === 1 && measure !== product.unit) return total ? `${total} ${measure}` : measure;
  if (product.unitInDoubt && measure === product.unit) return `${formatNumber(amount, 2)} g or ml`;
  return formatAmount(amount, measure) + (total ? ` (${total})` : '');
}

export function nameOf({ name, barcode }: { name?: string; barcode: string }): string {
  return name || `Product ${barcode}`;
}

export function formatList(items: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}

export function formatDay(day: Day, options: Intl.DateTimeFormatOptions): string {
  return new Intl.DateTimeFormat(undefined, { ...options, timeZone: 'UTC' }).format(utcTimeOf(day));
}

export function formatAge(then: number, now: number): string {
  const minutes = Math.floor((now - then) / 60_000);
  if (minutes < 1) return 'just now';
  if (minutes < 60) return `${counted(minutes, 'minute')} ago`;
  const hours = Math.floor(minutes / 60);
  return `${hours < 24 ? counted(hours, 'hour') : counted(Math.floor(hours / 24), 'day')} ago`;
}
