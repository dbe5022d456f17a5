import type { LabelTrouble } from '../../domain/label/label-reading';
import { MAX_PHOTO_MEGABYTES, MAX_PHOTO_MEGAPIXELS } from '../../ports/barcode-scanner';
import type { LabelProblem } from '../../ports/label-reader';

export const TROUBLE_MESSAGES: Record<LabelTrouble, string> = {
  'no-label': 'No nutrition label was found in that picture. Try again closer, with the label flat and in more light.',
  'no-energy':
    'The energy could not be found on that label. Try again closer, flatter or in more light, or tap the number in the picture.',
  unconfirmed:
    'The figures could not be checked against each other, so none was filled in. Try again closer, flatter or in more light, or tap the numbers in the picture.',
  'unclear-basis':
    'It is not clear what amount the figures are for, so none was filled in. Try again closer and flatter, with the headings in view, or tap the numbers in the picture.',
};

export const PROBLEM_MESSAGES: Record<Exclude<LabelProblem, 'cancelled'>, string> = {
  'not-downloaded': 'Download the label reader, and this picture will be read.',
  'not-a-picture': 'That file is not a picture that this browser can open. Try a JPEG or a PNG.',
  'too-many-bytes': `That file is too large: the limit is ${MAX_PHOTO_MEGABYTES} MB.`,
  'too-many-pixels': `That picture is too large: the limit is ${MAX_PHOTO_MEGAPIXELS} megapixels.`,
  broken: 'The label reader stopped working, perhaps for lack of memory. Try again, or type the figures.',
};
