import { expose } from 'comlink';
import { mapResult } from '../../domain/result';
import { decodePhoto } from './decode-photo';
import { greyConverter } from './grey-pixels';
import type { ReaderApi } from './reader-api';
import type { PictureReader } from './readers/picture-reader';

/** Runs in a worker, and answers the page with this reader. */
export function serveReader(reader: PictureReader): void {
  // zxing throws for every line that holds no barcode, and recording the stacks would take much of its time.
  Object.assign(Error, { stackTraceLimit: 0 });
  const toGrey = greyConverter();
  const api: ReaderApi = {
    readFrame: (bitmap: ImageBitmap) => reader.readFrame(toGrey(bitmap)),
    readPhoto: async (file: Blob) => mapResult(await decodePhoto(file), (bitmap) => reader.readPhoto(toGrey(bitmap))),
  };
  expose(api);
}
