import type { StraightLine } from '../fit/line-pool';
import type { Candidate } from '../symbol/code-search';
import type { Layout } from '../symbol/layouts';

/** Costs are chi-squared. */
export interface Decoding {
  /** The best code that passes the check digit. */
  readonly code: Candidate | undefined;
  /** How much more the next such code costs. */
  readonly margin: number;
  /** That next code, if it is known. */
  readonly rival?: Candidate;
  /** How sure the least sure two neighbouring digits are together, without the help of the check digit. */
  readonly pairMargin: number;
  /** How much less the best patterns cost when they need not make a code. */
  readonly surprise: number;
  /** The share of the signal that the model leaves unexplained. */
  readonly misfit: number;
}

/** What one band of one picture says about a symbol. */
export interface Fit extends Decoding {
  readonly layout: Layout;
  /** These three are in modules; `quiet` is the narrower of the quiet zones. */
  readonly blur: number;
  readonly quiet: number;
  readonly widestSpace: number;
  /** In chi-squared: how far the bars had to be moved from where a smooth surface would put them. */
  readonly bend: number;
  /** Where the first and last bars lie, in pixels from the region's centre. */
  readonly start: number;
  readonly end: number;
  readonly straightened: StraightLine;
}
