import type { ColourPicture } from '../../reader/picture';

/** Phones refuse a canvas the size of a large photo, so it is drawn a strip at a time. */
const STRIP_PIXELS = 1 << 22;
/** The reader looks for barcodes at no larger size, and more would take hundreds of megabytes. */
const MOST_PIXELS = 16e6;

/** Closes each bitmap. */
export function pixelTaker(): (bitmap: ImageBitmap) => ColourPicture {
  const canvas = new OffscreenCanvas(1, 1);
  const context = canvas.getContext('2d', { willReadFrequently: true })!;

  function draw(bitmap: ImageBitmap): ColourPicture {
    const scale = Math.min(1, Math.sqrt(MOST_PIXELS / (bitmap.width * bitmap.height)));
    const width = Math.max(1, Math.floor(bitmap.width * scale));
    const height = Math.max(1, Math.floor(bitmap.height * scale));
    const stripRows = Math.min(height, Math.ceil(STRIP_PIXELS / width));
    if (canvas.width !== width || canvas.height !== stripRows) Object.assign(canvas, { width, height: stripRows });
    const stripAt = (top: number): ImageData => {
      context.clearRect(0, 0, width, stripRows);
      context.drawImage(bitmap, 0, -top, width, height);
      return context.getImageData(0, 0, width, Math.min(stripRows, height - top));
    };
    if (stripRows === height) return stripAt(0);
    const data = new Uint8ClampedArray(4 * width * height);
    for (let top = 0; top < height; top += stripRows) data.set(stripAt(top).data, 4 * width * top);
    return { width, height, data };
  }

  return (bitmap: ImageBitmap): ColourPicture => {
    const picture = draw(bitmap);
    bitmap.close();
    return picture;
  };
}
