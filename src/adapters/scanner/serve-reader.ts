import { expose } from 'comlink';
import { mapResult } from '../../domain/result';
import { decodePhoto } from '../decode-photo';
import { pixelTaker } from './bitmap-pixels';
import type { ReaderApi } from './reader-api';
import type { PictureReader } from './readers/picture-reader';

/** Runs in a worker, and answers the page with this reader. */
export function serveReader(reader: PictureReader): void {
  // zxing throws for every line that holds no barcode, and recording the stacks would take much of its time.
  Object.assign(Error, { stackTraceLimit: 0 });
  const pixelsOf = pixelTaker();
  const api: ReaderApi = {
    readFrame: (bitmap: ImageBitmap) => reader.readFrame(pixelsOf(bitmap)),
    readPhoto: async (file: Blob) => mapResult(await decodePhoto(file), (bitmap) => reader.readPhoto(pixelsOf(bitmap))),
  };
  expose(api);
}
