import type { GreyView } from '../colour/grey';
import { clamp } from '../kernels/smoothing';
import type { Point } from '../picture';
import { pointAt, type Region } from './region';

/** The bars are followed in a window at each end of the symbol: this share of its width, in this many samples. */
const WINDOW = 0.32;
const SAMPLES = 30;
/** In samples. Each step along the bars may also move sideways, since they fan out in perspective. */
const STEP = 3;
const SIDESTEPS = [-0.5, 0.5];
const MOST_STEPS = 60;
/** Correlations with the window on the line that was read: above the first, no sidestep is tried. */
const ON_TRACK = 0.8;
const STILL_BARS = 0.55;
/** A crease or a streak of glare may hide the bars for this many steps. */
const LONGEST_GAP = 2;

/** Follows the bars up and down from the line on which they were read, to find their whole height. */
export class BarTracer {
  private readonly reference = new Float64Array(SAMPLES);
  private readonly window = new Float64Array(SAMPLES);

  /** `line` is cut to the symbol's ends, and its middle row lies on the bars. Its height is ignored. */
  trace(view: GreyView, line: Region): Region {
    const centre = ((1 - WINDOW) * line.width) / 2;
    const left = this.follow(view, line, -centre);
    const right = this.follow(view, line, centre);
    const height = Math.max(left.height, right.height);
    const slope = (right.middle - left.middle) / (2 * centre);
    // Where glare or print stopped one window early, the other knows better.
    const isEven = Math.min(left.height, right.height) > 0.7 * height;
    const middle = isEven ? (left.middle + right.middle) / 2 : (left.height > right.height ? left : right).middle;
    return { ...line, ...pointAt(line, 0, middle), height, shear: isEven ? line.shear + slope : line.shear };
  }

  private follow(view: GreyView, line: Region, centre: number): { middle: number; height: number } {
    const spacing = (WINDOW * line.width) / SAMPLES;
    const next = pointAt(line, spacing, 0);
    const stride = { x: next.x - line.x, y: next.y - line.y };
    const likeness = (across: number, along: number): number => {
      const { x, y } = pointAt(line, across - ((SAMPLES - 1) * spacing) / 2, along);
      return this.correlation(view, x, y, stride);
    };
    likeness(centre, 0);
    this.keepAsReference();

    const reach = (direction: number): number => {
      let across = centre;
      let last = 0;
      for (let step = 1; step <= MOST_STEPS && step - last <= LONGEST_GAP + 1; step++) {
        const along = direction * step * STEP * spacing;
        let best = likeness(across, along);
        let move = 0;
        for (const sidestep of best < ON_TRACK ? SIDESTEPS : []) {
          const moved = likeness(across + sidestep * spacing, along);
          if (moved > best) [best, move] = [moved, sidestep * spacing];
        }
        if (best < STILL_BARS) continue;
        across += move;
        last = step;
      }
      return (last + 0.5) * STEP * spacing;
    };
    const up = reach(-1);
    const down = reach(1);
    return { middle: (down - up) / 2, height: up + down };
  }

  /** Leaves the window's samples in `window`. */
  private correlation(view: GreyView, startX: number, startY: number, stride: Point): number {
    const { window, reference } = this;
    const { width, height } = view;
    let sum = 0;
    let squares = 1;
    let products = 0;
    let outside = 0;
    for (let index = 0, x = startX, y = startY; index < SAMPLES; index++, x += stride.x, y += stride.y) {
      const isInside = x >= 0 && y >= 0 && x < width && y < height;
      const grey = isInside
        ? view.at((y | 0) * width + (x | 0))
        : view.at((clamp(y, 0, height - 1) | 0) * width + (clamp(x, 0, width - 1) | 0));
      if (!isInside) outside++;
      window[index] = grey;
      sum += grey;
      squares += grey * grey;
      products += grey * reference[index]!;
    }
    return 2 * outside > SAMPLES ? 0 : products / Math.sqrt(squares - (sum * sum) / SAMPLES);
  }

  /** The reference is the last window, less its mean and of unit length. */
  private keepAsReference(): void {
    const { window, reference } = this;
    let sum = 0;
    let squares = 1;
    for (const grey of window) [sum, squares] = [sum + grey, squares + grey * grey];
    const length = Math.sqrt(squares - (sum * sum) / SAMPLES);
    for (let index = 0; index < SAMPLES; index++) reference[index] = (window[index]! - sum / SAMPLES) / length;
  }
}
