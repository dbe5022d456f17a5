import { type LabelReading, withPoints } from '../../domain/label/label-reading';
import { median } from '../../domain/label/text/level';
import type { Point } from '../../domain/picture';
import type { ReadLabel } from '../../ports/label-reader';

const LONGEST_SIDE = 1200;
/** In line heights round the numbers. The names stand to their left. */
const MARGIN = { left: 11, right: 2.5, above: 3, below: 2 };

/** In degrees. The first two corners of an outline lie along the direction of reading. */
function nearestQuarterTurn({ numbers }: LabelReading): number {
  const pull = (axis: keyof Point): number =>
    numbers.reduce((sum, { outline }) => sum + outline[1]![axis] - outline[0]![axis], 0);
  return 90 * Math.round(Math.atan2(pull('y'), pull('x')) / (Math.PI / 2));
}

function boundsOf(points: readonly Point[]): Record<'left' | 'right' | 'top' | 'bottom', number> {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

/** Turns the label upright and cuts away the rest, so that its numbers are large enough to tap on a phone. */
export function cropToLabel(source: OffscreenCanvas, reading: LabelReading): ReadLabel {
  const turn = new DOMMatrix().rotate(-nearestQuarterTurn(reading));
  const turned = (point: Point): Point => turn.transformPoint(point);
  const whole = boundsOf(
    [
      { x: 0, y: 0 },
      { x: source.width, y: source.height },
    ].map(turned),
  );
  const outlines = reading.numbers.map(({ outline }) => outline.map(turned));
  const numbers = outlines.length > 0 ? boundsOf(outlines.flat()) : whole;
  const unit = median(outlines.map(boundsOf).map(({ top, bottom }) => bottom - top));
  const left = Math.max(whole.left, numbers.left - MARGIN.left * unit);
  const top = Math.max(whole.top, numbers.top - MARGIN.above * unit);
  const width = Math.min(whole.right, numbers.right + MARGIN.right * unit) - left;
  const height = Math.min(whole.bottom, numbers.bottom + MARGIN.below * unit) - top;

  const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
  const canvas = new OffscreenCanvas(Math.max(1, width * scale), Math.max(1, height * scale));
  const context = canvas.getContext('2d')!;
  context.setTransform(new DOMMatrix().scale(scale).translate(-left, -top).multiply(turn));
  context.drawImage(source, 0, 0);
  return {
    picture: canvas.transferToImageBitmap(),
    reading: withPoints(reading, (point) => ({
      x: (turned(point).x - left) / width,
      y: (turned(point).y - top) / height,
    })),
  };
}
