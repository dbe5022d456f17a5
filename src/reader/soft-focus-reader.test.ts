import { describe, expect, test } from 'vitest';
import { DECOY_KINDS, randomArtwork, symbolArtwork } from '../../testing/pictures/artwork';
import { plainConditions } from '../../testing/pictures/conditions';
import { firstCode } from '../../testing/pictures/first-code';
import { drawPicture } from '../../testing/pictures/generate';
import { Random } from '../../testing/pictures/random';
import { softFocusReader } from './soft-focus-reader';

const SNACK = symbolArtwork('ean13', '3017624010701');
const OTHER_SNACK = symbolArtwork('ean13', '7035620052163');
const picture = (changes, artwork = SNACK, seed = 0) => drawPicture(artwork, plainConditions(changes), seed);
const readPhoto = async (changes, artwork) => softFocusReader().readPhoto(await picture(changes, artwork));

describe.each([
  ['ean13', 'ean-13', '7035620052163'],
  ['upca', 'upc-a', '041196133066'],
  ['ean8', 'ean-8', '96385074'],
  ['upce', 'upc-e', '04252614'],
])('%s', (format, symbology, text) => {
  test.each([
    ['sharp', {}],
    ['out of focus', { defocus: 1.6 }],
    ['upside down and out of focus', { angle: Math.PI, defocus: 1.4 }],
    ['at an angle', { angle: 1, defocus: 1 }],
    ['mirrored', { isMirrored: true, angle: 0.4, defocus: 1 }],
    ['small in the frame', { width: 1280, height: 720, pixelsPerModule: 1.4, centreX: 0.65 }],
    ['in perspective', { yaw: 0.14, pitch: 0.12, defocus: 1 }],
    ['on a can', { wrap: 0.85, defocus: 1 }],
    ['on a crumpled wrapper', { crumple: 1, defocus: 0.8 }],
    ['in dim light', { exposure: 0.04, noise: 4, defocus: 1 }],
    ['in uneven light', { shading: 0.6, defocus: 1 }],
    ['beside an add-on', { hasAddOn: true, defocus: 1 }],
    ['among print, sharpened and compressed', { hasClutter: true, defocus: 1.3, sharpening: 1.2, jpegQuality: 40 }],
    ['light on dark', { isInverted: true }],
  ])('is read %s', async (_, changes) => {
    expect((await readPhoto(changes, symbolArtwork(format, text))).symbols).toMatchObject([{ symbology, text }]);
  });
});

test('the outline runs from the first bar to the last', async () => {
  const [{ outline }] = (await readPhoto({ centreX: 0.4, defocus: 1 })).symbols;
  const xs = outline.map(({ x }) => 640 * x);
  expect(Math.abs(Math.min(...xs) - (256 - 142.5))).toBeLessThan(4);
  expect(Math.abs(Math.max(...xs) - (256 + 142.5))).toBeLessThan(4);
});

test.each([
  [0.75, 0.6, SNACK],
  [0.4, 0.25, OTHER_SNACK],
])('of two barcodes, the one nearer the centre comes first', async (upperY, lowerY, nearer) => {
  const upper = await picture({ height: 300, centreY: upperY, barHeight: 25 });
  const lower = await picture({ height: 300, centreY: lowerY, barHeight: 25 }, OTHER_SNACK);
  const both = { width: 640, height: 600, pixels: Uint8Array.from([...upper.pixels, ...lower.pixels]) };
  const texts = (options) =>
    softFocusReader()
      .readPhoto(both, options)
      .symbols.map(({ text }) => text);
  expect(texts()).toEqual([nearer.code, (nearer === SNACK ? OTHER_SNACK : SNACK).code]);
  expect(texts({ limit: 1 })).toEqual([nearer.code]);
});

test.each([
  [['upc-a', 'ean-13'], [{ symbology: 'upc-a', text: '041196133066' }]],
  [['ean-13'], [{ symbology: 'ean-13', text: '0041196133066' }]],
  [['ean-8', 'upc-e'], []],
])('asked for %j, a UPC-A gives %j', async (formats, symbols) => {
  const photo = await picture({}, symbolArtwork('upca', '041196133066'));
  expect(softFocusReader().readPhoto(photo, { formats }).symbols).toMatchObject(symbols);
});

test('black bars on a transparent ground are read', async () => {
  const { width, height, pixels } = await picture({ defocus: 1 });
  const data = new Uint8ClampedArray(4 * pixels.length).map((_, at) => (at % 4 === 3 ? 255 - pixels[at >> 2] : 0));
  expect(firstCode(softFocusReader().readPhoto({ width, height, data }))).toBe(SNACK.code);
});

test.each(DECOY_KINDS)('%s gives no wrong code', async (kind) => {
  const artwork = randomArtwork(kind, new Random(1));
  expect([undefined, artwork.code]).toContain(firstCode(await readPhoto({ defocus: 1.2 }, artwork)));
});

test.each([
  [1, 1],
  [3000, 2],
  [300, 300],
])('a blank picture of %i × %i has nothing to read or to outline', (width, height) => {
  const blank = { width, height, pixels: new Uint8Array(width * height).fill(200) };
  expect(softFocusReader().readPhoto(blank)).toEqual({ symbols: [] });
});

test('a photo’s reading does not depend on what was read before', async () => {
  const photo = await picture({ defocus: 2, hasClutter: true });
  const used = softFocusReader();
  used.readFrame(await picture({ angle: 2, pixelsPerModule: 4 }, OTHER_SNACK));
  used.readPhoto(await picture({ width: 900, isInverted: true }, symbolArtwork('upce', '04252614')));
  expect(used.readPhoto(photo)).toEqual(softFocusReader().readPhoto(photo));
});

test.each([
  ['too-blurred', { defocus: 4.5 }],
  ['too-dark', { exposure: 0.005, noise: 3, defocus: 2.2 }],
  ['too-small', { pixelsPerModule: 0.6, softness: 0.8 }],
  ['glare', { exposure: 0.9, glare: 4, barHeight: 20 }],
  ['cut-off', { centreX: 0.92, pixelsPerModule: 4 }],
])('an unreadable barcode is reported as %s', async (trouble, changes) => {
  expect(await readPhoto(changes)).toMatchObject({ symbols: [], unread: { trouble } });
});

describe('on video', () => {
  const GRAINY = { width: 400, height: 200, pixelsPerModule: 2.2, barHeight: 30, defocus: 3, exposure: 0.6, noise: 13 };
  const frames = (artwork) => Promise.all(Array.from({ length: 16 }, (_, seed) => picture(GRAINY, artwork, seed)));

  test('frames that are too grainy to read one by one are read together', async () => {
    const video = await frames(SNACK);
    const reader = softFocusReader();
    const together = video.map((frame) => firstCode(reader.readFrame(frame))).filter(Boolean);
    const alone = video.map((frame) => firstCode(softFocusReader().readFrame(frame))).filter(Boolean);
    expect(new Set(together)).toEqual(new Set([SNACK.code]));
    expect(together.length).toBeGreaterThan(alone.length + 2);
  });

  test('a snack is never reported once it has left the view', async () => {
    const reader = softFocusReader();
    expect(firstCode(reader.readFrame(await picture({ ...GRAINY, defocus: 1, noise: 1 })))).toBe(SNACK.code);
    expect((await frames(OTHER_SNACK)).map((frame) => firstCode(reader.readFrame(frame)))).not.toContain(SNACK.code);
  });
});
