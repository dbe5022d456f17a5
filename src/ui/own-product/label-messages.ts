import type { LabelReading, LabelTrouble } from '../../domain/label/label-reading';
import { MAX_PHOTO_MEGABYTES, MAX_PHOTO_MEGAPIXELS } from '../../ports/barcode-scanner';
import type { LabelProblem } from '../../ports/label-reader';
import type { Translator } from '../common/language/translator';

export function troubleMessage(t: Translator, { trouble, isContradicted }: LabelReading): string | undefined {
  if (isContradicted) {
    return t(
      'The figures that were read contradict each other, so none was filled in. Try again closer, flatter or in more light, or tap the numbers in the picture.',
    );
  }
  const messages: Record<LabelTrouble, string> = {
    'no-label': t(
      'No nutrition label was found in that picture. Try again closer, with the label flat and in more light.',
    ),
    'no-energy': t(
      'The energy could not be found on that label. Try again closer, flatter or in more light, or tap the number in the picture.',
    ),
    unconfirmed: t(
      'The figures could not be checked against each other, so none was filled in. Try again closer, flatter or in more light, or tap the numbers in the picture.',
    ),
    'unclear-basis': t(
      'It is not clear what amount the figures are for, so none was filled in. Try again closer and flatter, with the headings in view, or tap the numbers in the picture.',
    ),
  };
  return trouble && messages[trouble];
}

export function problemMessage(t: Translator, problem: Exclude<LabelProblem, 'cancelled'>): string {
  const messages: Record<typeof problem, string> = {
    'not-downloaded': t('Download the label reader, and this picture will be read.'),
    'not-a-picture': t('That file is not a picture that this browser can open. Use a JPEG, PNG or WebP.'),
    'too-many-bytes': t('That file is too large: the limit is {limit} MB.', { limit: MAX_PHOTO_MEGABYTES }),
    'too-many-pixels': t('That picture is too large: the limit is {limit} megapixels.', {
      limit: MAX_PHOTO_MEGAPIXELS,
    }),
    broken: t('The label reader stopped working, perhaps for lack of memory. Try again, or type the figures.'),
  };
  return messages[problem];
}
