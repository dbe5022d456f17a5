import { Aligner, type Alignment } from './aligner';
import { type Candidate, costOf, freeCost, likeliestPatterns, shortlist } from './code-search';
import { DigitScorer, newDigitCosts } from './digit-costs';
import type { Layout } from './layouts';
import { type StraightLine, straighten } from './line-pool';
import { ModelFitter } from './model-fitter';
import type { Profile } from './profile';
import { type Lighting, MARGIN, SAMPLES_PER_MODULE, ScanLine } from './scan-line';
import type { Span } from './spans';
import { BLUR, MOST_PARAMETERS, SymbolModel } from './symbol-model';

const WORST_ALIGNMENT = 0.42;
/** The other direction is fitted too if it aligns nearly as well. */
const CLOSE_ALIGNMENT = 1.3;
const HOPELESS_MISFIT = 0.25;
const MOST_ROUNDS = 5;
const LIGHTINGS: readonly Lighting[] = ['broad', 'even', 'local'];
const WORTH_RESTARTS = 0.15;
const LIKELY_SPAN = 2;
const HOPELESS_BLUR = 1.55;
const PLAIN_MISFIT = 0.02;

function isPlain({ margin, surprise, misfit, blur }: Fit): boolean {
  return margin > 60 && surprise < 1 && misfit < PLAIN_MISFIT / Math.max(1, 2 * blur);
}
/** A rival that costs less than this gets a fit of its own. */
const CLOSE_RIVAL = 45;

const ALIGNMENT_EFFORT = 4;
const FIT_EFFORT = 8;

/** Work left for this picture. Counting work, not time, keeps the reader deterministic. */
export interface Effort {
  left: number;
}

/** What one band of one picture says about a symbol. */
export interface Fit {
  readonly layout: Layout;
  /** The best code that passes the check digit. */
  readonly code: Candidate | undefined;
  /** How much more the next such code costs. */
  readonly margin: number;
  /** How much less the best patterns cost when they need not make a code. */
  readonly surprise: number;
  /** The share of the signal that the model leaves unexplained. */
  readonly misfit: number;
  /** These three are in modules; `quiet` is the narrower of the quiet zones. */
  readonly blur: number;
  readonly quiet: number;
  /** Where the first and last bars lie, in pixels from the region's centre. */
  readonly start: number;
  readonly end: number;
  readonly straightened: StraightLine;
}

/** Takes one span through alignment, fitting and the search for its code. */
export class SpanReader {
  private readonly line: ScanLine;
  private readonly model: SymbolModel;
  private readonly fitter: ModelFitter;
  private readonly scorer: DigitScorer;
  private readonly aligner = new Aligner();
  private readonly costs = newDigitCosts();
  private readonly settled = new Float64Array(MOST_PARAMETERS);

  constructor(firstLayout: Layout) {
    this.line = new ScanLine(firstLayout);
    this.model = new SymbolModel(this.line);
    this.fitter = new ModelFitter(this.model);
    this.scorer = new DigitScorer(this.fitter);
  }

  /** The closest fit from several starts, if the span looks like a symbol at all. */
  read(profile: Profile, span: Span, effort: Effort): Fit | undefined {
    const { line } = this;
    line.load(profile, span);
    if (line.blur > HOPELESS_BLUR) return undefined;
    const fits: Fit[] = [];
    for (const lighting of LIGHTINGS) {
      line.assumeLighting(lighting);
      effort.left -= ALIGNMENT_EFFORT;
      for (const { alignment, isReversed } of this.alignBothWays()) {
        line.face(isReversed);
        effort.left -= FIT_EFFORT;
        const fit = this.fit(alignment, profile, span);
        if (fit && isPlain(fit)) return fit;
        if (fit) fits.push(fit);
      }
      if (span.score < LIKELY_SPAN && !fits.some(({ misfit }) => misfit < WORTH_RESTARTS)) break;
    }
    const [best, ...others] = fits.sort((a, b) => a.misfit - b.misfit);
    if (!best) return undefined;
    const rivals = others.filter(({ code }) => code && code.text !== best.code?.text);
    const samples = best.layout.modules / Math.max(1, 1.6 * best.blur);
    const margins = rivals.map(
      (rival) => samples * Math.log(rival.misfit / best.misfit) + rival.surprise - best.surprise,
    );
    return { ...best, margin: Math.min(best.margin, ...margins) };
  }

