/** One row of a blur: it gathers the light between two distances from a pixel's centre, `dy` rows away. */
interface Strip {
  readonly dy: number;
  readonly from: number;
  readonly to: number;
}

function offsetsWithin(radius: number): number[] {
  return Array.from({ length: 2 * Math.ceil(radius) + 1 }, (_, at) => at - Math.ceil(radius));
}

/** A Gaussian blur. Beyond the border, the last pixel repeats. */
export function soften(source: Float32Array, width: number, deviation: number): Float32Array {
  const height = source.length / width;
  const radius = Math.ceil(2.5 * deviation);
  const bell = offsetsWithin(radius).map((at) => Math.exp(-0.5 * (at / deviation) ** 2));
  const total = bell.reduce((sum, weight) => sum + weight);
  const weights = Float64Array.from(bell.slice(radius), (weight) => weight / total);
  const result = new Float32Array(source.length);
  const row = new Float64Array(width + 2 * radius);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) row[radius + x] = weights[0]! * source[y * width + x]!;
    for (let tap = 1; tap <= radius; tap++) {
      const above = Math.max(0, y - tap) * width;
      const below = Math.min(height - 1, y + tap) * width;
      const weight = weights[tap]!;
      for (let x = 0; x < width; x++) row[radius + x]! += weight * (source[above + x]! + source[below + x]!);
    }
    row.fill(row[radius]!, 0, radius).fill(row[radius + width - 1]!, radius + width);
    for (let x = 0, at = radius; x < width; x++, at++) {
      let sum = weights[0]! * row[at]!;
      for (let tap = 1; tap <= radius; tap++) sum += weights[tap]! * (row[at - tap]! + row[at + tap]!);
      result[y * width + x] = sum;
    }
  }
  return result;
}

function stripsOf(radius: number, length: number, angle: number): Strip[] {
  const offsets = offsetsWithin(radius + length / 2);
  return offsets.flatMap((dy) => {
    let [cover, moment] = [0, 0];
    for (const dx of offsets) {
      const beyondEnd = Math.max(0, Math.abs(dx * Math.cos(angle) + dy * Math.sin(angle)) - length / 2);
      const distance = Math.hypot(beyondEnd, dy * Math.cos(angle) - dx * Math.sin(angle));
      const weight = Math.max(0, Math.min(1, radius + 0.5 - distance));
      [cover, moment] = [cover + weight, moment + weight * dx];
    }
    return cover > 0 ? [{ dy, from: moment / cover - cover / 2, to: moment / cover + cover / 2 }] : [];
  });
}

/** Spreads each pixel over all points within `radius` of a line that runs `length` at `angle`: a disc, or a streak. */
export function smear(
  source: Float32Array,
  width: number,
  radius: number,
  length: number,
  angle: number,
): Float32Array {
  const height = source.length / width;
  const rim = Math.ceil(radius + length / 2) + 2;
  const stride = width + 2 * rim + 1;
  // With running totals along each row, a strip costs the same whatever its length.
  const totals = new Float64Array(stride * height);
  for (let y = 0; y < height; y++) {
    for (let x = -rim, at = y * stride; x < width + rim; x++, at++) {
      totals[at + 1] = totals[at]! + source[y * width + Math.min(width - 1, Math.max(0, x))]!;
    }
  }
  const strips = stripsOf(radius, length, angle);
  const share = 1 / strips.reduce((sum, { from, to }) => sum + to - from, 0);
  const result = new Float32Array(source.length);
  for (let y = 0; y < height; y++) {
    for (const { dy, from, to } of strips) {
      const start = Math.min(height - 1, Math.max(0, y + dy)) * stride + rim + 0.5;
      const [lowPart, highPart] = [(start + from) % 1, (start + to) % 1];
      let low = (start + from) | 0;
      let high = (start + to) | 0;
      for (let at = y * width, end = at + width; at < end; at++, low++, high++) {
        const before = totals[low]! + lowPart * (totals[low + 1]! - totals[low]!);
        result[at]! += share * (totals[high]! + highPart * (totals[high + 1]! - totals[high]!) - before);
      }
    }
  }
  return result;
}
