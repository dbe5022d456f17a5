import { expect, test } from 'vitest';
import { toHalf } from '../scripts/label-reader/slim-model';

// The models themselves are run by e2e/label.spec.ts.
test('weights are rounded to the nearest 16-bit float, and never overflow unnoticed', () => {
  expect([0, 1, -2, 1 / 3, 65504, 2 ** -24, 1.9999].map(toHalf)).toEqual([
    0, 0x3c00, 0xc000, 0x3555, 0x7bff, 1, 0x4000,
  ]);
  expect(() => toHalf(70_000)).toThrow('does not fit');
});
