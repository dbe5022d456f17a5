// This folder is AssemblyScript. Each export does what its namesake in `kernels` does, and is described there.

/** An array of 32-bit values, as the address of its first. */
export type Words = usize;

export function vectorAt(array: Words, index: i32): v128 {
  return v128.load(array + (index << 2));
}

export function setVector(array: Words, index: i32, vector: v128): void {
  v128.store(array + (index << 2), vector);
}

export function floatAt(array: Words, index: i32): f32 {
  return load<f32>(array + (index << 2));
}

export function integerAt(array: Words, index: i32): i32 {
  return load<i32>(array + (index << 2));
}

/** `base + factor * vector` in each lane. */
export function plusProduct(base: v128, factor: v128, vector: v128): v128 {
  return f32x4.add(base, f32x4.mul(factor, vector));
}

export function between(from: v128, to: v128, part: v128): v128 {
  return plusProduct(from, part, f32x4.sub(to, from));
}

export function sumOfLanes(vector: v128): f32 {
  const pairs = f32x4.add(vector, v128.shuffle<f32>(vector, vector, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}
