import { CELL } from '../sizes';
import { between, plusProduct, setVector, sumOfLanes, vectorAt, Words } from './lanes';

function lowBytes(pairs: v128): v128 {
  return v128.and(pairs, i16x8.splat(255));
}

function highBytes(pairs: v128): v128 {
  return i16x8.shr_u(pairs, 8);
}

export function toGrey(colours: Words, count: i32, red: i32, green: i32, blue: i32, greys: usize): void {
  const redAndBlue = i32x4.splat(red | (blue << 16));
  const greenOnly = i32x4.splat(green);
  for (let index = 0; index < count; index += 4) {
    const pixels = vectorAt(colours, index);
    const sums = i32x4.add(
      i32x4.dot_i16x8_s(lowBytes(pixels), redAndBlue),
      i32x4.dot_i16x8_s(highBytes(pixels), greenOnly),
    );
    const ink = i32x4.shr_u(i32x4.sub(i32x4.splat(255 * 64 + 31), sums), 6);
    const covered = i16x8.add(ink, i16x8.mul(ink, i32x4.shr_u(pixels, 24)));
    v128.store32_lane(greys + index, v128.not(i8x16.swizzle(covered, i32x4.splat(0x0d090501))), 0);
  }
}

export function halve(pixels: usize, width: i32, height: i32, halves: usize): void {
  for (let y = 1; y < height; y += 2, pixels += 2 * width, halves += width >> 1) {
    for (let x = 0; x < width; x += 16) {
      const top = i16x8.extadd_pairwise_i8x16_u(v128.load(pixels + x));
      const bottom = i16x8.extadd_pairwise_i8x16_u(v128.load(pixels + width + x));
      const means = i16x8.shr_u(i16x8.add(i16x8.add(top, bottom), i16x8.splat(2)), 2);
      v128.store64_lane(halves + (x >> 1), i8x16.narrow_i16x8_u(means, means), 0);
    }
  }
}

/** Eight pixels, and the eight that lie two rows down. */
function twoRows(at: usize, width: i32): v128 {
  return v128.load64_lane(at + 2 * width, v128.load64_zero(at), 1);
}

function sumOfProducts(upperA: v128, lowerA: v128, upperB: v128, lowerB: v128): f32 {
  return sumOfLanes(
    f32x4.convert_i32x4_s(i32x4.add(i32x4.dot_i16x8_s(upperA, upperB), i32x4.dot_i16x8_s(lowerA, lowerB))),
  );
}

export function measureCells(pixels: usize, width: i32, columns: i32, cells: i32, tensors: Words): void {
  const ones = i16x8.splat(1);
  for (let cell = 0; cell < cells; cell++, tensors += 12) {
    const corner = pixels + ((cell / columns) * width + (cell % columns)) * CELL;
    const upperTops = twoRows(corner, width);
    const upperBottoms = twoRows(corner + width, width);
    const lowerTops = twoRows(corner + 4 * width, width);
    const lowerBottoms = twoRows(corner + 5 * width, width);
    const upperDowns = i16x8.sub(highBytes(upperBottoms), lowBytes(upperTops));
    const lowerDowns = i16x8.sub(highBytes(lowerBottoms), lowBytes(lowerTops));
    const upperUps = i16x8.sub(highBytes(upperTops), lowBytes(upperBottoms));
    const lowerUps = i16x8.sub(highBytes(lowerTops), lowBytes(lowerBottoms));
    const downSum = sumOfProducts(upperDowns, lowerDowns, ones, ones);
    const upSum = sumOfProducts(upperUps, lowerUps, ones, ones);
    const downEnergy = sumOfProducts(upperDowns, lowerDowns, upperDowns, lowerDowns) - (downSum * downSum) / 16;
    const upEnergy = sumOfProducts(upperUps, lowerUps, upperUps, lowerUps) - (upSum * upSum) / 16;
    store<f32>(tensors, downEnergy + upEnergy);
    store<f32>(tensors, 2 * (sumOfProducts(upperDowns, lowerDowns, upperUps, lowerUps) - (downSum * upSum) / 16), 4);
    store<f32>(tensors, downEnergy - upEnergy, 8);
  }
}

function coordinates(start: f32, step: f32, steps: v128, size: i32): v128 {
  const unbounded = plusProduct(f32x4.splat(start), f32x4.splat(step), steps);
  return f32x4.pmin(f32x4.pmax(unbounded, f32x4.splat(0)), f32x4.splat(f32(size) - 1.001));
}

/** In each lane, the grey value that lies `part` of the way from the pixel at its address to the next. */
function greysAt(addresses: v128, part: v128): v128 {
  let pairs = v128.load16_lane(i32x4.extract_lane(addresses, 0), i32x4.splat(0), 0);
  pairs = v128.load16_lane(i32x4.extract_lane(addresses, 1), pairs, 2);
  pairs = v128.load16_lane(i32x4.extract_lane(addresses, 2), pairs, 4);
  pairs = v128.load16_lane(i32x4.extract_lane(addresses, 3), pairs, 6);
  return between(f32x4.convert_i32x4_s(lowBytes(pairs)), f32x4.convert_i32x4_s(highBytes(pairs)), part);
}

export function addLine(
  pixels: i32,
  width: i32,
  height: i32,
  startX: f32,
  startY: f32,
  stepX: f32,
  stepY: f32,
  lean: f32,
  slants: Words,
  share: f32,
  length: i32,
  samples: Words,
): void {
  const widths = i32x4.splat(width);
  let indices = f32x4(0, 1, 2, 3);
  for (let index = 0; index < length; index += 4, indices = f32x4.add(indices, f32x4.splat(4))) {
    const steps = plusProduct(indices, f32x4.splat(lean), vectorAt(slants, index));
    const x = coordinates(startX, stepX, steps, width);
    const y = coordinates(startY, stepY, steps, height);
    const rows = i32x4.add(i32x4.splat(pixels), i32x4.mul(i32x4.trunc_sat_f32x4_s(y), widths));
    const tops = i32x4.add(rows, i32x4.trunc_sat_f32x4_s(x));
    const across = f32x4.sub(x, f32x4.floor(x));
    const greys = between(
      greysAt(tops, across),
      greysAt(i32x4.add(tops, widths), across),
      f32x4.sub(y, f32x4.floor(y)),
    );
    setVector(samples, index, plusProduct(vectorAt(samples, index), f32x4.splat(share), greys));
  }
}
