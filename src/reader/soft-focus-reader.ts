import { GreyView, RED_LIGHT } from './colour/grey';
import { hasHiddenPrint } from './colour/hidden-print';
import { retailLayouts } from './decode/layouts';
import { troubleWith } from './judge/advice';
import { outlineOf } from './locate/region';
import type { Picture, Size } from './picture';
import type { Reading, ReadOptions } from './reading';
import { BANDS, bandsInTurn } from './sample/bands';
import { PictureSearch, type Search } from './search/picture-search';
import { RegionReader } from './search/region-reader';
import { SharpSearch } from './search/sharp-search';
import { SpanReader } from './search/span-reader';
import { FrameEvidence } from './video/frame-evidence';
import { SmallSymbolWatch } from './video/small-symbol-watch';

/** In the units of `Effort`. */
const PHOTO = { effort: 1500, depth: 'all' } as const;
const FOLLOWING = { effort: 200, depth: 'all' } as const;
/** While no barcode is being followed, frames take these turns. Most get only a glance, which keeps the frame rate up. */
const TURNS = [
  { effort: 115, depth: 'all' },
  { effort: 45, depth: 'coarse' },
  { effort: 50, depth: 'fine' },
  { effort: 45, depth: 'coarse' },
] as const;
/** Which frame of those four is seen by red light, if its colours call for that. */
const RED_TURN = 2;

/** A reader keeps no reference to the pixels and never changes them. */
export interface SoftFocusReader {
  /** Tries everything, and does not depend on earlier calls. */
  readPhoto(picture: Picture, options?: ReadOptions): Reading;
  /** For consecutive frames of one video: it spends less on each, and builds on the frames just before. */
  readFrame(picture: Picture, options?: ReadOptions): Reading;
}

function needsRedLight(picture: Picture): boolean {
  return !('pixels' in picture) && hasHiddenPrint(picture);
}

function toReading({ finds, failures: [failure], isDark }: Search, picture: Size): Reading {
  if (finds.all.length > 0) return { symbols: finds.symbols() };
  if (!failure) return isDark ? { symbols: [], unread: { trouble: 'too-dark' } } : { symbols: [] };
  const unread = { outline: outlineOf(failure.region, picture), trouble: troubleWith(failure.look, failure.fit) };
  return { symbols: [], unread };
}

/**
 * The reader's one entry point. It reads EAN-13, UPC-A, EAN-8 and UPC-E by fitting a blurred model of the symbol.
 *
 *     const reader = softFocusReader(); // Make one and keep it: it owns the buffers.
 *     const { symbols } = reader.readPhoto(imageData, { formats: ['ean-13'], limit: 1 });
 *
 * A picture is RGBA as `{ width, height, data }` or grey as `{ width, height, pixels }`; the caller sees to it that the
 * length matches the size. Each symbol has its `symbology`, its `text` as printed, and an `outline`: four corners round
 * the bars' whole height, clockwise, as fractions of the picture's width and height.
 */
export function softFocusReader(): SoftFocusReader {
  const layouts = retailLayouts();
  const spanReader = new SpanReader(layouts[0]!);
  const regionReader = new RegionReader(layouts, spanReader);
  const searcher = new PictureSearch(new SharpSearch(layouts, spanReader), regionReader);
  const evidence = new FrameEvidence(spanReader);
  const smallSymbols = new SmallSymbolWatch(regionReader);
  let turn = 0;
  let followsInRed = false;

  return {
    readPhoto(picture: Picture, options: ReadOptions = {}): Reading {
      const plan = { ...PHOTO, bands: BANDS };
      const inGrey = searcher.search(new GreyView(picture), plan, options);
      if (inGrey.finds.all.length > 0 || !needsRedLight(picture)) return toReading(inGrey, picture);
      const inRed = searcher.search(new GreyView(picture, RED_LIGHT), plan, options);
      return toReading(inRed.finds.all.length > 0 ? inRed : inGrey, picture);
    },

    readFrame(picture: Picture, options: ReadOptions = {}): Reading {
      const { last } = evidence;
      const isRed = last ? followsInRed : turn % TURNS.length === RED_TURN && needsRedLight(picture);
      const spending = last || isRed ? FOLLOWING : TURNS[turn % TURNS.length]!;
      const plan = { ...spending, place: last?.place, bands: bandsInTurn(last?.band ?? BANDS[0]!, turn++) };
      const search = searcher.search(new GreyView(picture, isRed ? RED_LIGHT : undefined), plan, options);
      evidence.weigh(search);
      smallSymbols.watch(search);
      followsInRed = isRed;
      return toReading(search, picture);
    },
  };
}
