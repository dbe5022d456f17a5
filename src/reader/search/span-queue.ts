import type { Fit } from '../decode/fit';
import type { Profile } from '../sample/profile';
import { isSameSpan, type Span } from '../sample/spans';
import { isSharpAndClose } from './allowance';

const SPANS_PER_BAND = 4;
/** A span that scores this much less than the best must wait for a later band. */
const BAND_SCORE_RANGE = 4;
/** What a span's score loses each time that it comes to nothing. */
const FAILURE_COST = 1.8;
const POOR_MISFIT = 0.1;
/** A long code that fits like this has the right ends, whether or not it can be believed. */
const LEAD = { margin: 12, misfit: 0.13 } as const;
const SPANS_BESIDE_LEAD = 1;

/** Remembers how spans fared in a region's earlier bands, so that a good one is kept and less obvious ones get their turn. */
export class SpanQueue {
  /** These have their ends counted from the region's centre, which is the same in every band. */
  private readonly failed: Span[] = [];
  private lead: Span | undefined;

  /** Those to try in this band, best first. */
  choose(spans: readonly Span[], { centre }: Profile): Span[] {
    const ranked = spans.map((span) => {
      const centred = shifted(span, -centre);
      return { span, rank: span.score - FAILURE_COST * this.failed.filter((old) => isSameSpan(old, centred)).length };
    });
    const best = ranked
      .sort((a, b) => b.rank - a.rank)
      .filter(({ rank }, index) => index < SPANS_PER_BAND && rank > ranked[0]!.rank - BAND_SCORE_RANGE)
      .map(({ span }) => span);
    if (!this.lead) return best;
    // Wear or noise can hide those ends in this band.
    const carried = shifted(this.lead, centre);
    const lead = spans.find((span) => isSameSpan(span, carried)) ?? carried;
    return [lead, ...best.filter((span) => span !== lead).slice(0, SPANS_BESIDE_LEAD)];
  }

  record(span: Span, { centre }: Profile, fit: Fit | undefined): void {
    const centred = shifted(span, -centre);
    const isClear = fit?.layout.isLong && fit.margin > LEAD.margin && fit.misfit < LEAD.misfit;
    if (isClear || (fit && !this.lead && isSharpAndClose(fit))) this.lead = centred;
    else if (!fit || fit.misfit * Math.max(1, 2 * fit.blur) > POOR_MISFIT) this.failed.push(centred);
  }
}

function shifted(span: Span, by: number): Span {
  return { ...span, start: span.start + by, end: span.end + by };
}
