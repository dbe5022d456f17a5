import type { GreyView } from '../colour/grey';
import type { Region } from '../locate/region';
import { PROFILE_CAPACITY, type Profile } from './profile';

/** A line longer than this takes in a second row, since its bars are likely to be wide and its pixels grainy. */
const LONG_LINE = 400;

/** A whole row or column of a picture. */
export interface Course {
  readonly isColumn: boolean;
  readonly at: number;
}

/** One row or column of a picture, as it stands. */
export class PixelLine {
  private readonly values = new Float64Array(PROFILE_CAPACITY);
  private length = 0;
  private step = 1;

  /** The result is valid until the next call. */
  sample(view: GreyView, { isColumn, at }: Course): Profile {
    const { values } = this;
    const [pixels, lines] = isColumn ? [view.height, view.width] : [view.width, view.height];
    const [forward, sideways] = isColumn ? [view.width, 1] : [1, view.width];
    const step = Math.ceil(pixels / PROFILE_CAPACITY);
    const length = Math.floor(pixels / step);
    const second = step > 1 ? (step >> 1) * forward : pixels > LONG_LINE && at + 1 < lines ? sideways : 0;
    view.copyLine(at * sideways, step * forward, second, length, values);
    this.length = length;
    this.step = step;
    return { values, length, centre: length / 2, regionWidth: length, step, straightness: 1 };
  }

  /** The stretch of the last line between two distances from its middle, turned to lie across its bars, which need not be square to it. */
  regionOf(view: GreyView, { isColumn, at }: Course, from: number, to: number): Region {
    const half = (this.length * this.step) / 2;
    const start = half + Math.min(from, to);
    const end = half + Math.max(from, to);
    const [lines, forward, sideways] = isColumn ? [view.width, view.width, 1] : [view.height, 1, view.width];
    const side = at + 1 < lines ? 1 : -1;
    let products = 0;
    let squares = 1;
    for (let pixel = Math.max(0, Math.ceil(start)); pixel < Math.min(end, this.length * this.step - 1); pixel++) {
      const here = at * sideways + pixel * forward;
      const rising = view.at(here + forward + side * sideways) - view.at(here);
      const falling = view.at(here + forward) - view.at(here + side * sideways);
      products += side * (rising + falling) * (rising - falling);
      squares += (rising + falling) ** 2;
    }
    const lean = products / squares;
    const cosine = 1 / Math.hypot(1, lean);
    const middle = (start + end) / 2 + 0.5;
    const width = (end - start) * cosine;
    const size = { width, height: 0, score: 0, grain: 0 };
    return isColumn
      ? { x: at + 0.5, y: middle, acrossX: lean * cosine, acrossY: cosine, shear: lean, ...size }
      : { x: middle, y: at + 0.5, acrossX: cosine, acrossY: lean * cosine, shear: -lean, ...size };
  }
}
