import type { Result } from '../../domain/result';
import type { GreyFrame } from '../../ports/camera';
import type { PictureProblem } from '../decode-photo';
import type { Reading } from './readers/picture-reader';

/** What a worker offers the page. */
export interface ReaderApi {
  /** Closes a bitmap, and changes grey pixels. `passedOver` is as in `PictureReader`. */
  readFrame(frame: ImageBitmap | GreyFrame, passedOver: number): Reading;
  readPhoto(file: Blob): Promise<Result<Reading, PictureProblem>>;
}
