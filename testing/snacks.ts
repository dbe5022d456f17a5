import { inputSet, withSets } from './samples';

export const CRISPS = '9520000481735';
export const JUICE = '9528306147256';
export const CHOCOLATE = '9524173650929';
export const UNKNOWN = '9526592038418';

/** A record as Open Food Facts gives it. */
export function snack(name: string, kcalPer100: number, fields: object = {}): object {
  return { product_name: name, ...withSets(inputSet('100g', { 'energy-kcal': kcalPer100 })), ...fields };
}

export function knownSnacks(): Map<string, object> {
  return new Map([
    [CRISPS, snack('Crisps', 500, { brands: 'Example Farm', serving_size: '30 g', quantity: '150 g' })],
    [JUICE, snack('Juice', 44, { serving_size: '250 ml', quantity: '1 l' })],
    [CHOCOLATE, snack('Chocolate', 560, { allergens_tags: ['en:milk'], traces_tags: ['en:nuts'] })],
  ]);
}
