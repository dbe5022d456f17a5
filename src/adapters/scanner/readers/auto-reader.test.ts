import { describe, expect, test } from 'vitest';
import { autoReader } from './auto-reader';

const symbol = (symbology, text, confidence) => ({ symbology, text, confidence, outline: [] });
const seeing = (reading) => ({ readPhoto: () => reading, readFrame: () => reading });
const SURE = symbol('ean-13', '3017624010701', 0.9);
const UNSURE = symbol('ean-13', '3017624010701', 0.55);
const OTHER = symbol('ean-13', '7035620052163', 0.5);
const QR = symbol('qr', 'https://www.example.org/01/03274080005003', 1);

describe.each(['readPhoto', 'readFrame'])('%s', (method) => {
  test.each([
    ['a sure read stands whatever zxing says', [SURE], [OTHER], [SURE]],
    ['an unsure read stands when zxing sees nothing', [UNSURE], [], [UNSURE]],
    ['an unsure read stands when zxing agrees', [UNSURE], [{ ...UNSURE, confidence: 0.5 }], [UNSURE]],
    ['an unsure read is withdrawn when zxing disputes it', [UNSURE], [OTHER], []],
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
