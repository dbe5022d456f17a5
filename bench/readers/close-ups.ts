import { barcodeInSymbol } from '../../src/domain/codes/code-input';
import type { SoftFocusReader } from '../../src/reader/soft-focus-reader';
import { toGreyPicture } from '../../testing/draw-symbol';
import type { CloseUp } from '../../testing/pictures/arms-length';

const MODULES = { 'ean-13': 95, 'upc-a': 95, 'ean-8': 67, 'upc-e': 51 } as const;

/** A photo's module width is measured by reading it as it is, so one that is not read gives nothing. */
export async function measureCloseUp(
  reader: SoftFocusReader,
  path: string,
  code: string,
): Promise<CloseUp | undefined> {
  const picture = await toGreyPicture(path);
  const [symbol] = reader.readPhoto(picture, { limit: 1 }).symbols;
  if (!symbol || barcodeInSymbol(symbol.symbology, symbol.text) !== code) return undefined;
  const [first, second] = symbol.outline;
  const length = Math.hypot((second!.x - first!.x) * picture.width, (second!.y - first!.y) * picture.height);
  return { picture, pixelsPerModule: length / MODULES[symbol.symbology], code };
}
