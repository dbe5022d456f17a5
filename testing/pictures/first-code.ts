import type { Reading } from '../../src/adapters/scanner/readers/picture-reader';
import { barcodeInSymbol } from '../../src/domain/codes/code-input';

/** The product code that the app would take from a reading. */
export function firstCode({ symbols }: Reading): string | undefined {
  return symbols.map(({ symbology, text }) => barcodeInSymbol(symbology, text)).find(Boolean);
}
