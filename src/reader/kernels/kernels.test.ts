import { afterEach, expect, test, vi } from 'vitest';
import { faultyKernels } from './exercises';
import { fastestWorkspace, plainWorkspace, simdWorkspace } from './workspace';

const PLAIN = plainWorkspace(0).kernels;

afterEach(() => vi.unstubAllGlobals());

test('each SIMD kernel does what the plain one does, but for rounding', () => {
  expect(Object.keys(simdWorkspace(0).kernels).sort()).toEqual(Object.keys(PLAIN).sort());
  for (let seed = 0; seed < 40; seed++) {
    expect(faultyKernels(simdWorkspace(0), plainWorkspace(0), seed, 1 + 3 * seed), `seed ${seed}`).toEqual([]);
  }
});

test('an engine that computes rightly gets the SIMD kernels', () => {
  expect(fastestWorkspace(0).kernels).not.toBe(PLAIN);
});

test.each(Object.keys(PLAIN))('an engine whose %s is wrong, and does not throw, gets the plain kernels', (name) => {
  const { Module, Instance } = WebAssembly;
  function faultyInstance(module) {
    const { exports } = new Instance(module);
    // It takes its first array from a vector further on.
    return { exports: { ...exports, [name]: (first, ...rest) => exports[name](first + 16, ...rest) } };
  }
  vi.stubGlobal('WebAssembly', { Module, Instance: faultyInstance });
  expect(fastestWorkspace(0).kernels).toBe(PLAIN);
});
