import { type ReaderOptions, readBarcodes } from 'zxing-wasm/reader';
import { fromUpcE, toBarcode } from '../../src/domain/barcode';

/** The two whose reads are counted side by side. */
export const READERS = ['auto', 'zxing-wasm'] as const;

/** It looks for what we look for, and stops at its first code as we do. */
const OPTIONS: ReaderOptions = { formats: ['EAN13', 'EAN8', 'UPCA', 'UPCE'], maxNumberOfSymbols: 1 };

export function inAppForm(text: string, isUpcE: boolean): string {
  return (isUpcE && text.length === 8 ? fromUpcE(text) : toBarcode(text)) ?? text;
}

/** The module must have been prepared. */
export async function readWithZxingWasm(image: ImageData): Promise<string | undefined> {
  const [result] = await readBarcodes(image, OPTIONS);
  return result && inAppForm(result.text, result.format === 'UPCE');
}
