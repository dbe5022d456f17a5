import { type Barcode, checkDigit, toBarcode } from '../src/domain/barcode';
import type { Product } from '../src/domain/product';
import type { Result } from '../src/domain/result';

export function barcode(digits: string): Barcode {
  const valid = toBarcode(digits);
  if (!valid) throw new Error(`${digits} is not a barcode`);
  return valid;
}

/** As many different codes as a test needs, from the range that GS1 keeps for examples. */
export function nthBarcode(index: number): Barcode {
  const body = `9521${String(index).padStart(8, '0')}`;
  return barcode(body + checkDigit(body));
}

/** The fields are untyped, so that a test can write plain numbers for kilocalories. */
export function product(fields: object = {}): Product {
  const crisps = { barcode: nthBarcode(0), source: 'test', name: 'Crisps', unit: 'g', per100: { energy: 500 } };
  return { ...crisps, ...fields } as Product;
}

export function unwrap<Value>(result: Result<Value, unknown>): Value {
  if (!result.ok) throw new Error(`Failed: ${JSON.stringify(result.problem)}`);
  return result.value;
}

export function live(): { signal: AbortSignal } {
  return { signal: new AbortController().signal };
}

/** A label's column as Open Food Facts v3.6 gives it. A figure is in grams, kcal or kJ unless it says otherwise. */
export function inputSet(per: string, figures: Record<string, number | object>, fields: object = {}): object {
  const unitOf = (id: string): string => ({ 'energy-kcal': 'kcal', 'energy-kj': 'kJ', alcohol: '% vol' })[id] ?? 'g';
  const nutrients = Object.entries(figures).map(([id, value]) => [
    id,
    { unit: unitOf(id), ...(typeof value === 'number' ? { value } : value) },
  ]);
  return { source: 'packaging', preparation: 'as_sold', per, nutrients: Object.fromEntries(nutrients), ...fields };
}

export function withSets(...sets: object[]): { nutrition: object } {
  return { nutrition: { input_sets: sets } };
}

export function foundReply(record: object): object {
  return { status: 'success', result: { id: 'product_found' }, product: record };
}

export function missReply(id: string = 'product_not_found'): object {
  return { status: 'failure', result: { id } };
}
