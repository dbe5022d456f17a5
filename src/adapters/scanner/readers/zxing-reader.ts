import { BrowserCodeReader } from '@zxing/browser';
import {
  BarcodeFormat,
  DataMatrixReader,
  DecodeHintType,
  MultiFormatOneDReader,
  QRCodeReader,
  type Reader,
  type Result,
  RSS14Reader,
  RSSExpandedReader,
} from '@zxing/library';
import type { Symbology } from '../../../domain/codes/symbology';
import { greyConverter } from '../../../reader/colour/grey';
import type { GreyPicture, Outline, Picture, Point } from '../../../reader/picture';
import type { PictureReader, Reading, SymbolRead } from './picture-reader';
import { Gs1128Reader, Itf14Reader } from './zxing/case-readers';
import { UpcEReader } from './zxing/upc-e-reader';
import { type RenderedView, renderView, type View } from './zxing/view';

/** Some of the library's readers, looking at the picture in one way. */
interface Pass {
  /** The DataBar readers remember half-read symbols, so each picture gets new ones. */
  readonly newReaders: () => Reader[];
  readonly view: View;
}

export interface ZxingOptions {
  /** EAN and UPC are not looked for. */
  readonly skipsRetail?: boolean;
}

export interface ZxingReader extends PictureReader {
  readPhoto(picture: Picture, options?: ZxingOptions): Reading;
  readFrame(picture: Picture, passedOver?: number, options?: ZxingOptions): Reading;
}

const SYMBOLOGIES: Partial<Record<BarcodeFormat, Symbology>> = {
  [BarcodeFormat.EAN_13]: 'ean-13',
  [BarcodeFormat.UPC_A]: 'upc-a',
  [BarcodeFormat.EAN_8]: 'ean-8',
  [BarcodeFormat.UPC_E]: 'upc-e',
  [BarcodeFormat.RSS_14]: 'databar',
  [BarcodeFormat.RSS_EXPANDED]: 'databar',
  [BarcodeFormat.ITF]: 'itf-14',
  [BarcodeFormat.CODE_128]: 'gs1-128',
  [BarcodeFormat.DATA_MATRIX]: 'data-matrix',
  [BarcodeFormat.QR_CODE]: 'qr',
};

const FRAME_SIDE = 1920;
/** As a second reader with nothing in sight it takes one frame in so many, since a noisy one can hold up the next. */
const IDLE_EVERY = 3;
/** Frames that were passed over count too, so that a round of turns takes no longer; but only so many are made up at once. */
const MOST_TURNS_AT_ONCE = 2;
const PHOTO_SIDES = [1920, 640, 4096];

function retailReaders(): Reader[] {
  const eanFormats = new Map([[DecodeHintType.POSSIBLE_FORMATS, [BarcodeFormat.EAN_13, BarcodeFormat.EAN_8]]]);
  return [new MultiFormatOneDReader(eanFormats), new UpcEReader()];
}

function otherLinearReaders(): Reader[] {
  return [new RSS14Reader(), new RSSExpandedReader(), new Itf14Reader(), new Gs1128Reader()];
}

function passesAt(longestSide: number): Record<'retail' | 'others', Pass[]> {
  const upright: View = { left: 0, top: 0, size: 1, transposed: false, longestSide };
  const bothWays = [upright, { ...upright, transposed: true }];
  // The DataMatrix reader finds only a symbol that covers the centre of what it is shown.
  const quarters = [0, 0.4].flatMap((top) => [0, 0.4].map((left) => ({ ...upright, left, top, size: 0.6 })));
  return {
    retail: bothWays.map((view) => ({ newReaders: retailReaders, view })),
    others: [
      ...bothWays.map((view) => ({ newReaders: otherLinearReaders, view })),
      { newReaders: () => [new QRCodeReader(), new DataMatrixReader()], view: upright },
      ...quarters.map((view) => ({ newReaders: () => [new DataMatrixReader()], view })),
    ],
  };
}

/** The library reports the two ends of a scan line, or three or four points of a square. */
function outlineOf(result: Result, view: RenderedView): Outline {
  const points = result.getResultPoints().filter(Boolean);
  const xs = points.map((point) => point.getX());
  const ys = points.map((point) => point.getY());
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const margin = (right - left) / 6;
  const corner = (x: number, y: number): Point => view.toPicturePoint(x, y);
  return [
    corner(left, top - margin),
    corner(right, top - margin),
    corner(right, bottom + margin),
    corner(left, bottom + margin),
  ];
}

function readWith(reader: Reader, view: RenderedView): SymbolRead | undefined {
  try {
    const result = new BrowserCodeReader(reader).decodeBitmap(view.bitmap);
    const symbology = SYMBOLOGIES[result.getBarcodeFormat()];
    // The library gives no measure of its own; a check digit is all that stands behind a linear read.
    const confidence = symbology === 'qr' || symbology === 'data-matrix' ? 1 : 0.5;
    return symbology && { symbology, text: result.getText(), outline: outlineOf(result, view), confidence };
  } catch {
    // Throwing is how the library says that it found nothing.
    return undefined;
  }
}

function firstRead(picture: GreyPicture, passes: readonly Pass[]): { pass: Pass; symbol: SymbolRead } | undefined {
  const rendered = new Map<View, RenderedView>();
  for (const pass of passes) {
    const view = rendered.get(pass.view) ?? renderView(picture, pass.view);
    rendered.set(pass.view, view);
    for (const reader of pass.newReaders()) {
      const symbol = readWith(reader, view);
      if (symbol) return { pass, symbol };
    }
  }
  return undefined;
}

export function zxingReader(): ZxingReader {
  const { retail, others } = passesAt(FRAME_SIDE);
  const toGrey = greyConverter();
  let turn = 0;
  let lastToRead: Pass | undefined;
  let lastReadTurn = 0;
  let idleFrames = 0;

  return {
    readPhoto(picture: Picture, { skipsRetail }: ZxingOptions = {}): Reading {
      const longestSide = Math.max(picture.width, picture.height);
      const sides = new Set(PHOTO_SIDES.map((side) => Math.min(side, longestSide)));
      const passes = [...sides].map(passesAt).flatMap((all) => [...(skipsRetail ? [] : all.retail), ...all.others]);
      const read = firstRead(toGrey(picture), passes);
      return { symbols: read ? [read.symbol] : [] };
    },

    /** Every frame gets the retail passes and the last other one that worked; the rest take turns. */
    readFrame(picture: Picture, passedOver: number = 0, { skipsRetail }: ZxingOptions = {}): Reading {
      const isIdle = skipsRetail && !lastToRead;
      idleFrames += isIdle ? 1 + passedOver : IDLE_EVERY;
      const turns = Math.min(Math.floor(idleFrames / IDLE_EVERY), MOST_TURNS_AT_ONCE);
      idleFrames %= IDLE_EVERY;
      if (turns === 0) return { symbols: [] };
      const inTurn = Array.from({ length: turns }, () => others[turn++ % others.length]!);
      const passes = new Set([...(skipsRetail ? [] : retail), ...(lastToRead ? [lastToRead] : []), ...inTurn]);
      const read = firstRead(toGrey(picture), [...passes]);
      if (read && others.includes(read.pass)) [lastToRead, lastReadTurn] = [read.pass, turn];
      if (turn - lastReadTurn > others.length) lastToRead = undefined;
      return { symbols: read ? [read.symbol] : [] };
    },
  };
}
