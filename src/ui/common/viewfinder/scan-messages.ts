import type { Trouble } from '../../../domain/picture';
import { MAX_PHOTO_MEGABYTES, MAX_PHOTO_MEGAPIXELS, type PhotoProblem } from '../../../ports/barcode-scanner';
import type { CameraFailure, FailedCamera, LiveCamera } from '../../../ports/camera';
import type { Translator } from '../language/translator';

export type Explanation = readonly [what: string, next: string];

export function cameraMessage(t: Translator, { reason, bySystem }: FailedCamera): Explanation {
  if (bySystem)
    return [
      t('The system blocks the camera'),
      t('Allow this browser to use it in the system’s settings, under Privacy, then Camera.'),
    ];
  const messages: Record<CameraFailure, Explanation> = {
    refused: [t('Camera permission was refused'), t('Allow the camera in this site’s settings, beside the address.')],
    busy: [t('The camera is busy'), t('Another app or tab is using it. Close that one first.')],
    // Firefox on a Mac finds no camera when the system withholds it.
    absent: [
      t('No camera was found'),
      t('Plug one in, check this device’s privacy settings, type the code or scan a photo.'),
    ],
    insecure: [t('The camera needs HTTPS'), t('Browsers offer it only on https:// pages and on localhost.')],
    'no-frames': [t('The camera sends no picture'), t('Check its cable, its privacy switch and other apps.')],
    unknown: [t('The camera did not start'), t('The browser gave no reason.')],
  };
  return messages[reason];
}

type Advisable = Trouble | 'not-a-product';

function advice(t: Translator, trouble: Advisable): string {
  const messages: Record<Advisable, string> = {
    'too-blurred': t('Too blurred: move back a little and hold still.'),
    'too-small': t('Too small: come closer.'),
    'too-dark': t('Too dark: it needs more light.'),
    glare: t('Glare on the bars: tilt the pack.'),
    'cut-off': t('Cut off: show both ends of the bars.'),
    'not-a-product': t('That code holds no product number.'),
  };
  return messages[trouble];
}

/** Many phones' main lenses cannot focus close up. Zoom makes up for the distance, and another lens may not need it. */
export function liveAdvice(t: Translator, trouble: Advisable, { zoom, devices }: LiveCamera): string {
  const canZoomIn = zoom && zoom.value < zoom.max;
  if (trouble === 'too-small' && canZoomIn) return t('Too small: come closer or zoom in.');
  if (trouble !== 'too-blurred') return advice(t, trouble);
  const first = canZoomIn ? t('Too blurred: move back and zoom in.') : advice(t, trouble);
  return devices.length > 1 ? `${first} ${t('Or try another camera.')}` : first;
}

export function photoMessage(t: Translator, problem: PhotoProblem): string {
  switch (problem) {
    case 'no-barcode':
      return t('No barcode found in that photo. Try one that shows all the bars, or type the digits.');
    case 'not-a-product':
      return t('The code in that photo holds no product number. Look for the bars with digits under them.');
    case 'not-a-picture':
      return t('That file is not a picture that this browser can open. Use a JPEG, PNG or WebP.');
    case 'too-many-bytes':
      return t('That file is too large: the limit is {limit} MB.', { limit: MAX_PHOTO_MEGABYTES });
    case 'too-many-pixels':
      return t('That picture is too large: the limit is {limit} megapixels.', { limit: MAX_PHOTO_MEGAPIXELS });
    case 'broken':
      return t('The reader stopped before it had finished. Try the photo again, or type the digits.');
    default:
      return `${t('No barcode found that can be read.')} ${advice(t, problem)}`;
  }
}
