import { describe, expect, test } from 'vitest';
import { Random } from '../../../testing/pictures/random';
import { CELL, COLUMNS, ENERGIES, LANES, POSITIONS, RECIPE, STAMP, WIDTHS, WINDOW } from './sizes';
import { plainWorkspace, simdWorkspace } from './workspace';

const SEEDS = 20;

/** Makes random arrays. The same seed gives the same ones in either workspace. */
function bench(workspace, seed) {
  const random = new Random(seed);
  const whole = (low, high) => Math.floor(random.between(low, high + 1));
  const filled = (array, next) => {
    array.set(array.map((_, index) => next(index)));
    return array;
  };
  return {
    ...workspace.kernels,
    whole,
    real: (low, high) => random.between(low, high),
    bytes: (count) => filled(workspace.octets(count), () => random.pick([0, 255, whole(0, 255), whole(0, 255)])),
    floats: (count, low = -1, high = 1) => filled(workspace.floats(count), () => random.between(low, high)),
    integers: (count, next) => filled(workspace.integers(count), next),
  };
}

/** A least-squares problem, eliminated. */
function leastSquares({ addEquations, eliminate, floats, whole }) {
  const size = whole(1, COLUMNS - 1);
  const to = whole(150, 197);
  const [rows, matrix] = [floats(200 * COLUMNS).fill(0, to * COLUMNS), floats(COLUMNS * COLUMNS, 0, 0)];
  addEquations(rows, floats(200, 0.1, 1), whole(0, 20), to, size, matrix);
  eliminate(matrix, size);
  return { size, rows, matrix };
}

/** Each gives the results that callers may use. A SIMD loop can leave other values behind those. */
const EXACT = {
  toGrey({ toGrey, bytes, whole }) {
    const [count, red, blue] = [whole(1, 300), whole(0, 40), whole(0, 24)];
    const greys = bytes(count);
    toGrey(bytes(4 * count), count, red, 64 - red - blue, blue, greys);
    return greys;
  },
  halve({ halve, bytes, whole }) {
    const [width, height] = [whole(2, 70), whole(2, 9)];
    const halves = bytes((width >> 1) * (height >> 1));
    halve(bytes(width * height), width, height, halves);
    return halves;
  },
};

const ROUNDED = {
  measureCells({ measureCells, bytes, floats, whole }) {
    const [width, rows] = [whole(CELL, 70), whole(1, 4)];
    const columns = Math.floor(width / CELL);
    const tensors = floats(3 * columns * rows);
    measureCells(bytes(width * rows * CELL), width, columns, columns * rows, tensors);
    return tensors;
  },
  addLine({ addLine, bytes, floats, real, whole }) {
    const [width, height, length] = [whole(2, 50), whole(2, 50), whole(1, 90)];
    const line = [real(-9, width + 9), real(-9, height + 9), real(-1, 1), real(-1, 1), real(-3, 3)];
    const samples = floats(length);
    addLine(bytes(width * height), width, height, ...line, floats(length), real(0.1, 1), length, samples);
    return samples;
  },
  convolve({ convolve, floats, whole }) {
    const [taps, length] = [whole(1, 21), whole(1, 90)];
    const results = floats(length);
    convolve(floats(length + taps), floats(taps), taps, length, results);
    return results;
  },
  extendChains({ extendChains, floats, integers, real, whole }) {
    const [from, after] = [whole(40, 200), floats(WIDTHS * POSITIONS)];
    const recipes = integers(WIDTHS * RECIPE, (at) => (at % RECIPE === 0 ? whole(9, 30) : whole(-30, 2 * POSITIONS)));
    const search = [from, from + 4 * whole(1, 12), real(1, 4), real(0, 1), whole(1, 5)];
    const tables = [floats(3 * POSITIONS), recipes, whole(0, 3), floats(WIDTHS * ENERGIES), whole(1, ENERGIES)];
    const lowest = extendChains(floats(WIDTHS * POSITIONS, 0, 9), after, ...search, ...tables);
    // Unreached chains cost so much that the rest would vanish beside them.
    return [lowest, ...after].map((cost) => Math.min(cost, 100));
  },
  addStamps({ addStamps, floats, real, whole }) {
    const [count, samples] = [whole(1, 6), floats(60 * LANES)];
    const stamps = floats(count * STAMP);
    for (let at = 0; at < count; at++) stamps.set([whole(0, 29), whole(30, 60), real(0, 3), real(0, 1.5)], at * STAMP);
    addStamps(stamps, count, floats(100 * LANES), samples);
    return samples;
  },
  tryPatterns({ tryPatterns, floats, integers, whole }) {
    const [length, patterns] = [whole(1, WINDOW), whole(1, 20)];
    const rows = floats(12 * WINDOW).fill(0, 4 * WINDOW + length, 5 * WINDOW);
    const [changes, costs] = [floats(patterns * WINDOW), floats(patterns)];
    const edges = integers(3 * patterns, () => whole(5, 11) * WINDOW);
    tryPatterns(rows, length, edges, patterns, changes, costs);
    return [...costs, ...changes.filter((_, at) => at % WINDOW < length)];
  },
  'addEquations and eliminate'(tools) {
    const { size, matrix } = leastSquares(tools);
    return matrix.filter((_, at) => at % COLUMNS <= at / COLUMNS && at < (size + 1) * COLUMNS);
  },
  explained(tools) {
    const { explained, floats, whole } = tools;
    const { size, rows, matrix } = leastSquares(tools);
    return [explained(rows, whole(0, 99), whole(1, 90), floats(100), whole(0, 9), size, matrix)];
  },
};

function bothWays(run, seed) {
  return [plainWorkspace, simdWorkspace].map((newWorkspace) => [...run(bench(newWorkspace(0), seed))]);
}

describe('the SIMD kernel does what the plain one does', () => {
  test.each(Object.entries(EXACT))('%s, exactly', (_, run) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const [plain, simd] = bothWays(run, seed);
      expect(simd, `seed ${seed}`).toEqual(plain);
    }
  });

  test.each(Object.entries(ROUNDED))('%s, but for rounding', (_, run) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const [plain, simd] = bothWays(run, seed);
      const worst = Math.max(...plain.map((value, at) => Math.abs(value - simd[at])));
      expect(worst / Math.max(...plain.map(Math.abs)), `seed ${seed}`).toBeLessThan(1e-4);
    }
  });

  test('and there is one for each', () => {
    expect(Object.keys(simdWorkspace(0).kernels).sort()).toEqual(Object.keys(plainWorkspace(0).kernels).sort());
  });
});
