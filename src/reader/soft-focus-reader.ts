import { greyConverter } from './colour/grey';
import { retailLayouts } from './decode/layouts';
import { troubleWith } from './judge/advice';
import { outlineOf } from './locate/region';
import type { Picture, Size } from './picture';
import type { Reading, ReadOptions } from './reading';
import { BANDS, bandsInTurn } from './sample/bands';
import { FrameEvidence } from './search/frame-evidence';
import { PictureSearch, type Search } from './search/picture-search';
import { RegionReader } from './search/region-reader';
import { SpanReader } from './search/span-reader';
import { asWanted } from './search/wanted';

/** In the units of `Effort`. */
const PHOTO_EFFORT = 2000;
const FRAME_EFFORT = 200;
/** While no barcode is being followed, most frames get only a glance, which keeps the frame rate up. */
const GLANCE_EFFORT = 70;
const THOROUGH_EVERY = 4;

/** A reader keeps no reference to the pixels and never changes them. */
export interface SoftFocusReader {
  /** Tries everything, and does not depend on earlier calls. */
  readPhoto(picture: Picture, options?: ReadOptions): Reading;
  /** For consecutive frames of one video: it spends less on each, and builds on the frames just before. */
  readFrame(picture: Picture, options?: ReadOptions): Reading;
}

function toReading({ finds, failures: [failure], isDark }: Search, picture: Size, options: ReadOptions): Reading {
  const symbols = finds.flatMap(({ fit, place, confidence }) => {
    const named = asWanted(fit, options);
    return named ? [{ ...named, outline: outlineOf(place, picture), confidence }] : [];
  });
  if (finds.length > 0) return { symbols: symbols.slice(0, options.limit) };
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
  const searcher = new PictureSearch(new RegionReader(layouts, spanReader));
  const evidence = new FrameEvidence(spanReader);
  const toGrey = greyConverter();
  let turn = 0;

  return {
    readPhoto(picture: Picture, options: ReadOptions = {}): Reading {
      return toReading(searcher.search(toGrey(picture), PHOTO_EFFORT, { bands: BANDS }, options), picture, options);
    },

    readFrame(picture: Picture, options: ReadOptions = {}): Reading {
      const { last } = evidence;
      const effort = last || turn % THOROUGH_EVERY === 0 ? FRAME_EFFORT : GLANCE_EFFORT;
      const head = { place: last?.place, bands: bandsInTurn(last?.band ?? BANDS[0]!, turn++) };
      const search = searcher.search(toGrey(picture), effort, head, options);
      return toReading({ ...search, finds: evidence.weigh(search) }, picture, options);
    },
  };
}
