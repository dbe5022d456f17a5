// What a source says about a food's sizes, before any of it is believed.
import type { Product } from '../product';
import type { Unit } from '../quantity';
import type { Size, StatedSize } from './size-text';

/**
 * `mix` is a powder or concentrate, `airy` is far lighter than water, and `liquid` is ready to drink. A `drink` may be
 * either a mix or a liquid. A `sauce` holds no air, and may be thin or thick.
 */
export type FoodKind = 'mix' | 'airy' | 'liquid' | 'drink' | 'sauce';

export type Unsized = Omit<Product, 'unit' | 'servingSize' | 'packSize' | 'withheld' | 'unitInDoubt'>;

export interface SizeClaims {
  readonly serving: StatedSize;
  readonly pack: StatedSize;
  /** The pack's size is written just as the source would write a copy of the serving's. */
  readonly packMayBeCopied?: boolean;
  /** What the figures for 100 are filed under. */
  readonly filedPer?: Unit;
  /** `filedPer` was guessed from the sizes, which is safe only for a thin liquid. */
  readonly isUnitGuessed?: boolean;
  /** The source takes `filedPer` from the label, not from the pack or by default. */
  readonly isUnitCertain?: boolean;
  readonly kind?: FoodKind;
  /** Which figures are the label's. The source may have worked out the others, with `sourceServing`. */
  readonly printed?: 'per100' | 'perServing' | 'both';
  readonly sourceServing?: number;
}

export function listed(stated: StatedSize): readonly Size[] {
  return typeof stated === 'string' ? [] : stated;
}

export function hasUnit(stated: StatedSize, unit: Unit): boolean {
  return listed(stated).some((size) => size.unit === unit);
}
