import { barcodeInSymbol } from '../../../domain/codes/code-input';
import type { Symbology } from '../../../domain/codes/symbology';
import type { Outline, Picture, Point } from '../../../reader/picture';
import type { SoftFocusReader } from '../../../reader/soft-focus-reader';
import type { PictureReader, Reading, SymbolRead } from './picture-reader';
import type { ZxingOptions, ZxingReader } from './zxing-reader';

const LONG: readonly Symbology[] = ['ean-13', 'upc-a'];
const SHORT: readonly Symbology[] = ['ean-8', 'upc-e'];
const SQUARE: readonly Symbology[] = ['qr', 'data-matrix'];
/** Below this, a read is put to zxing as well. */
const SURE = 0.65;
const NEAREST = { limit: 1 };

function isRetail({ symbology }: SymbolRead): boolean {
  return LONG.includes(symbology) || SHORT.includes(symbology);
}

function circleRound(outline: Outline): Point & { readonly radius: number } {
  const x = outline.reduce((sum, corner) => sum + corner.x, 0) / outline.length;
  const y = outline.reduce((sum, corner) => sum + corner.y, 0) / outline.length;
  return { x, y, radius: Math.max(...outline.map((corner) => Math.hypot(corner.x - x, corner.y - y))) };
}

function liesApart(one: Outline, other: Outline): boolean {
  const [a, b] = [circleRound(one), circleRound(other)];
  return Math.hypot(a.x - b.x, a.y - b.y) > Math.max(0, a.radius + b.radius);
}

/** Whether zxing makes something else of the same bars. Its short code may be only a part of our long one. */
function disputes(theirs: SymbolRead, ours: SymbolRead): boolean {
  if (SQUARE.includes(theirs.symbology) || liesApart(theirs.outline, ours.outline)) return false;
  if (SHORT.includes(theirs.symbology) && LONG.includes(ours.symbology)) return false;
  return barcodeInSymbol(theirs.symbology, theirs.text) !== barcodeInSymbol(ours.symbology, ours.text);
}

function combine(ours: Reading, askZxing: (options: ZxingOptions) => Reading): Reading {
  const [read] = ours.symbols;
  if (read && read.confidence >= SURE) return ours;
  const theirs = askZxing({ skipsRetail: !read }).symbols;
  if (read && !theirs.some((symbol) => disputes(symbol, read))) return ours;
  return { ...ours, symbols: theirs.filter((symbol) => !isRetail(symbol)) };
}

export function autoReader(softFocus: SoftFocusReader, zxing: ZxingReader): PictureReader {
  return {
    readPhoto: (picture: Picture): Reading =>
      combine(softFocus.readPhoto(picture, NEAREST), (options) => zxing.readPhoto(picture, options)),
    readFrame: (picture: Picture, passedOver?: number): Reading =>
      combine(softFocus.readFrame(picture, NEAREST), (options) => zxing.readFrame(picture, passedOver, options)),
  };
}
