import { expect, test } from 'vitest';
import { findLines } from './find-lines';

const SIDE = 256;

/** With a detector that marks these boxes, each as left, top, width and height. */
function linesIn(...boxes) {
  const likelihoods = new Float32Array(SIDE * SIDE);
  for (const [left, top, width, height] of boxes) {
    for (let y = top; y < top + height; y++) likelihoods.fill(1, y * SIDE + left, y * SIDE + left + width);
  }
  const picture = { width: SIDE, height: SIDE, data: new Uint8ClampedArray(4 * SIDE * SIDE) };
  const area = { centre: { x: SIDE / 2, y: SIDE / 2 }, angle: 0, length: SIDE, height: SIDE, bend: 0 };
  return findLines({ detect: async () => likelihoods }, picture, area, SIDE * SIDE);
}

const names = [20, 50, 80].map((top) => [10, top, 90, 6]);
const degrees = (strips) => strips.map(({ angle }) => Math.abs(Math.round((180 * angle) / Math.PI)));

test('a short figure runs with its table, though print beside it runs across', async () => {
  const { along, across } = await linesIn(...names, [200, 50, 16, 6], [225, 10, 6, 120]);
  expect([degrees(along), degrees(across)]).toEqual([[0, 0, 0, 0], [90]]);
});

test('a lone digit, which is taller than it is wide, runs with its table', async () => {
  expect(degrees((await linesIn(...names, [200, 48, 4, 10])).along)).toEqual([0, 0, 0, 0]);
});
