import { describe, expect, test } from 'vitest';
import { symbolArtwork } from '../../../testing/pictures/artwork';
import { plainConditions } from '../../../testing/pictures/conditions';
import { drawPicture } from '../../../testing/pictures/generate';
import { BarcodeDetector } from './barcode-detector';
import * as compat from './compat-ponyfill';

const CODE = '3017624010701';
const OTHER_CODE = '7035620052163';
const blank = (width, height) => ({ width, height, data: new Uint8Array(4 * width * height) });
const valuesIn = async (source, options) =>
  (await new BarcodeDetector(options).detect(source)).map(({ rawValue }) => rawValue);

async function blurred(text = CODE, changes = {}, symbol = 'ean13') {
  const conditions = plainConditions({ height: 400, defocus: 1.2, ...changes });
  const { width, height, pixels } = await drawPicture(symbolArtwork(symbol, text), conditions);
  const data = new Uint8Array(4 * pixels.length).map((_, at) => (at % 4 === 3 ? 255 : pixels[at >> 2]));
  return { width, height, data };
}

describe('formats and limit', () => {
  test.each([
    ['ean13', 'ean_13', CODE],
    ['upca', 'upc_a', '041196133066'],
    ['ean8', 'ean_8', '96385074'],
    ['upce', 'upc_e', '04252614'],
  ])('%s is read as printed', async (symbol, format, rawValue) => {
    expect(await new BarcodeDetector().detect(await blurred(rawValue, {}, symbol))).toMatchObject([
      { format, rawValue },
    ]);
  });

  test.each([
    [['upc_a', 'ean_13', 'qr_code'], ['041196133066']],
    [new Set(['ean_13']), ['0041196133066']],
    [['ean_8'], []],
    [['qr_code'], []],
  ])('asked for %o, a UPC-A gives %j', async (formats, values) => {
    expect(await valuesIn(await blurred('041196133066', {}, 'upca'), { formats })).toEqual(values);
  });

  test('the supported formats are a new list each time', async () => {
    (await BarcodeDetector.getSupportedFormats()).pop();
    expect(await BarcodeDetector.getSupportedFormats()).toEqual(['ean_13', 'ean_8', 'upc_a', 'upc_e']);
  });

  test('a limit keeps the codes nearest the centre', async () => {
    const upper = await blurred(CODE, { height: 300, centreY: 0.4, barHeight: 25 });
    const lower = await blurred(OTHER_CODE, { height: 300, centreY: 0.25, barHeight: 25 });
    const both = { width: 640, height: 600, data: Buffer.concat([upper.data, lower.data]) };
    expect(await valuesIn(both, null)).toEqual([OTHER_CODE, CODE]);
    expect(await valuesIn(both, { limit: Number.POSITIVE_INFINITY })).toEqual([OTHER_CODE, CODE]);
    expect(await valuesIn(both, { limit: 1 })).toEqual([OTHER_CODE]);
  });

  test.each([
    ['ean_13', /options must be an object/],
    [{ formats: [] }, /empty/],
    [{ formats: ['unknown'] }, /"unknown" is not a format/],
    [{ formats: ['ean_13', 'EAN13'] }, /"EAN13" is not a format/],
    [{ formats: 'ean_13' }, /list/],
    [{ formats: null }, /list/],
    [{ limit: 0 }, /limit/],
    [{ limit: 1.5 }, /limit/],
    [{ limit: '1' }, /limit/],
  ])('the options %j are refused', (options, cause) => {
    expect(() => new BarcodeDetector(options)).toThrow(TypeError);
    expect(() => new BarcodeDetector(options)).toThrow(cause);
  });
});

describe('a result', () => {
  test.each([
    ['upright', {}, 285, 150],
    ['upside down', { angle: Math.PI }, 285, 150],
    ['mirrored', { isMirrored: true }, 285, 150],
    ['on its side', { angle: Math.PI / 2 }, 150, 285],
  ])('goes round all the bars, clockwise from the top left, when the code is %s', async (_, changes, width, height) => {
    const [{ boundingBox, cornerPoints }] = await new BarcodeDetector().detect(await blurred(CODE, changes));
    const quarters = cornerPoints.map(({ x, y }) => `${y < 200 ? 'top' : 'bottom'} ${x < 320 ? 'left' : 'right'}`);
    expect(quarters).toEqual(['top left', 'top right', 'bottom right', 'bottom left']);
    for (const share of [boundingBox.width / width, boundingBox.height / height]) {
      expect(share).toBeGreaterThan(0.9);
      expect(share).toBeLessThan(1.3);
    }
    expect(boundingBox.left).toBe(Math.min(...cornerPoints.map(({ x }) => x)));
    expect(boundingBox.bottom).toBe(Math.max(...cornerPoints.map(({ y }) => y)));
  });

  test('survives postMessage and JSON', async () => {
    const results = await new BarcodeDetector().detect(await blurred());
    expect(structuredClone(results)).toEqual(results);
    expect(JSON.parse(JSON.stringify(results))).toEqual(results);
  });
});

