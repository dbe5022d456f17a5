import type { Fit } from '../decode/fit';
import { LinePool } from '../fit/line-pool';
import { confidenceIn, isBorneOut, isSmeared, LEAST_CONFIDENCE, mayBeFragment } from '../judge/verdict';
import { contains, partOf } from '../locate/region';
import { Effort } from '../search/effort';
import type { Find } from '../search/finds';
import type { Search } from '../search/picture-search';
import type { SpanReader } from '../search/span-reader';

/** The share of their weight that earlier frames keep at each new one. */
const MEMORY = 0.85;
/** After this many frames without a close fit, the snack may have changed. */
const FRAMES_TO_FORGET = 3;
/** Print can fit the model too, but it suits many codes about equally. */
const WORST_MISFIT = 0.1;
const LEAST_MARGIN = 5;
const FITS_KEPT = 8;

/** Averages the scan lines of consecutive frames, for a barcode that no single frame settles. */
export class FrameEvidence {
  /** Where the next frame's search should start. */
  last: Find | undefined;
  private readonly pool = new LinePool();
  private readonly spanReader: SpanReader;
  /** The closest fit of each of the last frames. */
  private fits: Fit[] = [];
  private framesWithout = 0;

  constructor(spanReader: SpanReader) {
    this.spanReader = spanReader;
  }

  /**
   * Where a frame has no find, its closest fit becomes one if the earlier frames bear that out. They can only confirm what this
   * frame shows, so the previous snack is never reported and neither is a frame with nothing in it.
   */
  weigh(search: Search): void {
    const { finds } = search;
    const [read] = finds.all;
    if (read) {
      this.pool.clear();
      this.remember(read);
      return;
    }
    const closest = closestIn(search);
    if (!closest || closest.fit.misfit > WORST_MISFIT || closest.fit.margin < LEAST_MARGIN) {
      if (++this.framesWithout >= FRAMES_TO_FORGET) this.forget();
      return;
    }
    this.remember(closest);
    const { code } = closest.fit;
    const pooled = code && this.spanReader.readPool(this.pool, closest.fit, new Effort(0));
    const confidence = pooled && pooled.code?.text === code?.text ? confidenceIn(pooled) : 0;
    if (confidence > 0) finds.add({ ...closest, confidence });
    else if (isBorneOut(this.fits)) finds.add({ ...closest, confidence: LEAST_CONFIDENCE });
  }

  private remember(find: Find): void {
    const { layout, quiet, straightened } = find.fit;
    this.pool.add(layout, quiet, straightened, MEMORY);
    this.fits = [...this.fits.slice(1 - FITS_KEPT), find.fit];
    this.framesWithout = 0;
    // A place that was read is surer than one that was nearly read.
    if (find.confidence > 0 || !this.last?.confidence || !contains(this.last.place, find.place)) this.last = find;
  }

  private forget(): void {
    this.pool.clear();
    this.fits = [];
    this.last = undefined;
  }
}

/** The closest of the fits that were not accepted. */
function closestIn({ trials, regions }: Search): Find | undefined {
  let best: Find | undefined;
  for (const { region, closest } of trials) {
    if (!closest || closest.fit.misfit >= (best?.fit.misfit ?? 1)) continue;
    if (isSmeared(closest.fit, closest.band) || mayBeFragment(closest.fit, region, regions)) continue;
    const place = partOf(region, closest.fit.start, closest.fit.end);
    best = { ...closest, confidence: 0, place, bars: place };
  }
  return best;
}
