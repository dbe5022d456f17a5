import { afterEach, expect, test, vi } from 'vitest';
import { symbolArtwork } from '../../../testing/pictures/artwork';
import { plainConditions } from '../../../testing/pictures/conditions';
import { firstCode } from '../../../testing/pictures/first-code';
import { drawPicture } from '../../../testing/pictures/generate';
import { softFocusReader } from '../soft-focus-reader';
import { plainWorkspace, simdWorkspace } from './workspace';

const CODE = '3017624010701';
const blurred = (changes) =>
  drawPicture(symbolArtwork('ean13', CODE), plainConditions({ width: 400, height: 240, defocus: 1.6, ...changes }));

afterEach(() => vi.unstubAllGlobals());

test.each([{}, { angle: 0.3, hasClutter: true, noise: 5 }, { defocus: 0.8, crumple: 1 }])(
  'the plain kernels read the same code in the same place as the SIMD ones, in %j',
  async (changes) => {
    const photo = await blurred(changes);
    const [plain, simd] = [plainWorkspace, simdWorkspace].map((one) => softFocusReader(one).readPhoto(photo).symbols);
    const outline = simd[0].outline.map(({ x, y }) => ({ x: expect.closeTo(x, 2), y: expect.closeTo(y, 2) }));
    expect(plain).toMatchObject([{ text: CODE, outline }]);
    expect(simd).toMatchObject([{ text: CODE }]);
  },
);

test('the reader works where there is no WebAssembly', async () => {
  const photo = await blurred();
  vi.stubGlobal('WebAssembly', undefined);
  expect(firstCode(softFocusReader().readPhoto(photo))).toBe(CODE);
});

test.each([
  [4096, 4096],
  [4097, 4099],
  [70_001, 240],
])('there is room for a picture of %i × %i, and for a small one after it', async (width, height) => {
  const small = await blurred();
  const pixels = new Uint8Array(width * height).fill(small.pixels[0]);
  for (let y = 0; y < small.height; y++) {
    pixels.set(small.pixels.subarray(y * small.width, (y + 1) * small.width), y * width + (width >> 1));
  }
  const reader = softFocusReader();
  expect(firstCode(reader.readPhoto({ width, height, pixels }))).toBe(CODE);
  expect(firstCode(reader.readPhoto(small))).toBe(CODE);
});
