import { imageMeta } from 'image-meta';
import { failure, type Result, success } from '../domain/result';
import { MAX_PHOTO_MEGAPIXELS } from '../ports/barcode-scanner';

export type PictureProblem = 'not-a-picture' | 'too-many-pixels';

function isTooLarge({ width = 0, height = 0 }: { width?: number; height?: number }): boolean {
  return width * height > MAX_PHOTO_MEGAPIXELS * 1e6;
}

/** A small file can unpack into gigabytes, so its header is asked first. */
async function declaresTooManyPixels(file: Blob): Promise<boolean> {
  try {
    return isTooLarge(imageMeta(new Uint8Array(await file.arrayBuffer())));
  } catch {
    return false;
  }
}

export async function decodePhoto(file: Blob): Promise<Result<ImageBitmap, PictureProblem>> {
  if (await declaresTooManyPixels(file)) return failure('too-many-pixels');
  // It is turned upright by default. Chrome 111 throws when that is asked for as `imageOrientation: 'from-image'`.
  const bitmap = await createImageBitmap(file).catch(() => undefined);
  if (!bitmap) return failure('not-a-picture');
  if (!isTooLarge(bitmap)) return success(bitmap);
  bitmap.close();
  return failure('too-many-pixels');
}
