import type { Outline, Point, Size } from '../picture';

/** A patch of parallel stripes, in pixels of the original picture. */
export interface Region {
  readonly x: number;
  readonly y: number;
  /** The unit vector across the bars. */
  readonly acrossX: number;
  readonly acrossY: number;
  /** Extent across the bars, and along them. */
  readonly width: number;
  readonly height: number;
  /** How far the middle of the patch moves along the bars for each pixel across them. */
  readonly shear: number;
  /** Higher is more like a barcode. */
  readonly score: number;
  /** The share of its fine detail that is sensor noise. */
  readonly grain: number;
}

export function pointAt(region: Region, across: number, along: number): Point {
  const { x, y, acrossX, acrossY, shear } = region;
  const sheared = along + shear * across;
  return { x: x + across * acrossX - sheared * acrossY, y: y + across * acrossY + sheared * acrossX };
}

/** The part of a region between two distances from its centre, across the bars. */
export function partOf(region: Region, from: number, to: number): Region {
  const { acrossX, acrossY, height, shear, score, grain } = region;
  const { x, y } = pointAt(region, (from + to) / 2, 0);
  return { x, y, acrossX, acrossY, width: Math.abs(to - from), height, shear, score, grain };
}

export function contains(region: Region, point: Point): boolean {
  const dx = point.x - region.x;
  const dy = point.y - region.y;
  const across = dx * region.acrossX + dy * region.acrossY;
  const along = dy * region.acrossX - dx * region.acrossY - region.shear * across;
  return Math.abs(across) <= region.width / 2 && Math.abs(along) <= region.height / 2;
}

export function isParallel(a: Region, b: Region): boolean {
  return Math.abs(a.acrossX * b.acrossX + a.acrossY * b.acrossY) > 0.94;
}

/** 0 at the centre of the picture and 1 in its corners. */
export function offCentre(point: Point, { width, height }: Size): number {
  return Math.hypot(2 * point.x - width, 2 * point.y - height) / Math.hypot(width, height);
}

export function outlineOf(region: Region, picture: Size): Outline {
  const within = (fraction: number): number => Math.min(1, Math.max(0, fraction));
  const corner = (across: number, along: number): Point => {
    const { x, y } = pointAt(region, (across * region.width) / 2, (along * region.height) / 2);
    return { x: within(x / picture.width), y: within(y / picture.height) };
  };
  return [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)];
}
