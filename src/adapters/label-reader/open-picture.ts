import { failure, mapResult, type Result, success } from '../../domain/result';
import type { LabelPicture, LabelProblem } from '../../ports/label-reader';
import { decodePhoto } from '../decode-photo';

/** Print that needs more than this is too small to be found in the first place. */
const MOST_PIXELS = 5e6;

/** Closes the bitmap. */
function toCanvas(bitmap: ImageBitmap): OffscreenCanvas {
  const scale = Math.min(1, Math.sqrt(MOST_PIXELS / (bitmap.width * bitmap.height)));
  const canvas = new OffscreenCanvas(Math.max(2, bitmap.width * scale), Math.max(2, bitmap.height * scale));
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  // Black print on a clear ground would be black on black.
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = 'medium';
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  // A canvas may put off drawing, and hold the whole photo until then.
  context.getImageData(0, 0, 1, 1);
  bitmap.close();
  return canvas;
}

/** The sum of squared steps between neighbours, in green. A blur spreads each step out, which lowers it. */
function sharpnessOf(canvas: OffscreenCanvas): number {
  const { data, width } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
  let sum = 0;
  for (let at = 4 * width + 5; at < data.length; at += 4) {
    sum += (data[at]! - data[at - 4]!) ** 2 + (data[at]! - data[at - 4 * width]!) ** 2;
  }
  return sum;
}

export async function openPicture(picture: LabelPicture): Promise<Result<OffscreenCanvas, LabelProblem>> {
  if (picture instanceof Blob) return mapResult(await decodePhoto(picture), toCanvas);
  let best: { canvas: OffscreenCanvas; sharpness: number } | undefined;
  for (const frame of picture) {
    const canvas = toCanvas(frame);
    const sharpness = sharpnessOf(canvas);
    if (!best || sharpness > best.sharpness) best = { canvas, sharpness };
  }
  return best ? success(best.canvas) : failure('not-a-picture');
}