  /** The better direction, and the other too if it aligns nearly as well. */
  private alignBothWays(): { alignment: Alignment; isReversed: boolean }[] {
    const { line, aligner } = this;
    const found: { alignment: Alignment; isReversed: boolean }[] = [];
    let limit = WORST_ALIGNMENT;
    for (const isReversed of [false, true]) {
      line.face(isReversed);
      const alignment = aligner.align(line, limit);
      if (!alignment) continue;
      found.push({ alignment, isReversed });
      limit = Math.min(limit, CLOSE_ALIGNMENT * alignment.misfit + 0.02);
    }
    return found
      .filter(({ alignment }) => alignment.misfit <= limit)
      .sort((a, b) => a.alignment.misfit - b.alignment.misfit);
  }

  private fit(alignment: Alignment, profile: Profile, span: Span): Fit | undefined {
    const { model, fitter, line } = this;
    if (!this.settle(alignment)) return undefined;
    const pixelsAt = (module: number): number => {
      const position = line.isReversed ? line.length - model.positionOf(module) : model.positionOf(module);
      const part = (position - MARGIN) / (line.length - 2 * MARGIN);
      return (span.start + part * (span.end - span.start) - profile.centre) * profile.step;
    };
    return {
      layout: line.layout,
      misfit: fitter.misfit,
      blur: model.parameters[BLUR]! / SAMPLES_PER_MODULE,
      quiet: Math.min(span.quietBefore, span.quietAfter),
      start: pixelsAt(0),
      end: pixelsAt(line.layout.modules),
      straightened: straighten(fitter),
      ...this.compareCodes(),
    };
  }

  /** Fits the parameters to the digits and the digits to the parameters in turn. False if the model cannot match. */
  private settle(alignment: Alignment): boolean {
    const { model, fitter, scorer, line, costs } = this;
    model.start(alignment);
    model.draw();
    fitter.reweigh();
    fitter.step();
    for (let round = 0; round < MOST_ROUNDS; round++) {
      fitter.reweigh();
      fitter.step();
      fitter.reweigh();
      if (fitter.misfit > HOPELESS_MISFIT) return false;
      fitter.step();
      scorer.score(costs);
      const patterns = likeliestPatterns(line.layout, costs);
      const isSettled = patterns.every((pattern, place) => pattern === model.patterns[place]);
      if (round === MOST_ROUNDS - 1 || isSettled) break;
      model.patterns.set(patterns);
      model.placeSamples();
      model.draw();
    }
    return true;
  }

  /** The table of costs treats the places as independent, so close rivals are fitted in full. */
  private compareCodes(): Pick<Fit, 'code' | 'margin' | 'surprise'> {
    const { model, fitter, line, costs } = this;
    const { codes, othersCost } = shortlist(line.layout, costs);
    const [code, ...rivals] = codes;
    const free = freeCost(line.layout, costs);
    if (!code) return { code, margin: 0, surprise: othersCost - free };
    const surprise = costOf(code.patterns, costs) - free;
    let margin = (rivals[0]?.cost ?? othersCost) - code.cost;
    if (margin > 8 && margin < CLOSE_RIVAL) {
      this.settled.set(model.parameters);
      const refit = ({ patterns }: Candidate): number => {
        model.parameters.set(this.settled);
        model.patterns.set(patterns);
        model.draw();
        fitter.step();
        fitter.step();
        return fitter.cost();
      };
      const own = refit(code);
      for (const rival of rivals)
        if (rival.cost - code.cost < CLOSE_RIVAL) margin = Math.min(margin, refit(rival) - own);
    }
    return { code, margin, surprise };
  }
}
