import type { ReadOptions } from '../reading';
import { softFocusReader } from '../soft-focus-reader';
// Node's rules for declarations need the extension in what this file and the polyfill publish.
import type { BarcodeDetectorOptions, BarcodeSource, DetectedBarcode, SupportedFormat } from './api.js';
import { type PixelTaker, pixelTaker } from './canvas-pixels';
import { toDetectedBarcode } from './detected-barcode';
import { FORMAT_NAMES } from './formats';
import { nextTask } from './next-task';
import { toReadOptions } from './options';
import { type Snapshot, snapshotOf } from './snapshot';

export type * from './api.js';

/** Pages often make a detector for each frame, so all of them share the tables and the memory, built on first use. */
const reader = softFocusReader();

/** The Shape Detection API's detector, for EAN and UPC codes, blurred or sharp. */
export class BarcodeDetector {
  /** A minifier renames the class. */
  static readonly name: string = 'BarcodeDetector';
  private readonly options: ReadOptions;
  private readonly takePixels: PixelTaker = pixelTaker();

  /** @throws TypeError for an empty `formats`, a name that is no format, or a `limit` that is not 1 or more. */
  constructor(options?: BarcodeDetectorOptions) {
    this.options = toReadOptions(options);
  }

  static async getSupportedFormats(): Promise<SupportedFormat[]> {
    return Object.values(FORMAT_NAMES);
  }

  /**
   * The codes in a picture of up to 100 megapixels, the one nearest the centre first. The source is never changed or
   * closed. It rejects with an `InvalidStateError` for a source that is broken, closed or not ready, a `SecurityError`
   * for one from another origin, and a `TypeError` for anything else that it cannot take.
   */
  async detect(source: BarcodeSource): Promise<DetectedBarcode[]> {
    try {
      const snapshot = snapshotOf(source, this.takePixels);
      return this.read('size' in snapshot ? snapshot : await snapshot);
    } finally {
      // A browser's detector answers in a later task, so a page may await it in a loop without freezing.
      await nextTask();
    }
  }

  /** It never waits, so calls that overlap can share the reader's buffers. */
  private read({ picture, size }: Snapshot): DetectedBarcode[] {
    if (!picture || this.options.formats?.length === 0) return [];
    return reader.readPhoto(picture, this.options).symbols.map((symbol) => toDetectedBarcode(symbol, size));
  }
}
