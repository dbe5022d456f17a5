import type { LabelReading } from '../domain/label/label-reading';
import type { Result } from '../domain/result';

export interface ReaderFiles {
  /** `partial` is what a broken download or an earlier version has left. */
  readonly state: 'absent' | 'partial' | 'ready';
  /** The size of the whole download. */
  readonly bytes: number;
}

export type DownloadProblem = 'cancelled' | 'broke-off' | 'disk-full' | 'no-storage';

export type LabelProblem =
  'cancelled' | 'not-downloaded' | 'not-a-picture' | 'too-many-bytes' | 'too-many-pixels' | 'broken';

/** A photo, or some frames from the camera, of which the sharpest is read. The reader closes the frames. */
export type LabelPicture = Blob | readonly ImageBitmap[];

export interface ReadLabel {
  /** Its outlines are fractions of `picture`. */
  readonly reading: LabelReading;
  /** The part that holds the label, upright. The caller closes it. */
  readonly picture: ImageBitmap;
}

/** From 0 to 1. */
export type OnProgress = (share: number) => void;

/** Reads nutrition labels on the device. No method rejects. */
export interface LabelReader {
  files(): Promise<Result<ReaderFiles, 'no-storage' | 'broke-off'>>;
  download(signal: AbortSignal, onProgress: OnProgress): Promise<Result<void, DownloadProblem>>;
  remove(): Promise<Result<void, 'no-storage' | 'broke-off'>>;
  /** Says that a picture may come until the signal aborts, so that a reader that is slow to start can start now. */
  keepWarm?(signal: AbortSignal): void;
  /** One at a time: a new call cancels the one before. A photo has the same limits as one of a barcode. */
  read(picture: LabelPicture, signal: AbortSignal, onProgress: OnProgress): Promise<Result<ReadLabel, LabelProblem>>;
}
