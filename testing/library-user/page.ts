// A user's page, compiled with the DOM library and then bundled.
import 'snackscan/reader/polyfill';
import { BarcodeDetector, type DetectedBarcode } from 'snackscan/reader';
import * as compat from 'snackscan/reader/compat/ponyfill';

export async function boxesIn(source: ImageBitmapSource): Promise<DOMRectReadOnly[]> {
  const found: DetectedBarcode[] = await new BarcodeDetector({ formats: ['ean_13', 'qr_code'] }).detect(source);
  return found.map(({ boundingBox }) => boundingBox);
}

export async function inPlaceOfThePackage(formats: compat.BarcodeFormat[] = ['any']): Promise<compat.BarcodeDetector> {
  await compat.prepareZXingModule({ overrides: {}, fireImmediately: true });
  return new compat.BarcodeDetector({ formats });
}

export function misuse(): void {
  // @ts-expect-error An element must be a picture.
  new globalThis.BarcodeDetector().detect(document.createElement('div'));
}

Object.assign(globalThis, { boxesIn });
