import type { Point } from '../../../domain/picture';

const IN_TEXT = 0.3;
const LEAST_MEAN = 0.55;
const LEAST_PIXELS = 10;

/** The connected patches of the detector's map that it is fairly sure of. */
export function blobsIn(likelihoods: Float32Array, width: number): Point[][] {
  const seen = new Uint8Array(likelihoods.length);
  const blobs: Point[][] = [];
  for (let start = 0; start < likelihoods.length; start++) {
    if (seen[start] || likelihoods[start]! < IN_TEXT) continue;
    const members = [start];
    seen[start] = 1;
    let sum = 0;
    for (const at of members) {
      sum += likelihoods[at]!;
      const x = at % width;
      for (const next of [at - width, at + width, x > 0 ? at - 1 : -1, x < width - 1 ? at + 1 : -1]) {
        if (seen[next] !== 0 || likelihoods[next]! < IN_TEXT) continue;
        seen[next] = 1;
        members.push(next);
      }
    }
    if (members.length < LEAST_PIXELS || sum / members.length < LEAST_MEAN) continue;
    blobs.push(members.map((at) => ({ x: (at % width) + 0.5, y: Math.floor(at / width) + 0.5 })));
  }
  return blobs;
}
