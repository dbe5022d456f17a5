import { looksLikeBarcode, troubleWith } from './judge/advice';
import { bySize, fastestWorkspace, type WorkspaceMaker } from './kernels/workspace';
import { outlineOf } from './locate/region';
import type { Picture, Size } from './picture';
import type { Reading, ReadOptions } from './reading';
import { ProfileSampler } from './sample/profile';
import { searchPhoto } from './search/photo-search';
import { PictureSearch, type Search } from './search/picture-search';
import { RegionReader } from './search/region-reader';
import { SharpSearch } from './search/sharp-search';
import { SpanReader } from './search/span-reader';
import { retailLayouts } from './symbol/layouts';
import { FrameEvidence } from './video/frame-evidence';
import { frameSearch } from './video/frame-search';
import { SmallSymbolWatch } from './video/small-symbol-watch';

/** A reader keeps no reference to the pixels and never changes them. */
export interface SoftFocusReader {
  /** Tries everything, and does not depend on earlier calls. */
  readPhoto(picture: Picture, options?: ReadOptions): Reading;
  /** For consecutive frames of one video: it spends less on each, and builds on the frames just before. */
  readFrame(picture: Picture, options?: ReadOptions): Reading;
}

/**
 * Reads EAN-13, UPC-A, EAN-8 and UPC-E by fitting a blurred model of the symbol.
 *
 *     const reader = softFocusReader(); // Make one and keep it: it owns the buffers.
 *     const { symbols } = reader.readPhoto(imageData, { formats: ['ean-13'], limit: 1 });
 *
 * A picture is RGBA as `{ width, height, data }` or grey as `{ width, height, pixels }`; the caller sees to it that the
 * length matches the size. Each symbol has its `symbology`, its `text` as printed, and an `outline`: four corners round
 * the bars' whole height, clockwise, as fractions of the picture's width and height.
 */
export function softFocusReader(newWorkspace: WorkspaceMaker = fastestWorkspace): SoftFocusReader {
  const readerFor = bySize(newWorkspace, (workspace) => {
    const layouts = retailLayouts();
    const sampler = new ProfileSampler(workspace);
    const spanReader = new SpanReader(layouts[0]!, workspace);
    const regionReader = new RegionReader(layouts, sampler, spanReader);
    const searcher = new PictureSearch(new SharpSearch(layouts, spanReader), regionReader, workspace);
    const smallSymbols = new SmallSymbolWatch(sampler, regionReader);
    return { searcher, searchFrame: frameSearch(searcher, new FrameEvidence(spanReader), smallSymbols) };
  });
  return {
    readPhoto: (picture: Picture, options: ReadOptions = {}): Reading =>
      toReading(searchPhoto(readerFor(picture).searcher, picture, options), picture),
    readFrame(picture: Picture, options: ReadOptions = {}): Reading {
      const search = readerFor(picture).searchFrame(picture, options);
      return { ...toReading(search, picture), ...(search.needsColour && { needsColour: true }) };
    },
  };
}

function toReading({ finds, trials, isDark }: Search, picture: Size): Reading {
  if (finds.all.length > 0) return { symbols: finds.symbols() };
  for (const { region, look, closest } of trials) {
    if (!look || !looksLikeBarcode(region, look, closest?.fit)) continue;
    return { symbols: [], unread: { outline: outlineOf(region, picture), trouble: troubleWith(look, closest?.fit) } };
  }
  return isDark ? { symbols: [], unread: { trouble: 'too-dark' } } : { symbols: [] };
}
