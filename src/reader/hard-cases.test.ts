import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { atArmsLength, generateCloseUp } from '../../testing/pictures/arms-length';
import { randomArtwork, symbolArtwork } from '../../testing/pictures/artwork';
import { cornerClip, tremblingClip } from '../../testing/pictures/clips';
import { hardConditions, plainConditions } from '../../testing/pictures/conditions';
import { firstCode } from '../../testing/pictures/first-code';
import { drawPicture } from '../../testing/pictures/generate';
import { Random } from '../../testing/pictures/random';
import { softFocusReader } from './soft-focus-reader';

const SNACK = symbolArtwork('ean13', '3017624010701');
const reader = softFocusReader();
const picture = (changes, artwork = SNACK) =>
  drawPicture(artwork, plainConditions({ width: 400, height: 240, pixelsPerModule: 2.5, ...changes }));
const codeIn = (photo) => firstCode(reader.readPhoto(photo, { limit: 1 }));

function codesIn(clip) {
  const video = softFocusReader();
  return clip.map((frame) => firstCode(video.readFrame(frame, { limit: 1 }))).filter(Boolean);
}

test.each([
  ['dim and grainy', { exposure: 0.012, noise: 9, softness: 0.5, angle: 0.2, hasClutter: true, jpegQuality: 80 }],
  ['with short bars', { barHeight: 6, softness: 0.6, angle: 0.15, centreY: 0.4, hasClutter: true }],
  ['cropped into its guard bars', { width: 236, height: 80, softness: 0.6 }],
  [
    'with little more than a module of quiet zone',
    { quietZone: 1.3, hasClutter: true, angle: 0.5, pixelsPerModule: 3, width: 480, height: 360 },
  ],
])('a barcode is read %s', async (_, changes) => {
  expect(codeIn(await picture(changes))).toBe(SNACK.code);
});

test('a barcode is read though wear has speckled its bars', async () => {
  const label = await picture({ width: 640, pixelsPerModule: 6, barHeight: 36, exposure: 0.8 });
  const random = new Random(1);
  const isWorn = Array.from({ length: label.pixels.length }, () => random.chance(0.5));
  const speckAt = (at) => ((at / label.width) >> 2) * label.width + ((at % label.width) >> 2);
  const pixels = label.pixels.map((grey, at) => (isWorn[speckAt(at)] ? 230 : grey));
  expect(codeIn({ ...label, pixels })).toBe(SNACK.code);
});

async function changed(label, change) {
  const { width, height, pixels } = label;
  const edited = change(sharp(pixels, { raw: { width, height, channels: 1 } }));
  const { data, info } = await edited.toColourspace('b-w').raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, pixels: new Uint8Array(data) };
}

test.each([0.8, 0.7])('a barcode is read in a photo that was shrunk to %f pixels a module', async (pixelsPerModule) => {
  const label = await picture({ angle: 0.2, hasClutter: true });
  expect(codeIn(await changed(label, (image) => image.resize(160 * pixelsPerModule)))).toBe(SNACK.code);
});

test('a barcode is read though sharpening has ringed its edges, and its bars fade as bare metal does', async () => {
  const label = await picture({ width: 800, height: 400, pixelsPerModule: 6, softness: 0.05, exposure: 0.5 });
  const fadeAt = (at) => Math.min(1, Math.max(0.12, (620 - (at % 800)) / 150));
  const paper = label.pixels[800 * 200 + 90];
  const faded = { ...label, pixels: label.pixels.map((grey, at) => paper + 0.5 * (grey - paper) * fadeAt(at)) };
  expect(codeIn(await changed(faded, (image) => image.sharpen({ sigma: 1, m1: 2, m2: 2, y2: 30, y3: 30 })))).toBe(
    SNACK.code,
  );
});

test('a barcode is read though a pen has crossed it out', async () => {
  const label = await picture({ width: 640, height: 400, pixelsPerModule: 5, barHeight: 44 });
  const isInked = (at) => {
    const [x, y] = [at % 640, Math.floor(at / 640) - 200];
    return x > 130 && x < 510 && Math.abs(y - 105 * Math.sin(x / 45)) < 25;
  };
  expect(codeIn({ ...label, pixels: label.pixels.map((grey, at) => (isInked(at) ? 30 : grey)) })).toBe(SNACK.code);
});

test('a small barcode is read though blinds run on from both its ends', async () => {
  const frame = await picture({
    width: 640,
    height: 360,
    pixelsPerModule: 1.2,
    barHeight: 50,
    softness: 0.6,
    noise: 2,
  });
  const pixels = frame.pixels.map((grey, at) => {
    const [x, y] = [Math.abs((at % 640) - 320), Math.abs(Math.floor(at / 640) - 180)];
    return x > 62 && x < 230 && y < 30 ? 130 + 80 * Math.sin((2 * Math.PI * x) / 5) : grey;
  });
  expect(codeIn({ ...frame, pixels })).toBe(SNACK.code);
});

