import type * as api from './api.js';
import { BarcodeDetector as Detector } from './barcode-detector.js';

declare global {
  var BarcodeDetector: typeof Detector;
  type BarcodeDetector = Detector;
  type BarcodeDetectorOptions = api.BarcodeDetectorOptions;
  type BarcodeFormat = api.BarcodeFormat;
  type DetectedBarcode = api.DetectedBarcode;
}

globalThis.BarcodeDetector ??= Detector;
