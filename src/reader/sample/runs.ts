import { PROFILE_CAPACITY, type Profile } from './profile';

/** Cuts a profile into bars and spaces, as common readers do. Blur loses the thin ones. */
export class Runs {
  /** In samples. The first and the last are the profile's ends, and the second turns to ink. */
  readonly edges = new Float64Array(PROFILE_CAPACITY + 3);
  edgeCount = 0;

  /** An edge lies halfway between a darkest point and the lightest next to it, if they differ by `swing` or more. */
  cut({ values, length }: Profile, swing: number): void {
    const { edges } = this;
    let count = 1;
    let previous = -1;
    let extreme = 0;
    let sign = 1;
    edges[0] = 0;
    for (let index = 1; index <= length; index++) {
      const retreat = index < length ? sign * (values[extreme]! - values[index]!) : swing;
      if (retreat < 0) extreme = index;
      if (retreat < swing) continue;
      if (previous >= 0) {
        const half = (values[previous]! + values[extreme]!) / 2;
        // The search starts from the dark end, since the light one may lie far out in a quiet zone.
        let at = sign > 0 ? previous : extreme;
        while (values[at + sign]! < half) at += sign;
        edges[count++] = at + (sign * (half - values[at]!)) / (values[at + sign]! - values[at]!);
      }
      previous = extreme;
      extreme = index;
      sign = -sign;
    }
    edges[count++] = length - 1;
    this.edgeCount = count;
  }
}
