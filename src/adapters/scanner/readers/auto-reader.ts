import type { Symbology } from '../../../domain/symbology';
import type { GreyPicture } from '../../../reader/picture';
import type { PictureReader, Reading, SymbolRead } from './picture-reader';

const RETAIL: readonly Symbology[] = ['ean-13', 'upc-a', 'ean-8', 'upc-e'];
/** Below this, a read is put to zxing as well. */
const SURE = 0.65;

function isRetail({ symbology }: SymbolRead): boolean {
  return RETAIL.includes(symbology);
}

function combine(ours: Reading, askZxing: () => Reading): Reading {
  const [read] = ours.symbols;
  if (read && read.confidence >= SURE) return ours;
  const theirs = askZxing().symbols;
  const others = theirs.filter((symbol) => !isRetail(symbol));
  const isDisputed = theirs.some((symbol) => symbol.symbology === read?.symbology && symbol.text !== read.text);
  if (read && !isDisputed) return ours;
  return { symbols: others, unread: ours.unread };
}

export function autoReader(softFocus: PictureReader, zxing: PictureReader): PictureReader {
  return {
    readPhoto: (picture: GreyPicture): Reading => combine(softFocus.readPhoto(picture), () => zxing.readPhoto(picture)),
    readFrame: (picture: GreyPicture): Reading => combine(softFocus.readFrame(picture), () => zxing.readFrame(picture)),
  };
}
