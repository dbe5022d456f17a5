import sharp from 'sharp';
import { expect, test } from 'vitest';
import { declaredSize } from './declared-size';

const SIZE = { width: 300, height: 258 };
const picture = (channels = 3) => sharp({ create: { ...SIZE, channels, background: '#8888' } });

test.each([
  ['PNG', picture().png()],
  ['JPEG', picture().withMetadata().jpeg()],
  ['progressive JPEG', picture().jpeg({ progressive: true })],
  ['GIF', picture().gif()],
  ['lossy WebP', picture().webp()],
  ['lossless WebP', picture().webp({ lossless: true })],
  ['WebP with transparency', picture(4).webp()],
])('a %s file tells its size', async (_, file) => {
  expect(await declaredSize(new Blob([await file.toBuffer()]))).toEqual(SIZE);
});

test('a BMP file tells its size, even when stored from the top down', async () => {
  const header = ['BM', new Int32Array([0, 0, 54, 40, SIZE.width, -SIZE.height])];
  expect(await declaredSize(new Blob(header))).toEqual(SIZE);
});

test.each(['', 'GIF8', 'BMX bikes are not pictures of any size at all'])('%j has no size', async (text) => {
  expect(await declaredSize(new Blob([text]))).toBeUndefined();
});
