import { join } from 'node:path';
import { barcodeInSymbol } from '../../src/domain/code-input';
import { softFocusReader } from '../../src/reader/soft-focus-reader';
import { toGreyPicture } from '../../testing/draw-symbol';
import type { CloseUp } from '../../testing/pictures/arms-length';
import { readTruth } from './truth';

const MODULES = { 'ean-13': 95, 'upc-a': 95, 'ean-8': 67, 'upc-e': 51 } as const;

/** The photos of a folder that hold one code, with its module width. That is measured by reading the photo as it is. */
export async function closeUpsIn(folder: string): Promise<CloseUp[]> {
  const reader = softFocusReader();
  const closeUps: CloseUp[] = [];
  for (const { file, codes } of readTruth(folder).filter((photo) => photo.codes.length === 1)) {
    const picture = await toGreyPicture(join(folder, file));
    const [symbol] = reader.readPhoto(picture, { limit: 1 }).symbols;
    if (!symbol || barcodeInSymbol(symbol.symbology, symbol.text) !== codes[0]) {
      console.log(`Left out, because it is not read even close up: ${file}`);
      continue;
    }
    const [first, second] = symbol.outline;
    const length = Math.hypot((second!.x - first!.x) * picture.width, (second!.y - first!.y) * picture.height);
    closeUps.push({ picture, pixelsPerModule: length / MODULES[symbol.symbology], code: codes[0]! });
  }
  return closeUps;
}
