import { describe, expect, test } from 'vitest';
import { autoReader } from './auto-reader';

const boxAt = (x, y) => [
  { x, y },
  { x: x + 0.2, y },
  { x: x + 0.2, y: y + 0.1 },
  { x, y: y + 0.1 },
];
const symbol = (symbology, text, confidence) => ({ symbology, text, confidence, outline: boxAt(0.4, 0.4) });
const seeing = (reading) => ({ readPhoto: () => reading, readFrame: () => reading });
const SURE = symbol('ean-13', '3017624010701', 0.9);
const UNSURE = symbol('ean-13', '3017624010701', 0.55);
const OTHER = symbol('ean-13', '7035620052163', 0.5);
const SHORT = symbol('upc-e', '04252614', 0.55);
const UPC_A = symbol('upc-a', '041196133066', 0.55);
const QR = symbol('qr', 'https://www.example.org/01/03274080005003', 1);

describe.each(['readPhoto', 'readFrame'])('%s', (method) => {
  test.each([
    ['a sure read stands whatever zxing says', [SURE], [OTHER], [SURE]],
    ['an unsure read stands when zxing sees nothing', [UNSURE], [], [UNSURE]],
    ['an unsure read stands when zxing agrees', [UNSURE], [{ ...UNSURE, confidence: 0.5 }], [UNSURE]],
    ['an unsure read is withdrawn when zxing disputes it', [UNSURE], [OTHER], []],
    ['an unsure short code is withdrawn when zxing reads a long one there', [SHORT], [OTHER], []],
    ['an unsure UPC-A is withdrawn when zxing reads an EAN-13 there', [UPC_A], [OTHER], []],
    ['a short code does not dispute the long one that it may be part of', [UNSURE], [SHORT], [UNSURE]],
    ['another barcode elsewhere disputes nothing', [SHORT], [{ ...OTHER, outline: boxAt(0, 0) }], [SHORT]],
    ['a retail code that only zxing reads is not trusted', [], [OTHER], []],
    ['2D codes come from zxing', [], [QR], [QR]],
  ])('%s', (_, ours, theirs, expected) => {
    const reader = autoReader(seeing({ symbols: ours }), seeing({ symbols: theirs }));
    expect(reader[method]({}).symbols).toEqual(expected);
  });

  test('the advice on an unread barcode is passed on', () => {
    const unread = { outline: [], trouble: 'too-dark' };
    expect(autoReader(seeing({ symbols: [], unread }), seeing({ symbols: [] }))[method]({}).unread).toBe(unread);
  });
});
