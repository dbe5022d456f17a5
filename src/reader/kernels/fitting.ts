import { COLUMNS, LANES, STAMP, WINDOW } from './sizes';

/** Adds a shape to the samples once for each stamp, stretched and scaled as that says. */
export function addStamps(stamps: Float32Array, count: number, shape: Float32Array, samples: Float32Array): void {
  for (let stamp = 0; stamp < count * STAMP; stamp += STAMP) {
    let place = stamps[stamp + 2]!;
    for (let index = stamps[stamp]! | 0; index < stamps[stamp + 1]!; index++, place += stamps[stamp + 3]!) {
      const part = place - (place | 0);
      for (let lane = 0, entry = (place | 0) * LANES; lane < LANES; lane++, entry++) {
        const value = shape[entry]! + part * (shape[entry + LANES]! - shape[entry]!);
        samples[index * LANES + lane]! += stamps[stamp + 4 + lane]! * value;
      }
    }
  }
}

/**
 * What each pattern would add to the squared error in one digit's window. `rows` begins with five rows: the ink that the
 * present pattern adds, darkness by ink, darkness by its square, the residuals and the weights. Each pattern has three
 * offsets to the rows of its inner edges. Its change in darkness, times the weights, is left in its row of `changes`.
 */
export function tryPatterns(
  rows: Float32Array,
  length: number,
  edges: Int32Array,
  patterns: number,
  changes: Float32Array,
  costs: Float32Array,
): void {
  for (let pattern = 0, edge = 0; pattern < patterns; pattern++, edge += 3) {
    let cost = 0;
    for (let at = 0; at < length; at++) {
      const ink = rows[at + edges[edge]!]! + rows[at + edges[edge + 1]!]! + rows[at + edges[edge + 2]!]! - rows[at]!;
      const change = ink * (rows[at + WINDOW]! + ink * rows[at + 2 * WINDOW]!);
      const weighted = change * rows[at + 4 * WINDOW]!;
      changes[pattern * WINDOW + at] = weighted;
      cost += weighted * (change - 2 * rows[at + 3 * WINDOW]!);
    }
    costs[pattern] = cost;
  }
}

/** Adds a multiple of one row to another, up to and including the column `last`. */
function addScaled(
  matrix: Float32Array,
  row: number,
  source: Float32Array,
  sourceRow: number,
  factor: number,
  last: number,
): void {
  if (factor === 0) return;
  for (let column = 0; column <= last; column++)
    matrix[row * COLUMNS + column]! += factor * source[sourceRow * COLUMNS + column]!;
}

/** Adds the weighted equations `from` to `to` to the lower triangle of their normal form. */
export function addEquations(
  equations: Float32Array,
  weights: Float32Array,
  from: number,
  to: number,
  size: number,
  matrix: Float32Array,
): void {
  for (let index = from; index < to; index++) {
    for (let row = 1; row <= size; row++) {
      addScaled(matrix, row, equations, index, weights[index]! * equations[index * COLUMNS + row]!, row);
    }
  }
}

/** Gaussian elimination, from the last unknown to the first. */
export function eliminate(matrix: Float32Array, size: number): void {
  for (let pivot = size; pivot > 0; pivot--) {
    for (let row = 1; row < pivot; row++) {
      addScaled(matrix, row, matrix, pivot, -matrix[pivot * COLUMNS + row]! / matrix[pivot * COLUMNS + pivot]!, row);
    }
  }
}

/**
 * After `eliminate`: how much squared error the unknowns could take up, if `length` equations from `from` on had other
 * targets. Those are given times their weights, from `first` on. The first row of the matrix is used for the working.
 */
export function explained(
  equations: Float32Array,
  from: number,
  length: number,
  targets: Float32Array,
  first: number,
  size: number,
  matrix: Float32Array,
): number {
  matrix.fill(0, 0, COLUMNS);
  for (let at = 0; at < length; at++) addScaled(matrix, 0, equations, from + at, targets[first + at]!, size);
  let total = 0;
  for (let pivot = size; pivot > 0; pivot--) {
    const factor = matrix[pivot]! / matrix[pivot * COLUMNS + pivot]!;
    total += factor * matrix[pivot]!;
    addScaled(matrix, 0, matrix, pivot, -factor, pivot);
  }
  return total;
}
