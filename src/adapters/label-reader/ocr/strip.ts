import type { Point } from '../../../domain/picture';
import type { Pixels, Planes } from './engine';

/** A band of the picture at any angle, in pixels: one line of text, or a whole area to search. */
export interface Strip {
  readonly centre: Point;
  /** The direction of reading, in radians clockwise from the right. */
  readonly angle: number;
  readonly length: number;
  readonly height: number;
  /** At a distance `d` from its centre, the strip has sagged by `bend * d²`. */
  readonly bend: number;
}

export function pointIn({ centre, angle, bend }: Strip, along: number, down: number): Point {
  const [cos, sin, across] = [Math.cos(angle), Math.sin(angle), down + bend * along * along];
  return { x: centre.x + along * cos - across * sin, y: centre.y + along * sin + across * cos };
}

/** Where a point lies from a strip's centre: `x` along it and `y` across it. */
export function offsetFrom({ centre, angle }: Pick<Strip, 'centre' | 'angle'>, { x, y }: Point): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: (x - centre.x) * cos + (y - centre.y) * sin, y: (y - centre.y) * cos - (x - centre.x) * sin };
}

export function upsideDown(strip: Strip): Strip {
  return { ...strip, angle: strip.angle + Math.PI, bend: -strip.bend };
}

const MOST_SAMPLES_A_SIDE = 3;

/**
 * Straightens a strip into planes of that size, from -1 to 1. Where it shrinks, samples are averaged, or thin strokes
 * would go.
 */
export function cutStrip(picture: Pixels, strip: Strip, width: number, height: number): Planes {
  const { data } = picture;
  const [rowBytes, lastX, lastY] = [4 * picture.width, picture.width - 1.001, picture.height - 1.001];
  const area = width * height;
  const values = new Float32Array(3 * area).fill(-1);
  const samples = Math.min(MOST_SAMPLES_A_SIDE, Math.max(1, Math.round(strip.height / height)));
  const weight = 1 / (127.5 * samples * samples);
  const step = strip.height / (height * samples);
  const [stepX, stepY] = [-Math.sin(strip.angle) * step, Math.cos(strip.angle) * step];
  const tops = Array.from({ length: width * samples }, (_, column) =>
    pointIn(strip, ((column + 0.5) / (width * samples) - 0.5) * strip.length, (step - strip.height) / 2),
  );
  for (let row = 0; row < height * samples; row++) {
    const rowStart = Math.floor(row / samples) * width;
    for (let column = 0; column < tops.length; column++) {
      const top = tops[column]!;
      const x = Math.min(lastX, Math.max(0, top.x + row * stepX - 0.5));
      const y = Math.min(lastY, Math.max(0, top.y + row * stepY - 0.5));
      const right = x - (x | 0);
      const low = y - (y | 0);
      const target = rowStart + ((column / samples) | 0);
      for (let plane = 0, at = (y | 0) * rowBytes + 4 * (x | 0) + 2; plane < 3; plane++, at--) {
        const upper = data[at]! + right * (data[at + 4]! - data[at]!);
        const lower = data[at + rowBytes]! + right * (data[at + rowBytes + 4]! - data[at + rowBytes]!);
        values[plane * area + target]! += weight * (upper + low * (lower - upper));
      }
    }
  }
  return { width, height, values };
}
