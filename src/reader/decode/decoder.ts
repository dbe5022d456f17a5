import type { Alignment } from '../align/aligner';
import { SAMPLES_PER_MODULE } from '../align/scan-line';
import type { ModelFitter } from '../fit/model-fitter';
import { BLUR, MOST_PARAMETERS } from '../fit/symbol-model';
import type { Workspace } from '../kernels/workspace';
import {
  type Candidate,
  freeCost,
  likeliestPatterns,
  newDigitCosts,
  shortlist,
  weakestPair,
} from '../symbol/code-search';
import { lookAlikes } from '../symbol/look-alikes';
import { DigitScorer } from './digit-scorer';
import type { Decoding } from './fit';

const HOPELESS_MISFIT = 0.22;
/** Measured edges that fit this closely after one step gain nothing from a second. */
const SETTLED_MISFIT = 0.03;
/** Under heavy blur the digits settle slowly, but only a close fit is worth the wait. */
const MOST_ROUNDS = { loose: 3, close: 6 } as const;
export const CLOSE_MISFIT = 0.12;
/** A refit can only lower the margin, and below this it is lost already. */
const LOST_MARGIN = 50;
/** A fit with this margin may yet be pooled or borne out, so it must face its look-alikes. */
const WORTH_DOUBTING = 10;
/** Unless it is all but perfect. Under more than a module of blur, a wrong code can be that too. */
const PERFECT = { misfit: 0.012, blur: SAMPLES_PER_MODULE } as const;

/** Takes an aligned scan line to its code. */
export class Decoder {
  private readonly fitter: ModelFitter;
  private readonly scorer: DigitScorer;
  private readonly costs = newDigitCosts();
  private readonly settled = new Float64Array(MOST_PARAMETERS);

  constructor(fitter: ModelFitter, workspace: Workspace) {
    this.fitter = fitter;
    this.scorer = new DigitScorer(fitter, workspace);
  }

  /** Fits the parameters to the digits and the digits to the parameters in turn. False if the model cannot match. */
  settle(alignment: Alignment): boolean {
    const { fitter, scorer, costs } = this;
    const { model } = fitter;
    model.start(alignment);
    model.draw();
    if (!alignment.isExact) {
      fitter.reweigh();
      fitter.step();
    }
    for (let round = 1; ; round++) {
      fitter.reweigh();
      fitter.step();
      fitter.reweigh();
      if (!(fitter.misfit < HOPELESS_MISFIT)) return false;
      if (round > 1 || !alignment.isExact || fitter.misfit > SETTLED_MISFIT) fitter.step();
      scorer.score(costs);
      const patterns = likeliestPatterns(model.line.layout, costs);
      const isLast = round >= (fitter.misfit < CLOSE_MISFIT ? MOST_ROUNDS.close : MOST_ROUNDS.loose);
      if (isLast || patterns.every((pattern, place) => pattern === model.patterns[place])) return true;
      model.patterns.set(patterns);
      model.placeSamples();
      model.draw();
    }
  }

  /**
   * After `settle`. It leaves the model on some other code. A fit that is only a rival is not put to its own rivals. Any
   * other also faces those that came close to its code in `earlier` bands, since this band may not lead to them.
   */
  compareCodes(isRival: boolean, earlier: readonly Decoding[]): Decoding {
    const { costs } = this;
    const { model, misfit } = this.fitter;
    const { codes, othersCost } = shortlist(model.line.layout, costs);
    const [code, ...rivals] = codes;
    const surprise = (code?.cost ?? othersCost) - freeCost(model.line.layout, costs);
    let margin = code ? (rivals[0]?.cost ?? othersCost) - code.cost : 0;
    let [rival] = rivals;
    const isPerfect = misfit < PERFECT.misfit && model.parameters[BLUR]! < PERFECT.blur;
    const isDoubted = code && !isRival && margin > WORTH_DOUBTING && !isPerfect;
    const challengers = [
      ...(margin > LOST_MARGIN ? rivals : []),
      ...(isDoubted ? [...lookAlikes(model.line.layout, code), ...closeRivalsOf(code, earlier)] : []),
    ];
    if (code && !isRival && challengers.length > 0) {
      // The table of costs treats the places as independent, though they share the lighting and the ink spread.
      this.settled.set(model.parameters);
      const own = this.refit(code);
      for (const challenger of challengers) {
        const lead = this.refit(challenger) - own;
        if (lead < margin) [margin, rival] = [lead, challenger];
      }
    }
    return { code, margin, rival, pairMargin: weakestPair(model.line.layout, costs), surprise, misfit };
  }

  private refit({ patterns }: Candidate): number {
    const { fitter } = this;
    fitter.model.parameters.set(this.settled);
    fitter.model.patterns.set(patterns);
    fitter.model.draw();
    fitter.step();
    fitter.step();
    return fitter.cost();
  }
}

function closeRivalsOf({ text }: Candidate, earlier: readonly Decoding[]): Candidate[] {
  const rivals = earlier.flatMap(
    ({ code, margin, rival }) => (code?.text === text && margin < LOST_MARGIN && rival) || [],
  );
  return [...new Map(rivals.map((rival) => [rival.text, rival])).values()];
}
