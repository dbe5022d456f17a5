import type { Barcode } from '../domain/barcode';
import type { Unsubscribe } from '../domain/listeners';
import type { Outline, Trouble } from '../domain/picture';
import type { Result } from '../domain/result';

export const MAX_PHOTO_MEGABYTES = 40;
export const MAX_PHOTO_MEGAPIXELS = 100;

export type ScanEvent =
  /** Sent once for each showing of a code, when enough frames agree on it. */
  | { readonly kind: 'barcode'; readonly barcode: Barcode }
  /** Sent for each frame that was looked at, even if it was found unchanged. With no outline, no barcode was located. */
  | { readonly kind: 'view'; readonly outline?: Outline; readonly trouble?: Trouble | 'not-a-product' }
  /** The reader keeps failing. Subscribing again starts it afresh. */
  | { readonly kind: 'broken' };

export type PhotoProblem =
  'no-barcode' | Trouble | 'not-a-product' | 'not-a-picture' | 'too-many-bytes' | 'too-many-pixels' | 'broken';

export interface BarcodeScanner {
  subscribe(listener: (event: ScanEvent) => void): Unsubscribe;
  /** When the signal aborts, the work stops, and the answer is 'broken'. */
  readPhoto(file: Blob, signal?: AbortSignal): Promise<Result<Barcode, PhotoProblem>>;
}
