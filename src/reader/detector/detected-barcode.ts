import type { Outline, Size } from '../picture';
import type { SymbolRead } from '../reading';
import type { BoundingBox, DetectedBarcode, Point2D } from './api';
import { FORMAT_NAMES } from './formats';

export function toDetectedBarcode({ text, symbology, outline }: SymbolRead, size: Size): DetectedBarcode {
  const cornerPoints = cornersOf(outline, size);
  return { rawValue: text, format: FORMAT_NAMES[symbology], boundingBox: boxAround(cornerPoints), cornerPoints };
}

/** An outline is clockwise already, but may start at any corner. */
function cornersOf(outline: Outline, { width, height }: Size): DetectedBarcode['cornerPoints'] {
  const points = outline.map(({ x, y }) => ({ x: Math.round(x * width), y: Math.round(y * height) }));
  const fromTopLeft = points.map(({ x, y }) => x + y);
  const first = fromTopLeft.indexOf(Math.min(...fromTopLeft));
  const corner = (index: number): Point2D => points[(first + index) % points.length]!;
  return [corner(0), corner(1), corner(2), corner(3)];
}

function boxAround(points: readonly Point2D[]): BoundingBox {
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y }) => y);
  const left = Math.min(...xs);
  const top = Math.min(...ys);
  const right = Math.max(...xs);
  const bottom = Math.max(...ys);
  const width = right - left;
  const height = bottom - top;
  if (typeof DOMRectReadOnly === 'function') return new DOMRectReadOnly(left, top, width, height);

  const sides = { x: left, y: top, width, height, top, right, bottom, left };
  // The method is not enumerable, because `postMessage` refuses a function.
  return Object.defineProperty({ ...sides }, 'toJSON', { value: () => ({ ...sides }) }) as BoundingBox;
}
