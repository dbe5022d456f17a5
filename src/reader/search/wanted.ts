import type { Format, ReadOptions } from '../reading';
import type { Fit } from './span-reader';

/** The name and digits under which a fit is reported, unless the caller has no use for its format. */
export function asWanted(
  { layout, code }: Fit,
  { formats }: ReadOptions,
): { symbology: Format; text: string } | undefined {
  const isWanted = (format: Format): boolean => formats?.includes(format) ?? true;
  if (!code) return undefined;
  if (layout.name === 'ean-13' && code.text.startsWith('0') && isWanted('upc-a')) {
    return { symbology: 'upc-a', text: code.text.slice(1) };
  }
  return isWanted(layout.name) ? { symbology: layout.name, text: code.text } : undefined;
}
