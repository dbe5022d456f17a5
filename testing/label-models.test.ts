import { expect, test } from 'vitest';
import { inBytes } from '../scripts/label-reader/quantise';
import { MOST_MEGABYTES, runtimeScript, withMemoryCapped } from '../scripts/label-reader/runtime';
import { toHalf } from '../scripts/label-reader/slim-model';

// The models themselves are run by e2e/label.spec.ts.
test('weights are rounded to the nearest 16-bit float, and never overflow unnoticed', () => {
  expect([0, 1, -2, 1 / 3, 65504, 2 ** -24, 1.9999].map(toHalf)).toEqual([
    0, 0x3c00, 0xc000, 0x3555, 0x7bff, 1, 0x4000,
  ]);
  expect(() => toHalf(70_000)).toThrow('does not fit');
});

test('each channel of weights keeps its own scale in 8 bits', () => {
  const weights = Float32Array.of(0.01, -0.02, 0.005, 40, -10, 25);
  const { bytes, scales } = inBytes(weights, 2);
  for (const [at, weight] of weights.entries()) {
    const scale = scales[Math.floor(at / 3)];
    expect(Math.abs(scale * (bytes[at] - 128) - weight)).toBeLessThan(Math.abs(weight) / 50);
  }
});

test('the runtime’s reservation is capped, and a runtime that cannot be capped stops the build', () => {
  expect(Buffer.from(runtimeScript()).includes(`maximum:${MOST_MEGABYTES * 16},shared`)).toBe(true);
  expect(() => withMemoryCapped('new WebAssembly.Memory({})')).toThrow('no longer reserves');
});
