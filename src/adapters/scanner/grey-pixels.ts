import type { GreyPicture } from '../../reader/picture';

/** Phones refuse a canvas the size of a large photo, so it is drawn a strip at a time. */
const STRIP_PIXELS = 1 << 22;

/** Closes each bitmap. The picture that it returns is overwritten by the next call. */
export function greyConverter(): (bitmap: ImageBitmap) => GreyPicture {
  const canvas = new OffscreenCanvas(1, 1);
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  let pixels = new Uint8Array(0);

  return (bitmap: ImageBitmap): GreyPicture => {
    const { width, height } = bitmap;
    const stripRows = Math.min(height, Math.ceil(STRIP_PIXELS / width));
    if (pixels.length !== width * height) pixels = new Uint8Array(width * height);
    if (canvas.width !== width || canvas.height !== stripRows) Object.assign(canvas, { width, height: stripRows });
    // A barcode saved with a transparent background is meant for white paper.
    context.fillStyle = '#fff';
    for (let top = 0; top < height; top += stripRows) {
      context.fillRect(0, 0, width, stripRows);
      context.drawImage(bitmap, 0, -top);
      const { data } = context.getImageData(0, 0, width, Math.min(stripRows, height - top));
      for (let from = 0, to = top * width; from < data.length; from += 4, to++) {
        pixels[to] = (77 * data[from]! + 150 * data[from + 1]! + 29 * data[from + 2]! + 128) >> 8;
      }
    }
    bitmap.close();
    return { width, height, pixels };
  };
}
