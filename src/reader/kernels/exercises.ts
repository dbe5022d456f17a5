import { CELL, COLUMNS, ENERGIES, LANES, POSITIONS, RECIPE, STAMP, WIDTHS, WINDOW } from './sizes';
import { clamp } from './smoothing';
import type { Kernels, Workspace } from './workspace';

/** Of the largest result. The two sets round differently. */
const TOLERANCE = 1e-4;
/** Long arrays repeat after this many values, which is quicker than making them all. */
const PERIOD = 101;

/** Arbitrary input. The same seed gives the same in any workspace. */
class Input {
  private readonly workspace: Workspace;
  private readonly largest: number;
  private state: number;

  constructor(workspace: Workspace, seed: number, largest: number) {
    this.largest = largest;
    this.workspace = workspace;
    this.state = Math.imul(seed + 1, 0x9e3779b9);
  }

  real(low: number, high: number): number {
    this.state = (Math.imul(this.state, 1_664_525) + 1_013_904_223) | 0;
    return low + (high - low) * (this.state / 2 ** 32 + 0.5);
  }

  whole(low: number, high: number): number {
    return Math.floor(this.real(low, high + 1));
  }

  /** How much work to do: at least half of what is allowed. */
  size(most: number): number {
    return Math.ceil(this.real(0.5, 1) * Math.min(most, this.largest));
  }

  /** Half of them are 0 or 255, where sums overflow. */
  bytes(count: number): Uint8Array {
    return filled(this.workspace.octets(count), () => clamp(this.whole(-128, 383), 0, 255));
  }

  floats(count: number, low: number = -1, high: number = 1): Float32Array {
    return filled(this.workspace.floats(count), () => this.real(low, high));
  }

  zeros(count: number): Float32Array {
    return this.workspace.floats(count);
  }

  /** They repeat after each recipe. */
  integers(count: number, next: (index: number) => number): Int32Array {
    return filled(this.workspace.integers(count), next, RECIPE);
  }
}

function filled<List extends Uint8Array | Int32Array | Float32Array>(
  list: List,
  next: (index: number) => number,
  period: number = PERIOD,
): List {
  for (let index = 0; index < Math.min(period, list.length); index++) list[index] = next(index);
  for (let done = period; done < list.length; done *= 2) list.copyWithin(done, 0, done);
  return list;
}

/** A least-squares problem in its normal form, with three times as many equations as unknowns, or more. */
function leastSquares(
  { addEquations }: Kernels,
  input: Input,
): { size: number; rows: Float32Array; matrix: Float32Array } {
  const size = input.size(COLUMNS - 1);
  const from = input.whole(0, 9);
  const to = from + 3 * size + input.whole(5, 9);
  const rows = input.floats((to + 3) * COLUMNS).fill(0, to * COLUMNS);
  const matrix = input.zeros(COLUMNS * COLUMNS);
  addEquations(rows, input.floats(to + 3, 0.1, 1), from, to, size, matrix);
  return { size, rows, matrix };
}

function lowerTriangle(matrix: Float32Array, size: number): Float32Array {
  return matrix.subarray(0, (size + 1) * COLUMNS).filter((_, at) => at % COLUMNS <= at / COLUMNS);
}

