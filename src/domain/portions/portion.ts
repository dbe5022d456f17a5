import type { Food, Nutrients } from '../product';
import type { Unit } from '../quantity';

export type Measure = 'serving' | 'pack' | Unit;

export interface Portion {
  readonly amount: number;
  readonly measure: Measure;
}

function scaleNutrients(nutrients: Nutrients, factor: number): Nutrients {
  const known = Object.entries(nutrients).filter(([, value]) => value !== undefined);
  return Object.fromEntries(known.map(([name, value]) => [name, value * factor]));
}

/** The label's own figures, with any gaps filled from the same figures on another basis. */
function filledFrom(
  stated: Nutrients | undefined,
  other: Nutrients | undefined,
  factor: number | undefined,
): Nutrients {
  return { ...(other && factor ? scaleNutrients(other, factor) : {}), ...scaleNutrients(stated ?? {}, 1) };
}

function perOne(product: Food, measure: Measure): Nutrients {
  const { per100, perServing, servingSize, packSize } = product;
  if (measure === 'serving') return filledFrom(perServing, per100, servingSize && servingSize / 100);
  const hundred = filledFrom(per100, perServing, servingSize && 100 / servingSize);
  if (measure === product.unit) return scaleNutrients(hundred, 1 / 100);
  // A pack is weighed as sold, which says nothing of its weight once prepared.
  return measure === 'pack' && packSize && !product.prepared ? scaleNutrients(hundred, packSize / 100) : {};
}

export function nutrientsIn(product: Food, portion: Portion): Nutrients {
  return scaleNutrients(perOne(product, portion.measure), portion.amount);
}

export function per100(product: Food): Portion {
  return { amount: 100, measure: product.unit };
}

/** One serving, 100 g or ml and one pack, each only where its calories are known. The first is the default portion. */
export function knownPortions(product: Food): Portion[] {
  const portions: Portion[] = [{ amount: 1, measure: 'serving' }, per100(product), { amount: 1, measure: 'pack' }];
  return portions.filter((portion) => nutrientsIn(product, portion).energy !== undefined);
}

/** In the product's unit. */
export function sizeOfOne(product: Food, measure: Measure): number | undefined {
  if (measure === 'serving') return product.servingSize;
  return measure === 'pack' ? product.packSize : undefined;
}

/** More than this is a slip, such as a barcode typed into the wrong field. */
export function largestAmount(measure: Measure | 'kcal'): number {
  return measure === 'serving' || measure === 'pack' ? 1000 : 100_000;
}
