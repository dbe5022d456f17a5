import { retailLayouts } from './decode/layouts';
import { troubleWith } from './judge/advice';
import { outlineOf } from './locate/region';
import type { GreyPicture } from './picture';
import type { Reading, SymbolRead } from './reading';
import { BANDS, bandsInTurn } from './sample/bands';
import { FrameEvidence } from './search/frame-evidence';
import { type Find, PictureSearch, type Search } from './search/picture-search';
import { RegionReader } from './search/region-reader';
import { SpanReader } from './search/span-reader';

/** In the units of `Effort`. */
const PHOTO_EFFORT = 2000;
const FRAME_EFFORT = 200;
/** While no barcode is being followed, most frames get only a glance, which keeps the frame rate up. */
const GLANCE_EFFORT = 70;
const THOROUGH_EVERY = 4;

export interface SoftFocusReader {
  readPhoto(picture: GreyPicture): Reading;
  readFrame(picture: GreyPicture): Reading;
}

function toSymbol({ fit, place, confidence }: Find, picture: GreyPicture): SymbolRead {
  const digits = fit.code?.text ?? '';
  const isUpcA = fit.layout.name === 'ean-13' && digits.startsWith('0');
  const [symbology, text] = isUpcA ? (['upc-a', digits.slice(1)] as const) : [fit.layout.name, digits];
  return { symbology, text, outline: outlineOf(place, picture), confidence };
}

function toReading({ finds, failures: [failure], isDark }: Search, picture: GreyPicture): Reading {
  if (finds.length > 0) return { symbols: finds.map((find) => toSymbol(find, picture)) };
  if (!failure) return isDark ? { symbols: [], unread: { trouble: 'too-dark' } } : { symbols: [] };
  const unread = { outline: outlineOf(failure.region, picture), trouble: troubleWith(failure.look, failure.fit) };
  return { symbols: [], unread };
}

/** Reads EAN-13, UPC-A, EAN-8 and UPC-E by fitting a blurred model of the symbol to the grey values. */
export function softFocusReader(): SoftFocusReader {
  const layouts = retailLayouts();
  const spanReader = new SpanReader(layouts[0]!);
  const searcher = new PictureSearch(new RegionReader(layouts, spanReader));
  const evidence = new FrameEvidence(spanReader);
  let turn = 0;

  return {
    readPhoto(picture: GreyPicture): Reading {
      return toReading(searcher.search(picture, PHOTO_EFFORT, { bands: BANDS }), picture);
    },

    readFrame(picture: GreyPicture): Reading {
      const { last } = evidence;
      const effort = last || turn % THOROUGH_EVERY === 0 ? FRAME_EFFORT : GLANCE_EFFORT;
      const head = { place: last?.place, bands: bandsInTurn(last?.band ?? BANDS[0]!, turn++) };
      const search = searcher.search(picture, effort, head);
      return toReading({ ...search, finds: evidence.weigh(search) }, picture);
    },
  };
}
