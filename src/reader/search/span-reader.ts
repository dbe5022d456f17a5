import { Aligner, type Alignment } from '../align/aligner';
import { MARGIN, SAMPLES_PER_MODULE, ScanLine } from '../align/scan-line';
import type { SharpGuess } from '../align/sharp-aligner';
import { CLOSE_MISFIT, Decoder } from '../decode/decoder';
import type { Fit } from '../decode/fit';
import { type LinePool, straighten } from '../fit/line-pool';
import { ModelFitter } from '../fit/model-fitter';
import { BLUR, SymbolModel } from '../fit/symbol-model';
import { confidenceIn } from '../judge/verdict';
import type { Workspace } from '../kernels/workspace';
import type { Profile } from '../sample/profile';
import { isSameSpan, type Span } from '../sample/spans';
import type { Layout } from '../symbol/layouts';
import { ALIGNMENT_COST, type Effort, FIT_COST } from './effort';

/** A fit can settle on wrong digits and bend the lighting to suit them. Other starts lead out of that, or expose it. */
const STARTS = [
  { lighting: 'broad', suppleness: 1.4 },
  { lighting: 'even', suppleness: 0.9 },
  { lighting: 'local', suppleness: 2.4 },
] as const;
/** Whether the line is reversed. Once one direction has won clearly, the other starts keep to it. */
const BOTH_WAYS: readonly boolean[] = [false, true];
/** In modules. */
const HOPELESS_BLUR = 1.55;
const WORST_ALIGNMENT = 0.39;
/** A span that scores less than this must align better. */
const UNLIKELY_SPAN = 0;
const WORST_UNLIKELY_ALIGNMENT = 0.33;
/** The other direction is fitted too if it aligns as well as this; and as a rival to a good fit, if nearly as well. */
const TOSS_UP = 1.1;
const CLOSE_ALIGNMENT = 1.3;
/** The other starts are tried on a span that scores this much, or that fits this closely. */
const LIKELY_SPAN = 2;
const WORTH_RESTARTS = 0.15;
/** A fit with neither margin above this knows nothing, and other lighting will not change that. */
const CLUELESS = { loose: 4, close: 2 } as const;
/** A fit with this margin might be accepted, so it must face the other starts whatever they cost. */
const NEEDS_CHECKING = 15;
const CLEAR_MARGIN = 70;
const PLAIN_MISFIT = 0.02;
/** In modules. A close fit whose end lies further from the span's is fitted again, with that end in full view. */
const FAR_END = 2;
const WORTH_MOVING = 0.1;

interface Heading {
  readonly alignment: Alignment;
  readonly isReversed: boolean;
}

/** Aligns and decodes one span, in both directions and from several starts. */
export class SpanReader {
  private readonly line: ScanLine;
  private readonly fitter: ModelFitter;
  private readonly decoder: Decoder;
  private readonly aligner: Aligner;

  constructor(firstLayout: Layout, workspace: Workspace) {
    this.line = new ScanLine(firstLayout);
    this.aligner = new Aligner(workspace);
    this.fitter = new ModelFitter(new SymbolModel(this.line, workspace), workspace);
    this.decoder = new Decoder(this.fitter, workspace);
  }

  /** The closest fit, if the span looks like a symbol at all. It adds to the spans that were `tried` in this profile. */
  read(profile: Profile, span: Span, tried: Span[], effort: Effort, earlier: readonly Fit[]): Fit | undefined {
    const readOnce = (fresh: Span): Fit | undefined => {
      if (tried.some((old) => isSameSpan(old, fresh))) return undefined;
      tried.push(fresh);
      return this.readFromStarts(profile, fresh, effort, earlier);
    };
    const fit = readOnce(span);
    const moved = fit && fit.misfit < WORTH_MOVING && movedSpan(span, fit, profile);
    return moved ? readOnce(moved) : fit;
  }

  /** Digits that were read off the edges and that the fit then confirms have had their second start already. */
  readGuess(profile: Profile, { span, isReversed, boundaries, patterns }: SharpGuess): Fit | undefined {
    const { line, aligner, fitter } = this;
    line.load(profile, span);
    fitter.suppleness = STARTS[0].suppleness;
    const amplitude = aligner.amplitudeAt(line.blur);
    const alignment = { boundaries, patterns, blur: line.blur, amplitude, misfit: 0, isExact: true };
    const fit = this.fit({ alignment, isReversed }, profile, span, []);
    const isConfirmed = fit?.code?.patterns.every((pattern, place) => pattern === patterns[place]) && isClear(fit);
    return fit && (isConfirmed || isPlain(fit)) ? fit : undefined;
  }

  /**
   * Fits a pool's average in place of `newest`, its last line. Each line was straightened to suit its own digits, which
   * flatters the average, so its misfit and bend are not believed and its weakest digits count for half.
   */
  readPool(pool: LinePool, newest: Fit, effort: Effort): Fit | undefined {
    const average = pool.average();
    const fit = average && this.readFromStarts(average.profile, average.span, effort, [newest], mayPassPooled);
    const { start, end, bend, widestSpace, misfit } = newest;
    return (
      fit && {
        ...fit,
        start,
        end,
        bend,
        widestSpace,
        misfit: Math.max(misfit, fit.misfit),
        pairMargin: fit.pairMargin / 2,
      }
    );
  }

