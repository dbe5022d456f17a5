import { Effort } from './effort';
import { LinePool } from './line-pool';
import type { Fit, SpanReader } from './span-reader';
import { confidenceIn } from './verdict';

/** The share of their weight that earlier frames keep at each new one. */
const MEMORY = 0.85;
/** After this many frames without a close fit, the snack may have changed. */
const FRAMES_TO_FORGET = 3;
const WORST_MISFIT = 0.15;

/** Averages the scan lines of consecutive frames, for a barcode that no single frame settles. */
export class FrameEvidence {
  private readonly pool = new LinePool();
  private readonly spanReader: SpanReader;
  private framesWithout = 0;

  constructor(spanReader: SpanReader) {
    this.spanReader = spanReader;
  }

  /** For a frame that was read on its own. */
  restartFrom(fit: Fit): void {
    this.framesWithout = 0;
    this.pool.clear();
    this.pool.add(fit.layout, fit.quiet, fit.straightened, MEMORY);
  }

  /**
   * Takes a frame's closest fit, and returns the confidence in that fit's own code. Earlier frames can only confirm
   * what this one shows, so the previous snack is never reported and neither is a frame with nothing in it.
   */
  weigh(fit: Fit | undefined): number {
    if (!fit || fit.misfit > WORST_MISFIT) {
      if (++this.framesWithout >= FRAMES_TO_FORGET) this.pool.clear();
      return 0;
    }
    this.framesWithout = 0;
    this.pool.add(fit.layout, fit.quiet, fit.straightened, MEMORY);
    const average = fit.code && this.pool.average();
    const pooled = average && this.spanReader.read(average.profile, average.span, new Effort(0));
    return pooled && pooled.code?.text === fit.code?.text ? confidenceIn(pooled) : 0;
  }
}
