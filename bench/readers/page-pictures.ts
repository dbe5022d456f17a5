import type { GreyPicture } from '../../src/reader/picture';

export async function decode(url: string): Promise<ImageData> {
  const bitmap = await createImageBitmap(await (await fetch(url)).blob());
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = '#fff';
  context.fillRect(0, 0, bitmap.width, bitmap.height);
  context.drawImage(bitmap, 0, 0);
  return context.getImageData(0, 0, bitmap.width, bitmap.height);
}

/** Each result is valid until the next. */
export function greyscaler(): (image: ImageData) => GreyPicture {
  let pixels = new Uint8Array(0);
  return ({ width, height, data }) => {
    if (pixels.length !== width * height) pixels = new Uint8Array(width * height);
    const grey = pixels;
    const colours = new Int32Array(data.buffer);
    for (let index = 0; index < grey.length; index++) {
      const colour = colours[index]!;
      grey[index] = (77 * (colour & 255) + 150 * ((colour >> 8) & 255) + 29 * ((colour >> 16) & 255) + 128) >> 8;
    }
    return { width, height, pixels };
  };
}
