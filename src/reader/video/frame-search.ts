import { GreyView, RED_LIGHT } from '../colour/grey';
import { hasHiddenPrint } from '../colour/hidden-print';
import { contains, type Region } from '../locate/region';
import type { Picture } from '../picture';
import type { ReadOptions } from '../reading';
import { BANDS, bandsInTurn } from '../sample/bands';
import { MOST_SEARCHED_PIXELS, type PictureSearch, type Plan, type Search } from '../search/picture-search';
import type { FrameEvidence } from './frame-evidence';
import type { SmallSymbolWatch } from './small-symbol-watch';

const FINE = { finestPixels: MOST_SEARCHED_PIXELS, isThorough: false } as const;
const COARSE = { ...FINE, finestPixels: 350_000 } as const;
const DEEP = { ...FINE, isThorough: true } as const;
const FOLLOWING = { ...DEEP, effort: 200 } as const;
/** While no barcode is being followed, frames take these turns. Most get only a glance, which keeps the frame rate up. */
const TURNS = [
  { ...DEEP, effort: 115 },
  { ...COARSE, effort: 45 },
  { ...FINE, effort: 50 },
  { ...COARSE, effort: 45 },
] as const;
/** One frame in so many is seen by red light, if it is in colour and its colours call for that. */
const RED_EVERY = 4;

export interface FrameSearch extends Search {
  readonly needsColour: boolean;
}

/** For consecutive frames of one video: it spends less on each than on a photo, and builds on the frames just before. */
export function frameSearch(
  searcher: PictureSearch,
  evidence: FrameEvidence,
  smallSymbols: SmallSymbolWatch,
): (picture: Picture, options: ReadOptions) => FrameSearch {
  let turn = 0;
  let nextRedTurn = RED_EVERY / 2;
  let followsInRed = false;

  return (picture, options) => {
    const { last } = evidence;
    const isRedTurn = !last && turn >= nextRedTurn && 'data' in picture;
    if (isRedTurn) nextRedTurn = turn + RED_EVERY;
    const isRed = last ? followsInRed : isRedTurn && hasHiddenPrint(picture);
    const spending = last || isRed ? FOLLOWING : TURNS[turn % TURNS.length]!;
    const bands = bandsInTurn(last?.band ?? BANDS[0]!, turn++);
    const plan = { ...spending, bands, choose: last && startingFrom(last.place) };
    const search = searcher.search(new GreyView(picture, isRed ? RED_LIGHT : undefined), plan, options);
    evidence.weigh(search);
    smallSymbols.watch(search);
    followsInRed = isRed;
    return { ...search, needsColour: isRed && evidence.last !== undefined };
  };
}

/** Regions at the last place come first. That place is tried as it was too, since grain can hide it from the finder. */
function startingFrom(place: Region): Plan['choose'] {
  return (regions, round) => {
    const there = regions.filter((region) => contains(region, place));
    return [...there, ...(round === 0 ? [place] : []), ...regions.filter((region) => !there.includes(region))];
  };
}