  /** A fit that `isHopeful` refuses is not tried from the other starts. */
  private readFromStarts(
    profile: Profile,
    span: Span,
    effort: Effort,
    earlier: readonly Fit[],
    isHopeful?: (fit: Fit) => boolean,
  ): Fit | undefined {
    const { line, fitter } = this;
    line.load(profile, span);
    if (line.blur > HOPELESS_BLUR) return undefined;
    const fits: Fit[] = [];
    let directions = BOTH_WAYS;
    for (const { lighting, suppleness } of STARTS) {
      line.assumeLighting(lighting);
      // A supple model would fit anything that is blurred enough.
      fitter.suppleness = Math.min(suppleness, 0.4 + 1.2 / line.blur ** 1.5);
      effort.charge(ALIGNMENT_COST);
      const headings = this.align(directions, span.score < UNLIKELY_SPAN ? WORST_UNLIKELY_ALIGNMENT : WORST_ALIGNMENT);
      for (const heading of headings) {
        const isToss = heading.alignment.misfit <= TOSS_UP * Math.max(0, headings[0]!.alignment.misfit) + 0.005;
        if (!isToss && !fits.some(needsChecking)) break;
        effort.charge(FIT_COST);
        const closest = Math.min(...fits.map(({ misfit }) => misfit));
        const fit = this.fit(heading, profile, span, earlier, closest);
        if (fit && fit.misfit < closest && isPlain(fit)) return fit;
        if (fit) fits.push(fit);
      }
      if (isHopeful && !fits.some(isHopeful)) return undefined;
      if (fits.some(needsChecking)) {
        if (headings.length === 1) directions = [headings[0]!.isReversed];
      } else if (effort.isUsedUp() || !fits.some((fit) => isWorthRestarts(fit, span))) break;
    }
    return closestOf(fits);
  }

  private align(directions: readonly boolean[], worst: number): Heading[] {
    const { line, aligner, fitter } = this;
    const headings: Heading[] = [];
    let limit = worst;
    for (const isReversed of directions) {
      line.face(isReversed);
      const alignment = aligner.align(line, fitter.suppleness, limit);
      if (!alignment) continue;
      headings.push({ alignment, isReversed });
      limit = Math.min(limit, CLOSE_ALIGNMENT * Math.max(0, alignment.misfit) + 0.02);
    }
    return headings
      .filter(({ alignment }) => alignment.misfit <= limit)
      .sort((a, b) => a.alignment.misfit - b.alignment.misfit);
  }

  /** A fit that is no closer than `closest` can only be a rival. */
  private fit(
    { alignment, isReversed }: Heading,
    profile: Profile,
    span: Span,
    earlier: readonly Fit[],
    closest: number = 1,
  ): Fit | undefined {
    const { line, fitter } = this;
    const { model } = fitter;
    line.face(isReversed);
    if (!this.decoder.settle(alignment)) return undefined;
    const pixelsAt = (module: number): number => {
      const position = isReversed ? line.length - model.positionOf(module) : model.positionOf(module);
      const part = (position - MARGIN) / (line.length - 2 * MARGIN);
      return (span.start + part * (span.end - span.start) - profile.centre) * profile.step;
    };
    return {
      layout: line.layout,
      blur: model.parameters[BLUR]! / SAMPLES_PER_MODULE,
      quiet: Math.min(span.quietBefore, span.quietAfter),
      widestSpace: span.widestSpace ?? 0,
      bend: fitter.bend(1),
      start: pixelsAt(0),
      end: pixelsAt(line.layout.modules),
      straightened: straighten(fitter),
      ...this.decoder.compareCodes(fitter.misfit >= closest, earlier),
    };
  }
}

/** Blur can hide a thin guard bar from the edge finder, and the span then stops short of the symbol. */
function movedSpan(span: Span, fit: Fit, { centre, step }: Profile): Span | undefined {
  const start = centre + Math.min(fit.start, fit.end) / step;
  const end = centre + Math.max(fit.start, fit.end) / step;
  const module = (end - start) / span.layout.modules;
  const before = (span.start - start) / module;
  const after = (end - span.end) / module;
  if (Math.max(Math.abs(before), Math.abs(after)) < FAR_END) return undefined;
  return { ...span, start, end };
}

/** A pool has had its lighting taken out, so other starts would not raise its margins by much. */
function mayPassPooled(fit: Fit): boolean {
  return confidenceIn({ ...fit, margin: 1.2 * fit.margin, pairMargin: 0.6 * fit.pairMargin }) > 0;
}

function needsChecking({ margin }: Fit): boolean {
  return margin > NEEDS_CHECKING;
}

function isWorthRestarts({ margin, pairMargin, misfit }: Fit, { score }: Span): boolean {
  const clueless = misfit < CLOSE_MISFIT ? CLUELESS.close : CLUELESS.loose;
  return Math.max(margin, pairMargin) > clueless && (score >= LIKELY_SPAN || misfit < WORTH_RESTARTS);
}

function isClear({ margin, pairMargin, surprise }: Fit): boolean {
  return Math.min(margin, pairMargin) > CLEAR_MARGIN && surprise < 1;
}

/** So close a fit cannot be a false minimum, so the other starts are spared. */
function isPlain(fit: Fit): boolean {
  return isClear(fit) && fit.misfit < PLAIN_MISFIT / Math.max(1, 2 * fit.blur);
}

/** A start that led to another code is one more rival. */
function closestOf(fits: readonly Fit[]): Fit | undefined {
  const [best, ...others] = fits.toSorted((a, b) => a.misfit - b.misfit);
  if (!best) return undefined;
  const independentSamples = best.layout.modules / Math.max(1, 1.6 * best.blur);
  return others.reduce((closest, { code, misfit, surprise }) => {
    const margin = independentSamples * Math.log(misfit / best.misfit) + surprise - best.surprise;
    return code && code.text !== best.code?.text && margin < closest.margin
      ? { ...best, margin, rival: code }
      : closest;
  }, best);
}
