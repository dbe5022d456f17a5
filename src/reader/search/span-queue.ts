import type { Profile } from '../sample/profile';
import { isSameSpan, type Span } from '../sample/spans';
import type { Fit } from './span-reader';

const SPANS_PER_BAND = 4;
/** A span that scores this much less than the best must wait for a later band. */
const BAND_SCORE_RANGE = 4;
/** What a span's score loses each time that it comes to nothing. */
const FAILURE_COST = 1.8;
const POOR_MISFIT = 0.1;

/** Remembers the spans that failed in a region's earlier bands, so that the less obvious ones get their turn. */
export class SpanQueue {
  /** With their ends counted from the region's centre, which is the same in every band. */
  private readonly failed: Span[] = [];

  /** Those to try in this band, best first. */
  choose(spans: readonly Span[], profile: Profile): Span[] {
    const ranked = spans.map((span) => {
      const centred = fromCentre(span, profile);
      return { span, rank: span.score - FAILURE_COST * this.failed.filter((old) => isSameSpan(old, centred)).length };
    });
    return ranked
      .sort((a, b) => b.rank - a.rank)
      .filter(({ rank }, index) => index < SPANS_PER_BAND && rank > ranked[0]!.rank - BAND_SCORE_RANGE)
      .map(({ span }) => span);
  }

  record(span: Span, profile: Profile, fit: Fit | undefined): void {
    if (!fit || fit.misfit * Math.max(1, 2 * fit.blur) > POOR_MISFIT) this.failed.push(fromCentre(span, profile));
  }
}

function fromCentre(
  { layout, start, end, quietBefore, quietAfter, isInverted, score }: Span,
  { centre }: Profile,
): Span {
  return { layout, start: start - centre, end: end - centre, quietBefore, quietAfter, isInverted, score };
}
