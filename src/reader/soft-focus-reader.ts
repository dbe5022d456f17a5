import { lookAt, looksLikeBarcode, troubleWith } from './judge/advice';
import { bySize, fastestWorkspace, type WorkspaceMaker } from './kernels/workspace';
import { outlineOf } from './locate/region';
import type { Picture, Size } from './picture';
import type { Reading, ReadOptions } from './reading';
import { searchPhoto } from './search/photo-search';
import type { Search } from './search/picture-search';
import { stagesIn } from './search/stages';
import { frameSearch } from './video/frame-search';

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
    const stages = stagesIn(workspace, lookAt);
    return { searcher: stages.searcher, searchFrame: frameSearch(stages) };
  });
  return {
    readPhoto: (picture: Picture, options: ReadOptions = {}): Reading =>
      toReading(searchPhoto(readerFor(picture).searcher, picture, options), picture),
    readFrame: (picture: Picture, options: ReadOptions = {}): Reading =>
      toReading(readerFor(picture).searchFrame(picture, options), picture),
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
