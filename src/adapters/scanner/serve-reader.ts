import { expose } from 'comlink';
import { mapResult } from '../../domain/result';
import type { GreyFrame } from '../../ports/camera';
import type { GreyPicture } from '../../reader/picture';
import { decodePhoto } from '../decode-photo';
import { pixelTaker } from './bitmap-pixels';
import type { ReaderApi } from './reader-api';
import type { PictureReader } from './readers/picture-reader';

/** The reader's advice on darkness and glare takes black for 0 and white for 255. */
function inFullRange({ width, height, pixels, range: [black, white] }: GreyFrame): GreyPicture {
  if (white - black < 255) {
    const levels = new Uint8ClampedArray(256).map((_, level) => ((level - black) * 255) / (white - black));
    for (let at = 0; at < pixels.length; at++) pixels[at] = levels[pixels[at]!]!;
  }
  return { width, height, pixels };
}

/** Runs in a worker, and answers the page with this reader. */
export function serveReader(reader: PictureReader): void {
  // zxing throws for every line that holds no barcode, and recording the stacks would take much of its time.
  Object.assign(Error, { stackTraceLimit: 0 });
  const pixelsOf = pixelTaker();
  const api: ReaderApi = {
    readFrame: (frame: ImageBitmap | GreyFrame, passedOver: number) =>
      reader.readFrame('pixels' in frame ? inFullRange(frame) : pixelsOf(frame), passedOver),
    readPhoto: async (file: Blob) => mapResult(await decodePhoto(file), (bitmap) => reader.readPhoto(pixelsOf(bitmap))),
  };
  expose(api);
}