/** Each gives the results that callers may use. A SIMD loop can leave other values behind those. */
const EXERCISES: Record<keyof Kernels, (kernels: Kernels, input: Input) => ArrayLike<number>> = {
  toGrey: ({ toGrey }, input) => {
    const [count, red, blue] = [3 * input.size(100), input.whole(0, 40), input.whole(0, 24)];
    const greys = input.bytes(count);
    toGrey(input.bytes(4 * count), count, red, 64 - red - blue, blue, greys);
    return greys;
  },
  halve: ({ halve }, input) => {
    const [width, height] = [3 * input.size(23), input.whole(2, 9)];
    const halves = input.bytes((width >> 1) * (height >> 1));
    halve(input.bytes(width * height), width, height, halves);
    return halves;
  },
  measureCells: ({ measureCells }, input) => {
    const [width, rows] = [CELL + input.size(60), input.whole(1, 3)];
    const columns = Math.floor(width / CELL);
    const tensors = input.floats(3 * columns * rows);
    measureCells(input.bytes(width * rows * CELL), width, columns, columns * rows, tensors);
    return tensors;
  },
  addLine: ({ addLine }, input) => {
    const [width, height, length] = [input.whole(2, 50), input.whole(2, 50), input.size(90)];
    const start = [input.real(-9, width + 9), input.real(-9, height + 9)] as const;
    const course = [input.real(-1, 1), input.real(-1, 1), input.real(-3, 3), input.floats(length)] as const;
    const samples = input.floats(length);
    addLine(input.bytes(width * height), width, height, ...start, ...course, input.real(0.1, 1), length, samples);
    return samples;
  },
  convolve: ({ convolve }, input) => {
    const [taps, length] = [input.size(21), input.size(90)];
    const results = input.floats(length);
    convolve(input.floats(length + taps), input.floats(taps), taps, length, results);
    return results;
  },
  extendChains: ({ extendChains }, input) => {
    const [before, after] = [input.floats(WIDTHS * POSITIONS, 0, 9), input.zeros(WIDTHS * POSITIONS)];
    const from = input.whole(40, 200);
    const search = [
      from,
      from + 4 * Math.ceil(input.size(48) / 4),
      input.real(1, 4),
      input.real(0, 1),
      input.whole(1, 5),
    ] as const;
    const recipes = input.integers(WIDTHS * RECIPE, (at) =>
      at === 0 ? input.whole(9, 30) : input.whole(-30, 2 * POSITIONS),
    );
    const tables = [input.floats(3 * POSITIONS), recipes, input.whole(0, 3), input.floats(WIDTHS * ENERGIES)] as const;
    const lowest = extendChains(before, after, ...search, ...tables, input.size(ENERGIES));
    const rows = Array.from({ length: WIDTHS }, (_, row) => [
      ...after.subarray(row * POSITIONS).subarray(from, search[1]),
    ]);
    // Unreached chains cost so much that the rest would vanish beside them.
    return [lowest, ...rows.flat()].map((cost) => Math.min(cost, 100));
  },
  addStamps: ({ addStamps }, input) => {
    const [count, samples] = [Math.ceil(input.size(60) / 10), input.floats(60 * LANES)];
    const stamps = input.floats(count * STAMP);
    for (let at = 0; at < count; at++) {
      stamps.set([input.whole(0, 29), input.whole(30, 60), input.real(0, 3), input.real(0, 1.5)], at * STAMP);
    }
    addStamps(stamps, count, input.floats(100 * LANES), samples);
    return samples;
  },
  tryPatterns: ({ tryPatterns }, input) => {
    const [length, patterns] = [input.size(WINDOW), input.size(20)];
    const rows = input.floats(12 * WINDOW).fill(0, 4 * WINDOW + length, 5 * WINDOW);
    const [changes, costs] = [input.floats(patterns * WINDOW), input.floats(patterns)];
    const edges = input.integers(3 * patterns, () => input.whole(5, 11) * WINDOW);
    tryPatterns(rows, length, edges, patterns, changes, costs);
    return [...costs, ...changes.filter((_, at) => at % WINDOW < length)];
  },
  addEquations: (kernels, input) => {
    const { size, matrix } = leastSquares(kernels, input);
    return lowerTriangle(matrix, size);
  },
  eliminate: (kernels, input) => {
    const { size, matrix } = leastSquares(kernels, input);
    kernels.eliminate(matrix, size);
    return lowerTriangle(matrix, size);
  },
  explained: (kernels, input) => {
    const { size, rows, matrix } = leastSquares(kernels, input);
    kernels.eliminate(matrix, size);
    const [from, length] = [input.whole(0, size), input.whole(1, 2 * size)];
    return [kernels.explained(rows, from, length, input.floats(100), input.whole(0, 9), size, matrix)];
  },
};

function isClose(expected: ArrayLike<number>, actual: ArrayLike<number>): boolean {
  let largest = 0;
  let worst = 0;
  for (let at = 0; at < expected.length; at++) {
    largest = Math.max(largest, Math.abs(expected[at]!));
    worst = Math.max(worst, Math.abs(expected[at]! - actual[at]!));
  }
  return worst <= TOLERANCE * largest;
}

/**
 * The kernels of `tested` whose results on arbitrary input, of sizes up to `largest`, differ from those of `trusted`.
 * It uses up memory in both.
 */
export function faultyKernels(tested: Workspace, trusted: Workspace, seed: number, largest: number): string[] {
  return Object.entries(EXERCISES).flatMap(([name, exercise]) => {
    const resultsIn = (workspace: Workspace): ArrayLike<number> =>
      exercise(workspace.kernels, new Input(workspace, seed, largest));
    return isClose(resultsIn(trusted), resultsIn(tested)) ? [] : [name];
  });
}
