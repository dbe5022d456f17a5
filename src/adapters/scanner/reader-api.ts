import type { Result } from '../../domain/result';
import type { PictureProblem } from '../decode-photo';
import type { Reading } from './readers/picture-reader';

/** What a worker offers the page. */
export interface ReaderApi {
  /** Closes the bitmap. */
  readFrame(bitmap: ImageBitmap): Reading;
  readPhoto(file: Blob): Promise<Result<Reading, PictureProblem>>;
}
