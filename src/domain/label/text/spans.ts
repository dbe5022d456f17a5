import type { TextLine } from '../text-line';

/** A place on the levelled label. */
export interface Span {
  readonly line: TextLine;
  readonly left: number;
  readonly right: number;
  readonly x: number;
  readonly y: number;
  readonly height: number;
}

export function rowsApart(one: Span, other: Span): number {
  return Math.abs(one.y - other.y) / ((one.height + other.height) / 2);
}

/** From side to side, in line heights. It is negative where one stands over the other. */
export function gapBetween(one: Span, other: Span): number {
  return (Math.max(one.left, other.left) - Math.min(one.right, other.right)) / one.height;
}

export function least<Item>(items: readonly Item[], measure: (item: Item) => number): Item | undefined {
  return items.reduce<Item | undefined>(
    (best, item) => (best === undefined || measure(item) < measure(best) ? item : best),
    undefined,
  );
}
