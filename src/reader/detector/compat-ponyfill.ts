// Stands in for `barcode-detector/ponyfill`, so that one alias in a bundler swaps the package for this reader.
import type * as api from './api.js';
import { BarcodeDetector as StandardDetector } from './barcode-detector.js';

export type { DetectedBarcode, Point2D } from './api.js';

/** That package's groups which hold EAN and UPC. */
const GROUPS = ['any', 'ean_upc', 'linear_codes', 'retail_codes'] as const;
/** Its other names beyond the standard's. Of these, only `isbn` is ever found. */
const OTHERS = [
  'aztec_code',
  'aztec_rune',
  'code_32',
  'code_39_extended',
  'code_39_standard',
  'compact_pdf417',
  'databar',
  'databar_expanded',
  'databar_expanded_stacked',
  'databar_limited',
  'databar_omni',
  'databar_stacked',
  'databar_stacked_omni',
  'dx_film_edge',
  'gs1_codes',
  'industrial_codes',
  'isbn',
  'itf_14',
  'matrix_codes',
  'maxi_code',
  'micro_pdf417',
  'micro_qr_code',
  'other_barcode',
  'pzn',
  'qr_code_model_1',
  'qr_code_model_2',
  'rm_qr_code',
  'telepen',
  'telepen_alpha',
  'telepen_numeric',
] as const;
const RETAIL: readonly api.SupportedFormat[] = ['ean_13', 'ean_8', 'upc_a', 'upc_e'];
/** The standard's detector takes this name and never finds it. */
const NEVER_FOUND = 'qr_code';

export type BarcodeFormat = api.BarcodeFormat | (typeof GROUPS)[number] | (typeof OTHERS)[number];

export interface BarcodeDetectorOptions extends Omit<api.BarcodeDetectorOptions, 'formats'> {
  formats?: readonly BarcodeFormat[] | undefined;
}

/** A name that neither knows is passed on, for the standard's detector to refuse. */
function standardNames(name: BarcodeFormat): readonly api.BarcodeFormat[] {
  if (name === 'unknown') return [];
  if (GROUPS.some((group) => group === name)) return RETAIL;
  return [OTHERS.some((other) => other === name) ? NEVER_FOUND : (name as api.BarcodeFormat)];
}

function listIn(options: BarcodeDetectorOptions | undefined): BarcodeFormat[] | undefined {
  const formats = options?.formats;
  return typeof formats === 'object' && formats?.[Symbol.iterator] ? [...formats] : undefined;
}

/** The detector of `snackscan/reader`, which also takes the format names of `barcode-detector`. */
export class BarcodeDetector extends StandardDetector {
  static override readonly name: string = 'BarcodeDetector';
  /** An ISBN is an EAN-13, so where only the first is asked for, the other EAN-13s must be left out. */
  private readonly wantsBooksOnly: boolean;

  constructor(options?: BarcodeDetectorOptions) {
    const names = listIn(options);
    const formats = names?.flatMap(standardNames);
    const wantsBooksOnly = Boolean(names?.includes('isbn') && !formats?.includes('ean_13'));
    if (wantsBooksOnly) formats?.push('ean_13');
    super(formats ? { ...options, formats } : (options as api.BarcodeDetectorOptions | undefined));
    this.wantsBooksOnly = wantsBooksOnly;
  }

  override async detect(source: api.BarcodeSource): Promise<api.DetectedBarcode[]> {
    const found = await super.detect(source);
    return found.filter(
      ({ format, rawValue }) => !this.wantsBooksOnly || format !== 'ean_13' || /^97[89]/.test(rawValue),
    );
  }
}

// The rest manage that package's WebAssembly file. There is none here, so they have nothing to do.

export function prepareZXingModule(options: { fireImmediately: true; [other: string]: unknown }): Promise<object>;
export function prepareZXingModule(options?: object): undefined;
export function prepareZXingModule(options?: { fireImmediately?: boolean }): Promise<object> | undefined {
  return options?.fireImmediately ? Promise.resolve({}) : undefined;
}

export function setZXingModuleOverrides(_overrides: object): void {}

export function purgeZXingModule(): void {}

export const ZXING_CPP_COMMIT: string = '';
export const ZXING_WASM_SHA256: string = '';
export const ZXING_WASM_VERSION: string = '';
