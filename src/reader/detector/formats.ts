import type { Format } from '../reading';
import type { BarcodeFormat, SupportedFormat } from './api';

/** The specification's name for each of the reader's formats. */
export const FORMAT_NAMES: Readonly<Record<Format, SupportedFormat>> = {
  'ean-13': 'ean_13',
  'ean-8': 'ean_8',
  'upc-a': 'upc_a',
  'upc-e': 'upc_e',
};

/** A caller may ask for these, and they are never found. */
export const UNSUPPORTED_NAMES: readonly BarcodeFormat[] = [
  'aztec',
  'codabar',
  'code_128',
  'code_39',
  'code_93',
  'data_matrix',
  'itf',
  'pdf417',
  'qr_code',
];
