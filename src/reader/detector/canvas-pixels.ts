import type { ColourPicture, Size } from '../picture';

/** Phones refuse a larger canvas, and the reader looks for barcodes at no larger size. */
const MOST_PIXELS = 16e6;
const LONGEST_SIDE = 16_384;
/** A larger canvas is let go, since it held a photo and the next will differ. */
const MOST_PIXELS_KEPT = 4e6;

export type PixelTaker = (image: CanvasImageSource, size: Size) => ColourPicture;

/** Copies an image's pixels through a canvas, scaled down if they are very many. The image is left open. */
export function pixelTaker(): PixelTaker {
  let spare: OffscreenCanvasRenderingContext2D | undefined;

  return (image, size) => {
    const { width, height } = fitted(size);
    const context = spare?.canvas.width === width && spare.canvas.height === height ? spare : newContext(width, height);
    // A cross-origin image taints a canvas for good, so one is kept only once it has been read.
    spare = undefined;
    context.clearRect(0, 0, width, height);
    context.drawImage(image, 0, 0, width, height);
    const pixels = context.getImageData(0, 0, width, height);
    if (width * height <= MOST_PIXELS_KEPT) spare = context;
    return pixels;
  };
}

function fitted({ width, height }: Size): Size {
  const ratio = Math.min(1, Math.sqrt(MOST_PIXELS / (width * height)), LONGEST_SIDE / Math.max(width, height));
  return { width: Math.max(1, Math.floor(width * ratio)), height: Math.max(1, Math.floor(height * ratio)) };
}

function newContext(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context)
    throw new TypeError(`The browser gave no canvas of ${width} × ${height} pixels to read the picture on.`);
  return context;
}
