// Stands in for `barcode-detector` and its polyfill, which both set the global where there is none.
import { BarcodeDetector } from './compat-ponyfill.js';

// biome-ignore lint/performance/noBarrelFile: The package that this replaces has these exports here too.
export * from './compat-ponyfill.js';

(globalThis as { BarcodeDetector?: unknown }).BarcodeDetector ??= BarcodeDetector;
