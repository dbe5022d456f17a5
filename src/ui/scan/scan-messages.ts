import type { Trouble } from '../../domain/picture';
import { MAX_PHOTO_MEGABYTES, MAX_PHOTO_MEGAPIXELS, type PhotoProblem } from '../../ports/barcode-scanner';
import type { CameraFailure } from '../../ports/camera';

export const CAMERA_MESSAGES: Record<CameraFailure, readonly [what: string, next: string]> = {
  refused: ['Camera permission was refused', 'Allow the camera in this site’s settings, beside the address.'],
  busy: ['The camera is busy', 'Another app or tab is using it. Close that one first.'],
  absent: ['No camera was found', 'Plug one in, type the code or scan a photo.'],
  insecure: ['The camera needs HTTPS', 'Browsers offer it only on https:// pages and on localhost.'],
  'no-frames': ['The camera sends no picture', 'Check its cable, its privacy switch and other apps.'],
  unknown: ['The camera did not start', 'The browser gave no reason.'],
};

export const ADVICE: Record<Trouble | 'not-a-product', string> = {
  'too-blurred': 'Too blurred: move back a little and hold still',
  'too-small': 'Too small: come closer',
  'too-dark': 'Too dark: it needs more light',
  glare: 'Glare on the bars: tilt the pack',
  'cut-off': 'Cut off: show both ends of the bars',
  'not-a-product': 'That code holds no product number',
};

export function photoMessage(problem: PhotoProblem): string {
  switch (problem) {
    case 'no-barcode':
      return 'No barcode found in that photo. Try one that shows all the bars, or type the digits.';
    case 'not-a-product':
      return 'The code in that photo holds no product number. Look for the bars with digits under them.';
    case 'not-a-picture':
      return 'That file is not a picture that this browser can open. Use a JPEG, PNG or WebP.';
    case 'too-many-bytes':
      return `That file is too large: the limit is ${MAX_PHOTO_MEGABYTES} MB.`;
    case 'too-many-pixels':
      return `That picture is too large: the limit is ${MAX_PHOTO_MEGAPIXELS} megapixels.`;
    case 'broken':
      return 'The reader stopped before it had finished. Try the photo again, or type the digits.';
    default:
      return `No barcode found that can be read. ${ADVICE[problem]}.`;
  }
}
