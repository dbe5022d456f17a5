import type { Artwork } from './artwork';
import type { Conditions } from './conditions';
import type { Random } from './random';

const STEPS_PER_MODULE = 16;
const ADD_ON_RUNS = [1, 1, 2, 1, 2, 3, 1, 1, 1, 2, 2, 2, 1, 1, 1, 1, 4, 1, 1, 1, 1, 3, 1, 1, 2];
const ADD_ON_GAP = 9;
const CAPTION_HEIGHT = 10;

/** Blocky glyphs, three strokes wide and five high, in lines. True where there is ink. */
export function isGlyphInk(x: number, y: number, salt: number): boolean {
  const column = Math.floor(x);
  const row = Math.floor(y);
  if ((column & 3) === 3 || (row & 7) > 4) return false;
  const bits = Math.imul(Math.imul(column >> 2, 0x27d4eb2d) ^ Math.imul((row >> 3) + salt, 0x165667b1), 0x2545f491);
  const stroke = (column & 3) === 1 ? 8 + (row & 7) : 2 * (column & 3) + ((row & 7) >> 1);
  return bits >>> 29 !== 0 && ((bits >>> (stroke + 10)) & 3) !== 0 && ((column & 3) !== 1 || (row & 1) === 0);
}

/** The share of ink between two places across the bars, which start at 0. */
function barCover(runs: readonly number[], inkSpread: number): (from: number, to: number) => number {
  const length = Math.ceil((runs.reduce((sum, run) => sum + run) + 2) * STEPS_PER_MODULE);
  const ink = new Float32Array(length + 2);
  let start = 1;
  runs.forEach((run, index) => {
    const [from, to] = [start - inkSpread / 2, start + run + inkSpread / 2];
    if (index % 2 === 0) ink.fill(1, Math.round(from * STEPS_PER_MODULE) + 1, Math.round(to * STEPS_PER_MODULE) + 1);
    start += run;
  });
  for (let step = 1; step < ink.length; step++) ink[step]! += ink[step - 1]!;
  const before = (place: number): number => {
    const step = Math.min(length, Math.max(0, (place + 1) * STEPS_PER_MODULE));
    return ink[step | 0]! + (step - (step | 0)) * (ink[(step | 0) + 1]! - ink[step | 0]!);
  };
  return (from, to) => (before(to) - before(from)) / ((to - from) * STEPS_PER_MODULE);
}

/** Reflectance at a place on the pack, in modules from the symbol's centre, for a pixel `size` modules wide. */
function packOf(
  artwork: Artwork,
  conditions: Conditions,
  random: Random,
): (u: number, v: number, size: number) => number {
  const { barHeight, quietZone, inkShade, hasClutter } = conditions;
  const half = artwork.runs.reduce((sum, run) => sum + run) / 2;
  const runs = conditions.hasAddOn ? [...artwork.runs, ADD_ON_GAP, ...ADD_ON_RUNS] : artwork.runs;
  const right = runs.reduce((sum, run) => sum + run) - half;
  const cover = barCover(runs, conditions.inkSpread);
  const salt = random.whole(0, 1e6);
  const [ground, print, stroke] = [random.between(0.05, 1), random.between(0.03, 1), random.between(0.8, 3)];
  const thread = random.between(3, 12);
  return (u, v, size) => {
    if (
      u < -half - quietZone ||
      u > right + quietZone ||
      v < -barHeight / 2 - 4 ||
      v > barHeight / 2 + CAPTION_HEIGHT
    ) {
      return hasClutter && isGlyphInk(u / stroke, v / stroke, salt) ? print : ground;
    }
    let ink = 0;
    if (artwork.texture === 'text') ink = Number(isGlyphInk(u / 1.3, v / thread, salt));
    else if (v > barHeight / 2)
      ink = Number(Math.abs(u) < half && isGlyphInk(u / 1.6, (v - barHeight / 2 - 1) / 1.5, salt));
    else if (v > -barHeight / 2) {
      const shifted = artwork.texture === 'weave' ? u + (Math.floor(v / thread) & 1) * stroke : u;
      ink = cover(shifted + half - size / 2, shifted + half + size / 2);
    }
    return 1 - (conditions.isInverted ? 1 - ink : ink) * (1 - inkShade);
  };
}

/** The linear light that reaches each pixel of a perfect camera. */
export function renderScene(artwork: Artwork, conditions: Conditions, random: Random): Float32Array {
  const { width, height, pixelsPerModule, yaw, pitch, shear, wrap, crumple, exposure, shading, glare } = conditions;
  const pack = packOf(artwork, conditions, random);
  const folds = Array.from({ length: crumple > 0 ? 3 : 0 }, () => ({
    byU: random.between(-0.13, 0.13),
    byV: random.between(-0.13, 0.13),
    phase: random.between(0, 7),
  }));
  const spot = {
    u: random.between(-45, 45),
    v: random.between(-20, 20),
    wide: random.between(3, 16),
    high: random.between(6, 50),
  };
  const [cosine, sine] = [Math.cos(conditions.angle), Math.sin(conditions.angle)];
  const flip = conditions.isMirrored ? -1 : 1;
  const radius = 48 / wrap;
  const light = new Float32Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const dx = (flip * (x - conditions.centreX * width)) / pixelsPerModule;
      const dy = (y - conditions.centreY * height) / pixelsPerModule;
      const across = dx * cosine + dy * sine;
      const along = dy * cosine - dx * sine;
      const depth = Math.max(0.3, 1 + (yaw * across + pitch * along) / 48);
      let u = across / depth;
      let v = along / depth + shear * u;
      let lit = Math.max(0.15, 1 + (shading * u) / 60);
      if (wrap > 0) {
        const turn = Math.asin(Math.max(-1, Math.min(1, u / radius)));
        u = turn * radius;
        v += pitch * radius * (1 - Math.cos(turn));
        lit *= 0.5 + 0.5 * Math.cos(turn);
      }
      for (const { byU, byV, phase } of folds) {
        const wave = Math.sin(byU * u + byV * v + phase);
        // Folding the wave gives creases, with a jump in brightness at each.
        u += crumple * (Math.abs(wave) - 0.6);
        v += crumple * wave;
        lit *= 1 + 0.12 * crumple * Math.sign(wave) * (1 - Math.abs(wave));
      }
      const shine =
        glare > 0 ? glare * Math.exp(-(((u - spot.u) / spot.wide) ** 2) - ((v - spot.v) / spot.high) ** 2) : 0;
      light[y * width + x] = exposure * (lit * pack(u, v, 1 / (pixelsPerModule * depth)) + shine);
    }
  }
  return light;
}