test('a small label from a printer of coarse dots is read on a webcam', async () => {
  // Each edge falls on the nearest dot, which is a flaw that every band repeats.
  const DOT = 0.53;
  const edges = [0];
  for (const run of SNACK.runs) edges.push(edges.at(-1) + run);
  const runs = SNACK.runs.map((_, run) => DOT * (Math.round(edges[run + 1] / DOT) - Math.round(edges[run] / DOT)));
  const webcam = { pixelsPerModule: 1.5, inkSpread: 0.3, softness: 0.8, angle: 0.13, noise: 3, jpegQuality: 80 };
  const frame = await picture({ ...webcam, hasClutter: true }, { ...SNACK, runs });
  expect(codeIn(frame)).toBe(SNACK.code);
  expect(new Set(codesIn(Array(8).fill(frame)))).toEqual(new Set([SNACK.code]));
});

test.each([
  [1, 0.5],
  [1.3, 0.8],
])('at arm’s length, %f pixels a module are read under a blur of %f', async (pixelsPerModule, blur) => {
  const closeUp = await generateCloseUp(1);
  expect(codeIn(await atArmsLength(closeUp, { pixelsPerModule, blur }, 1))).toBe(closeUp.code);
});

test.each([0, 0.45])('the EAN-8 in the middle of a UPC-A is not reported, at %f rad', async (angle) => {
  const artwork = symbolArtwork('upca', '508709914067');
  expect([undefined, artwork.code]).toContain(codeIn(await picture({ angle, barHeight: 32 }, artwork)));
  const withoutEnds = { runs: artwork.runs.slice(4, -4) };
  expect([undefined, artwork.code]).toContain(codeIn(await picture({ angle }, withoutEnds)));
});

test('the left half of a blurred EAN-13 is not reported as the UPC-E that it also is', async () => {
  const random = new Random(600_195);
  const artwork = randomArtwork(random.pick(['ean13', 'ean13', 'upca']), random);
  expect([undefined, artwork.code]).toContain(codeIn(await drawPicture(artwork, hardConditions(random), 600_195)));
});

test.each([
  ['sharp', {}],
  ['blurred', { defocus: 1.8 }],
])('the outline of a %s barcode covers the bars’ whole height, clockwise', async (_, changes) => {
  const [{ outline }] = reader.readPhoto(await picture({ angle: 0.2, barHeight: 44, ...changes })).symbols;
  const errors = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([across, along], corner) => {
    const [u, v] = [across * 47.5 * 2.5, along * 22 * 2.5];
    const [x, y] = [200 + u * Math.cos(0.2) - v * Math.sin(0.2), 120 + u * Math.sin(0.2) + v * Math.cos(0.2)];
    return Math.hypot(400 * outline[corner].x - x, 240 * outline[corner].y - y);
  });
  expect(Math.max(...errors)).toBeLessThan(9);
});

describe.each([
  ['green', [0, 130, 0]],
  ['blue', [0, 80, 255]],
])('%s bars on a red that is as bright', (_, ink) => {
  async function inColour() {
    const { width, height, pixels } = await picture({ pixelsPerModule: 3, exposure: 1, inkShade: 0, angle: 0.1 });
    const mix = (_, at) => ink[at % 3] + (pixels[(at / 3) | 0] / 255) * ([255, 0, 0][at % 3] - ink[at % 3]);
    const raw = { width, height, channels: 3 };
    const jpeg = await sharp(new Uint8Array(3 * pixels.length).map(mix), { raw })
      .jpeg({ quality: 80 })
      .toBuffer();
    return { width, height, data: await sharp(jpeg).ensureAlpha().raw().toBuffer() };
  }

  test('are read in a JPEG and on video', async () => {
    const photo = await inColour();
    expect(codeIn(photo)).toBe(SNACK.code);
    expect(codesIn(Array(6).fill(photo)).slice(0, 3)).toEqual(Array(3).fill(SNACK.code));
  });
});

test('a blurred barcode that passes through a corner of a cluttered frame is read', async () => {
  const codes = codesIn(await cornerClip(SNACK, { pixelsPerModule: 2, defocus: 2, noise: 3 }, 5, 1));
  expect(codes.slice(0, 2)).toEqual([SNACK.code, SNACK.code]);
});

describe('bars finer than the pixels', () => {
  const DISTANT = { pixelsPerModule: 0.75, tremor: 0.6, frames: 30 };

  const SHORT = symbolArtwork('ean8', '96385074');

  test('are read from a second of trembling video, where a short code gives no single frame away', async () => {
    const clip = await tremblingClip(SHORT, DISTANT, 1);
    expect(clip.map(codeIn).filter(Boolean)).toEqual([]);
    const codes = codesIn([
      ...clip,
      ...(await tremblingClip(symbolArtwork('ean8', '40170725'), { ...DISTANT, frames: 3 }, 1)),
    ]);
    expect(new Set(codes)).toEqual(new Set([SHORT.code]));
    expect(codes.length).toBeGreaterThan(2);
    expect(codes).toEqual(codesIn(clip));
  });

  test('are not guessed at while the hand is still', async () => {
    expect(codesIn(await tremblingClip(SHORT, { ...DISTANT, tremor: 0, frames: 12 }, 1))).toEqual([]);
  });
});
