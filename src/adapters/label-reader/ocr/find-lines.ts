import type { Point } from '../../../domain/picture';
import { blobsIn } from './blobs';
import type { Engine, Pixels, Planes } from './engine';
import { cutStrip, offsetFrom, pointIn, type Strip } from './strip';

interface Shape {
  readonly points: readonly Point[];
  readonly centre: Point;
  readonly angle: number;
  /** Its length over its thickness. */
  readonly slenderness: number;
}

/** The detector marks only the core of a line. This is the margin that it was trained to leave out. */
const UNSHRINK = 1.5;
/** A stubbier shape, such as "5g", does not show which way it runs. */
const LEAST_SLENDERNESS = 4;
const LEAST_SLENDERNESS_TO_HINT = 2;
const LEAST_SLENDERNESS_TO_BEND = 8;
const WEIGHT_ACROSS = 0.002;
const MOST_ZOOM = 3;

function mean<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + measure(item), 0) / items.length;
}

function shapeOf(points: readonly Point[]): Shape {
  const centre = { x: mean(points, ({ x }) => x), y: mean(points, ({ y }) => y) };
  const xx = mean(points, ({ x }) => (x - centre.x) ** 2);
  const yy = mean(points, ({ y }) => (y - centre.y) ** 2);
  const xy = mean(points, ({ x, y }) => (x - centre.x) * (y - centre.y));
  const spread = Math.hypot(xx - yy, 2 * xy);
  const slenderness = Math.sqrt((xx + yy + spread) / Math.max(0.1, xx + yy - spread));
  return { points, centre, angle: Math.atan2(2 * xy, xx - yy) / 2, slenderness };
}

/** Angles are doubled for the sum, since a line that is turned by half a circle lies the same way. */
function meanAxis(shapes: readonly Shape[], weight: (shape: Shape) => number): number {
  const part = (of: (angle: number) => number): number => mean(shapes, (shape) => weight(shape) * of(2 * shape.angle));
  return Math.atan2(part(Math.sin), part(Math.cos)) / 2 || 0;
}

function isAlong(angle: number, axis: number): boolean {
  return Math.cos(2 * (angle - axis)) > 0;
}

/** A stubby shape runs as its neighbours do, but not as those that lie across it: packs have print in both directions. */
function axisOf(shape: Shape, slender: readonly Shape[], overall: number): number {
  if (shape.slenderness >= LEAST_SLENDERNESS) return shape.angle;
  const rough = shape.slenderness >= LEAST_SLENDERNESS_TO_HINT ? shape.angle : overall;
  const nearness = ({ centre }: Shape): number =>
    (100 + (centre.x - shape.centre.x) ** 2 + 4 * (centre.y - shape.centre.y) ** 2) ** -1.5;
  return meanAxis(slender, (other) => nearness(other) * (isAlong(other.angle, rough) ? 1 : WEIGHT_ACROSS));
}

function stripAround({ points, centre, slenderness }: Shape, angle: number): Strip {
  const offsets = points.map((point) => offsetFrom({ centre, angle }, point));
  const first = offsets.reduce((least, { x }) => Math.min(least, x), 0);
  const last = offsets.reduce((most, { x }) => Math.max(most, x), 0);
  const meanSquare = mean(offsets, ({ x }) => x * x);
  const bend =
    slenderness < LEAST_SLENDERNESS_TO_BEND
      ? 0
      : mean(offsets, ({ x, y }) => y * (x * x - meanSquare)) / mean(offsets, ({ x }) => (x * x - meanSquare) ** 2);
  const length = last - first + 1;
  const thickness = 1 + Math.sqrt(12 * mean(offsets, ({ x, y }) => (y - bend * (x * x - meanSquare)) ** 2));
  const margins = (UNSHRINK * length * thickness) / (length + thickness);
  const strip = { centre, angle, bend, length: length + margins, height: thickness + margins };
  return { ...strip, centre: pointIn(strip, (first + last) / 2, -bend * meanSquare) };
}

/** ImageNet's, for values from 0 to 1. PaddleOCR applies them in this order to blue, green and red. */
const TRAINED_ON = { means: [0.485, 0.456, 0.406], deviations: [0.229, 0.224, 0.225] };

function scaleAsTrained({ values, width, height }: Planes): void {
  for (const [plane, middle] of TRAINED_ON.means.entries()) {
    const deviation = TRAINED_ON.deviations[plane]!;
    for (let at = plane * width * height; at < (plane + 1) * width * height; at++) {
      values[at] = ((values[at]! + 1) / 2 - middle) / deviation;
    }
  }
}

/** The lines of each group point the same way, which may be backwards. */
export interface Lines {
  /** In the direction that most have. */
  readonly along: readonly Strip[];
  readonly across: readonly Strip[];
}

/** Searches an area at about that many pixels. */
export async function findLines(engine: Engine, picture: Pixels, area: Strip, pixels: number): Promise<Lines> {
  const zoom = Math.min(MOST_ZOOM, Math.sqrt(pixels / (area.length * area.height)));
  const side = (size: number): number => 32 * Math.max(1, Math.ceil((size * zoom) / 32));
  const [width, height] = [side(area.length), side(area.height)];
  const searched = { ...area, length: width / zoom, height: height / zoom };
  const planes = cutStrip(picture, searched, width, height);
  scaleAsTrained(planes);
  const shapes = blobsIn(await engine.detect(planes), width).map(shapeOf);
  const slender = shapes.filter(({ slenderness }) => slenderness >= LEAST_SLENDERNESS);
  const overall = meanAxis(slender, () => 1);
  const lines = { along: [] as Strip[], across: [] as Strip[] };
  for (const shape of shapes) {
    const axis = axisOf(shape, slender, overall);
    const forwards = isAlong(axis, overall) ? overall : overall + Math.PI / 2;
    const found = stripAround(shape, Math.cos(axis - forwards) < 0 ? axis + Math.PI : axis);
    lines[forwards === overall ? 'along' : 'across'].push({
      centre: pointIn(searched, (found.centre.x - width / 2) / zoom, (found.centre.y - height / 2) / zoom),
      angle: found.angle + area.angle,
      length: found.length / zoom,
      height: found.height / zoom,
      bend: found.bend * zoom,
    });
  }
  return lines;
}
