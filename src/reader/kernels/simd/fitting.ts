import { COLUMNS, LANES, STAMP, WINDOW } from '../sizes';
import { between, floatAt, integerAt, plusProduct, setVector, sumOfLanes, vectorAt, Words } from './lanes';

const ROW_BYTES = 4 * COLUMNS;
const SAMPLE_BYTES = 4 * LANES;

/** The lanes of a sample are two vectors. */
export function addStamps(stamps: Words, count: i32, shape: Words, samples: Words): void {
  for (let stamp = 0; stamp < count; stamp++, stamps += 4 * STAMP) {
    const end = samples + i32(floatAt(stamps, 1)) * SAMPLE_BYTES;
    const stride = floatAt(stamps, 3);
    const lowGains = vectorAt(stamps, 4);
    const highGains = vectorAt(stamps, 8);
    let place = floatAt(stamps, 2);
    for (let at = samples + i32(floatAt(stamps, 0)) * SAMPLE_BYTES; at < end; at += SAMPLE_BYTES, place += stride) {
      const entry = shape + i32(place) * SAMPLE_BYTES;
      const part = f32x4.splat(place - trunc(place));
      const low = between(v128.load(entry), v128.load(entry, SAMPLE_BYTES), part);
      const high = between(v128.load(entry, 16), v128.load(entry, SAMPLE_BYTES + 16), part);
      v128.store(at, plusProduct(v128.load(at), lowGains, low));
      v128.store(at, plusProduct(v128.load(at, 16), highGains, high), 16);
    }
  }
}

/** The weights must be 0 from `length` up to the next multiple of four. */
export function tryPatterns(rows: Words, length: i32, edges: Words, patterns: i32, changes: Words, costs: Words): void {
  for (let pattern = 0; pattern < patterns; pattern++, edges += 12, changes += 4 * WINDOW) {
    let cost = f32x4.splat(0);
    for (let at = 0; at < length; at += 4) {
      const here = rows + 4 * at;
      const twoEdges = f32x4.add(vectorAt(here, integerAt(edges, 0)), vectorAt(here, integerAt(edges, 1)));
      const ink = f32x4.add(twoEdges, f32x4.sub(vectorAt(here, integerAt(edges, 2)), vectorAt(here, 0)));
      const change = f32x4.mul(ink, plusProduct(vectorAt(here, WINDOW), ink, vectorAt(here, 2 * WINDOW)));
      const weighted = f32x4.mul(change, vectorAt(here, 4 * WINDOW));
      setVector(changes, at, weighted);
      cost = plusProduct(cost, weighted, plusProduct(change, f32x4.splat(-2), vectorAt(here, 3 * WINDOW)));
    }
    store<f32>(costs + 4 * pattern, sumOfLanes(cost));
  }
}

/** It runs on to the end of a vector, into the upper triangle, which is never used. */
function addScaled(row: Words, source: Words, factor: f32, last: i32): void {
  if (factor === 0) return;
  for (let column = 0; column <= last; column += 4) {
    setVector(row, column, plusProduct(vectorAt(row, column), f32x4.splat(factor), vectorAt(source, column)));
  }
}

/** Four equations at a time, so the three after the last must be 0. */
export function addEquations(equations: Words, weights: Words, from: i32, to: i32, size: i32, matrix: Words): void {
  for (let index = from; index < to; index += 4) {
    const four = equations + index * ROW_BYTES;
    for (let row = 1; row <= size; row++) {
      const at = four + 4 * row;
      const coefficients = f32x4(
        load<f32>(at),
        load<f32>(at, ROW_BYTES),
        load<f32>(at, 2 * ROW_BYTES),
        load<f32>(at, 3 * ROW_BYTES),
      );
      if (!v128.any_true(coefficients)) continue;
      const factors = f32x4.mul(coefficients, vectorAt(weights, index));
      const first = f32x4.splat(f32x4.extract_lane(factors, 0));
      const second = f32x4.splat(f32x4.extract_lane(factors, 1));
      const third = f32x4.splat(f32x4.extract_lane(factors, 2));
      const fourth = f32x4.splat(f32x4.extract_lane(factors, 3));
      for (let column = 0; column <= row; column += 4) {
        const source = four + 4 * column;
        let sums = plusProduct(vectorAt(matrix, row * COLUMNS + column), first, v128.load(source));
        sums = plusProduct(sums, second, v128.load(source, ROW_BYTES));
        sums = plusProduct(sums, third, v128.load(source, 2 * ROW_BYTES));
        sums = plusProduct(sums, fourth, v128.load(source, 3 * ROW_BYTES));
        setVector(matrix, row * COLUMNS + column, sums);
      }
    }
  }
}

export function eliminate(matrix: Words, size: i32): void {
  for (let pivot = size; pivot > 0; pivot--) {
    const source = matrix + pivot * ROW_BYTES;
    for (let row = 1; row < pivot; row++)
      addScaled(matrix + row * ROW_BYTES, source, -floatAt(source, row) / floatAt(source, pivot), row);
  }
}

export function explained(
  equations: Words,
  from: i32,
  length: i32,
  targets: Words,
  first: i32,
  size: i32,
  matrix: Words,
): f32 {
  memory.fill(matrix, 0, ROW_BYTES);
  for (let at = 0; at < length; at++)
    addScaled(matrix, equations + (from + at) * ROW_BYTES, floatAt(targets, first + at), size);
  let total: f32 = 0;
  for (let pivot = size; pivot > 0; pivot--) {
    const source = matrix + pivot * ROW_BYTES;
    const factor = floatAt(matrix, pivot) / floatAt(source, pivot);
    total += factor * floatAt(matrix, pivot);
    addScaled(matrix, source, -factor, pivot);
  }
  return total;
}
