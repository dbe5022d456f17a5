import { GreyView, RED_LIGHT } from '../colour/grey';
import { hasHiddenPrint } from '../colour/hidden-print';
import type { Picture } from '../picture';
import type { ReadOptions } from '../reading';
import { BANDS } from '../sample/bands';
import { MOST_SEARCHED_PIXELS, type PictureSearch, type Plan, type Search } from './picture-search';

const PHOTO: Plan = { effort: 2400, finestPixels: MOST_SEARCHED_PIXELS, isThorough: true, bands: BANDS };

/** Tries everything, and does not depend on earlier searches. */
export function searchPhoto(searcher: PictureSearch, picture: Picture, options: ReadOptions): Search {
  const inGrey = searcher.search(new GreyView(picture), PHOTO, options);
  if (inGrey.finds.all.length > 0 || !hasHiddenPrint(picture)) return inGrey;
  const inRed = searcher.search(new GreyView(picture, RED_LIGHT), PHOTO, options);
  return inRed.finds.all.length > 0 ? inRed : inGrey;
}