describe('pixels', () => {
  test.each([
    ['nothing', undefined, /image source .* not undefined/],
    ['a path', 'snack.png', /not "snack.png"/],
    ['a file’s bytes', Buffer.alloc(16), /type Uint8Array/],
    ['a Blob, in Node', new Blob(['snack']), /Decode it first/],
    ['no data', { width: 2, height: 2 }, /data must hold the pixels/],
    ['data that is not bytes', { width: 1, height: 1, data: [0, 0, 0, 0] }, /type Array/],
    ['empty data', { ...blank(0, 0), width: 2, height: 2 }, /length of 0/],
    ['three bytes a pixel', { width: 2, height: 2, data: new Uint8Array(12) }, /12, but 2 × 2 RGBA pixels take 16/],
    ['too much data', { ...blank(3, 3), width: 2 }, /length of 36/],
    ['a negative size', { ...blank(2, 2), width: -2, height: -2 }, /width .* not -2/],
    ['a fractional size', { ...blank(2, 2), width: 8, height: 0.5 }, /height .* not 0.5/],
    ['too many pixels', { ...blank(1, 1), width: 10_001, height: 10_000 }, /limit of 100 megapixels/],
  ])('%s is refused with the cause', async (_, source, cause) => {
    const detection = new BarcodeDetector().detect(source);
    await expect(detection).rejects.toThrow(TypeError);
    await expect(detection).rejects.toThrow(cause);
  });

  test.each([
    [0, 0],
    [0, 5],
    [1, 1],
    [1, 5000],
    [5000, 1],
  ])('a blank of %i × %i has no codes', async (width, height) => {
    expect(await valuesIn(blank(width, height))).toEqual([]);
  });

  test('are read wherever they start in their buffer, and are not changed', async () => {
    const picture = await blurred();
    const data = Buffer.concat([Buffer.alloc(1), picture.data]).subarray(1);
    expect(await valuesIn({ ...picture, data, pixels: 'another library’s field' })).toEqual([CODE]);
    expect(data.equals(Buffer.from(picture.data))).toBe(true);
  });

  test('may be overwritten as soon as detect returns', async () => {
    const picture = await blurred();
    const values = valuesIn(picture);
    picture.data.fill(0);
    expect(await values).toEqual([CODE]);
  });
});

test('calls that overlap, on one detector or two, answer as each would alone', async () => {
  const pictures = [await blurred(), await blurred(OTHER_CODE, { width: 500 }), blank(640, 400)];
  const alone = [];
  for (const picture of pictures) alone.push(await new BarcodeDetector().detect(picture));
  const detectors = [new BarcodeDetector(), new BarcodeDetector()];
  const together = detectors.map((detector) => Promise.all(pictures.map((picture) => detector.detect(picture))));
  expect(await Promise.all(together)).toEqual([alone, alone]);
});

test.each([blank(1, 1), undefined])('a loop that awaits detect lets timers run', async (source) => {
  const detector = new BarcodeDetector();
  let hasFired = false;
  setTimeout(() => {
    hasFired = true;
  });
  for (let turn = 0; turn < 10_000 && !hasFired; turn++) await detector.detect(source).catch(() => []);
  expect(hasFired).toBe(true);
});

describe('in place of barcode-detector', () => {
  const BOOK = '9780201379624';

  test.each([
    [undefined, [CODE, BOOK]],
    [['any'], [CODE, BOOK]],
    [['linear_codes'], [CODE, BOOK]],
    [new Set(['retail_codes']), [CODE, BOOK]],
    [
      ['ean_upc', 'unknown'],
      [CODE, BOOK],
    ],
    [['isbn'], [BOOK]],
    [
      ['isbn', 'ean_13'],
      [CODE, BOOK],
    ],
    [['matrix_codes', 'gs1_codes', 'industrial_codes', 'databar', 'rm_qr_code', 'ean_8'], []],
  ])('the formats %o find %j', async (formats, values) => {
    const detector = new compat.BarcodeDetector({ formats });
    const found = await Promise.all([CODE, BOOK].map(async (code) => detector.detect(await blurred(code))));
    expect(found.flat().map(({ rawValue }) => rawValue)).toEqual(values);
  });

  test.each([[[]], [['unknown']], [['ean13']], ['any'], [null]])('the formats %j are refused', (formats) => {
    expect(() => new compat.BarcodeDetector({ formats })).toThrow(TypeError);
  });

  test('preparing the module gives a promise only when asked to, as there', async () => {
    expect(compat.prepareZXingModule({ overrides: {} })).toBeUndefined();
    await expect(compat.prepareZXingModule({ fireImmediately: true })).resolves.toEqual({});
  });
});
