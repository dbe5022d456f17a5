import type { Trouble } from '../../../domain/picture';
import { MAX_PHOTO_MEGABYTES, MAX_PHOTO_MEGAPIXELS, type PhotoProblem } from '../../../ports/barcode-scanner';
import type { CameraFailure, FailedCamera, LiveCamera } from '../../../ports/camera';

export type Explanation = readonly [what: string, next: string];

const CAMERA_MESSAGES: Record<CameraFailure, Explanation> = {
  refused: ['Camera permission was refused', 'Allow the camera in this site’s settings, beside the address.'],
  busy: ['The camera is busy', 'Another app or tab is using it. Close that one first.'],
  // Firefox on a Mac finds no camera when the system withholds it.
  absent: ['No camera was found', 'Plug one in, check this device’s privacy settings, type the code or scan a photo.'],
  insecure: ['The camera needs HTTPS', 'Browsers offer it only on https:// pages and on localhost.'],
  'no-frames': ['The camera sends no picture', 'Check its cable, its privacy switch and other apps.'],
  unknown: ['The camera did not start', 'The browser gave no reason.'],
};

export function cameraMessage({ reason, bySystem }: FailedCamera): Explanation {
  return bySystem
    ? [
        'The system blocks the camera',
        'Allow this browser to use it in the system’s settings, under Privacy, then Camera.',
      ]
    : CAMERA_MESSAGES[reason];
}

const ADVICE: Record<Trouble | 'not-a-product', string> = {
  'too-blurred': 'Too blurred: move back a little and hold still',
  'too-small': 'Too small: come closer',
  'too-dark': 'Too dark: it needs more light',
  glare: 'Glare on the bars: tilt the pack',
  'cut-off': 'Cut off: show both ends of the bars',
  'not-a-product': 'That code holds no product number',
};

/** Many phones' main lenses cannot focus close up. Zoom makes up for the distance, and another lens may not need it. */
export function liveAdvice(trouble: keyof typeof ADVICE, { zoom, devices }: LiveCamera): string {
  if (trouble !== 'too-blurred' && trouble !== 'too-small') return ADVICE[trouble];
  const canZoomIn = zoom && zoom.value < zoom.max;
  const withZoom =
    trouble === 'too-blurred' ? 'Too blurred: move back and zoom in' : 'Too small: come closer or zoom in';
  const offersOther = trouble === 'too-blurred' && devices.length > 1;
  return (canZoomIn ? withZoom : ADVICE[trouble]) + (offersOther ? ', or try another camera' : '');
}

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
