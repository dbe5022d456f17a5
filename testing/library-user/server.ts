// A user's module, compiled without the DOM library.
import { BarcodeDetector } from 'snackscan/reader';

export async function widthsIn(data: Uint8Array): Promise<number[]> {
  const found = await new BarcodeDetector({ limit: 1 }).detect({ data, width: 640, height: 480 });
  return found.map(({ boundingBox }) => boundingBox.width);
}

export function misuse(): void {
  // @ts-expect-error A path is not a source.
  new BarcodeDetector().detect('snack.png');
  // @ts-expect-error There is no such format.
  new BarcodeDetector({ formats: ['ean13'] });
}
