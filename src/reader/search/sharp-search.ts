import { SharpAligner, type SharpGuess } from '../align/sharp-aligner';
import type { GreyView } from '../colour/grey';
import type { Fit } from '../decode/fit';
import { confidenceIn } from '../judge/verdict';
import type { Region } from '../locate/region';
import { type Course, PixelLine } from '../sample/pixel-line';
import type { Layout } from '../symbol/layouts';
import type { SpanReader } from './span-reader';

/** Where the rows and columns lie, as shares of the picture from its centre. */
const OFFSETS = [0, -0.06, 0.06, -0.13, 0.13, -0.21, 0.21, -0.3, 0.3];
/** A column is slower to fetch than a row, and less often of use. */
const FURTHEST_COLUMN = 0.15;
const MOST_FITS = 3;
/** In modules: how far from the first line a short code must show again. */
const SECOND_LINE = 4;

/** A cheap first try, along a few rows and columns. It needs no grey copy of the picture and no search for the bars. */
export class SharpSearch {
  private readonly line = new PixelLine();
  private readonly secondLine = new PixelLine();
  private readonly aligner: SharpAligner;
  private readonly spanReader: SpanReader;

  constructor(layouts: readonly Layout[], spanReader: SpanReader) {
    this.aligner = new SharpAligner(layouts);
    this.spanReader = spanReader;
  }

  /** An accepted fit, and the line on which it was read. */
  search(view: GreyView): { fit: Fit; line: Region } | undefined {
    const { line } = this;
    let fitsLeft = MOST_FITS;
    for (const offset of OFFSETS) {
      for (const isColumn of Math.abs(offset) <= FURTHEST_COLUMN ? [false, true] : [false]) {
        const course = { isColumn, at: Math.floor((0.5 + offset) * (isColumn ? view.width : view.height)) };
        const profile = line.sample(view, course);
        const guess = this.aligner.guess(profile);
        if (!guess || (!guess.span.layout.isLong && !this.showsAgain(view, course, guess, profile.step))) continue;
        const fit = this.spanReader.readGuess(profile, guess);
        if (fit && confidenceIn(fit) > 0) {
          return { fit, line: line.regionOf(view, course, fit.start, fit.end) };
        }
        if (--fitsLeft === 0) return undefined;
      }
    }
    return undefined;
  }

  /** A line that leaves a tilted long code through its top and bottom can show a short one, but its neighbours do not. */
  private showsAgain(view: GreyView, { isColumn, at }: Course, { span, patterns }: SharpGuess, step: number): boolean {
    const distance = Math.ceil((SECOND_LINE * step * (span.end - span.start)) / span.layout.modules);
    return [at - distance, at + distance].some((other) => {
      if (other < 0 || other >= (isColumn ? view.width : view.height)) return false;
      return (
        this.aligner.guess(this.secondLine.sample(view, { isColumn, at: other }))?.patterns.join() === patterns.join()
      );
    });
  }
}
