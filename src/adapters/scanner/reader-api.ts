import type { Result } from '../../domain/result';
import type { Reading } from './readers/picture-reader';

export type PictureProblem = 'not-a-picture' | 'too-many-pixels';

/** What a worker offers the page. */
export interface ReaderApi {
  /** Closes the bitmap. */
  readFrame(bitmap: ImageBitmap): Reading;
  readPhoto(file: Blob): Promise<Result<Reading, PictureProblem>>;
}
