import { addDays, type Day } from '../../../domain/day';
import { type Measure, type Portion, sizeOfOne } from '../../../domain/portions/portion';
import type { Food, Pieces } from '../../../domain/product';
import type { Translator } from '../language/translator';

export function formatGrams(t: Translator, grams: number): string {
  return `${t.number(grams, grams < 1 ? 2 : 1)} g`;
}

/** Two thirds of a cup read better as 2/3 than as 0.67, and come back exact from a field. */
export function formatCount(t: Translator, count: number): string {
  const parts =
    count < 1 &&
    [2, 3, 4, 6, 8, 12].find((one) => count * one > 0.5 && Math.abs(count * one - Math.round(count * one)) < 1e-3);
  return parts ? `${Math.round(count * parts)}/${parts}` : t.editable(count);
}

/** The record's word for a piece is in its own language, so its number cannot be changed. */
function formatPieces(t: Translator, servings: number, { count, name }: Pieces): string {
  const pieces = servings * count;
  return `${formatCount(t, pieces)} ${pieces > 1 === count > 1 ? '' : '× '}${name}`;
}

export function formatAmount(t: Translator, count: number, measure: Measure, pieces?: Pieces): string {
  if (measure === 'pack') return t('{count, plural, one {{n} pack} other {{n} packs}}', { count });
  if (measure !== 'serving') return `${t.number(count, 2)} ${measure}`;
  return pieces
    ? formatPieces(t, count, pieces)
    : t('{count, plural, one {{n} serving} other {{n} servings}}', { count });
}

export function measureName(t: Translator, measure: Measure): string {
  if (measure === 'serving') return t('servings');
  return measure === 'pack' ? t('packs') : measure;
}

export function asPrepared(t: Translator, amount: string, isPrepared: boolean | undefined): string {
  return isPrepared ? t('{amount}, as prepared', { amount }) : amount;
}

/** "per 30 g serving", "per 2 servings (60 g)" or "per 100 g". */
export function formatBasis(t: Translator, product: Food, { amount: count, measure }: Portion): string {
  const ofOne = sizeOfOne(product, measure);
  const size = ofOne && `${t.number(ofOne * count, 1)} ${product.unit}`;
  const amount = formatAmount(t, count, measure, product.servingPieces) + (size ? ` (${size})` : '');
  if (measure === product.unit && product.unitInDoubt) return t('per {amount} g or ml', { amount: t.number(count, 2) });
  if (count !== 1 || measure === product.unit) return t('per {amount}', { amount });
  if (measure === 'pack') return t('per {size} pack', { size: size || '' });
  // A plain food's measure is no maker's serving.
  if (product.servingPieces && !product.barcode) return t('per {amount}', { amount });
  if (product.servingPieces) return t('per {amount}, one serving', { amount });
  return size ? t('per {size} serving', { size }) : t('per serving');
}

export function nameOf(t: Translator, { name, barcode = '' }: { name?: string; barcode?: string }): string {
  return name || t('Product {barcode}', { barcode });
}

export function loggedMessage(t: Translator, name: string, day: Day, today: Day): string {
  if (day === today) return t('Logged {name} for today.', { name });
  if (day === addDays(today, -1)) return t('Logged {name} for yesterday.', { name });
  return t('Logged {name} for {day}.', { name, day: t.day(day, { dateStyle: 'medium' }) });
}
