import type { Random } from './random';

/** How a label is printed, held, lit and photographed. Lengths are in modules unless they say otherwise. */
export interface Conditions {
  /** The picture's size in pixels, and where the label's centre lies, as fractions of it. */
  readonly width: number;
  readonly height: number;
  readonly centreX: number;
  readonly centreY: number;
  readonly pixelsPerModule: number;
  /** Radians. */
  readonly angle: number;
  readonly isMirrored: boolean;
  /** How much nearer one end, and the top, are than the middle, as a fraction of the distance. */
  readonly yaw: number;
  readonly pitch: number;
  readonly shear: number;
  /** Radians of a can that half the symbol wraps round. */
  readonly wrap: number;
  readonly crumple: number;
  readonly barHeight: number;
  readonly quietZone: number;
  readonly inkSpread: number;
  /** Reflectance of the ink; paper has 1. */
  readonly inkShade: number;
  /** Light bars on a dark ground. */
  readonly isInverted: boolean;
  readonly hasAddOn: boolean;
  readonly hasClutter: boolean;
  /** Linear light on the paper, how much it changes over the symbol, and a highlight's peak. */
  readonly exposure: number;
  readonly shading: number;
  readonly glare: number;
  /** The radius of the defocus disc, the length of the motion streak, and the deviation of the lens's own blur. */
  readonly defocus: number;
  readonly motion: number;
  readonly softness: number;
  readonly blursInLinearLight: boolean;
  readonly sharpening: number;
  /** Grey levels. */
  readonly noise: number;
  /** 0 for none. */
  readonly jpegQuality: number;
}

/** A flat, sharp, well-lit label in the middle of the picture, with the given changes. */
export function plainConditions(changes: Partial<Conditions> = {}): Conditions {
  return {
    ...{ width: 640, height: 480, centreX: 0.5, centreY: 0.5, pixelsPerModule: 3, angle: 0, isMirrored: false },
    ...{ yaw: 0, pitch: 0, shear: 0, wrap: 0, crumple: 0, barHeight: 50, quietZone: 10, inkSpread: 0, inkShade: 0.05 },
    ...{
      isInverted: false,
      hasAddOn: false,
      hasClutter: false,
      exposure: 0.7,
      shading: 0,
      glare: 0,
      defocus: 0,
      motion: 0,
    },
    ...{ softness: 0.2, blursInLinearLight: true, sharpening: 0, noise: 1.5, jpegQuality: 0 },
    ...changes,
  };
}

/** Several troubles at once, up to the point where some pictures cannot be read at all. */
export function hardConditions(random: Random): Conditions {
  const pixelsPerModule = 1.3 * 3.2 ** random.fraction();
  const side = Math.round(pixelsPerModule * random.between(115, 150));
  return {
    width: side,
    height: Math.round(side * random.between(0.85, 1)),
    centreX: random.between(0.46, 0.54),
    centreY: random.between(0.46, 0.54),
    pixelsPerModule,
    angle: random.chance(0.5) ? random.between(-0.2, 0.2) : random.between(-Math.PI, Math.PI),
    isMirrored: random.chance(0.2),
    yaw: random.sometimes(0.5, -0.14, 0.14),
    pitch: random.sometimes(0.5, -0.15, 0.15),
    shear: random.sometimes(0.3, -0.2, 0.2),
    wrap: random.sometimes(0.3, 0.2, 0.95),
    crumple: random.sometimes(0.25, 0.2, 1.3),
    barHeight: random.between(16, 65),
    quietZone: random.between(4, 12),
    inkSpread: random.sometimes(0.6, -0.35, 0.4),
    inkShade: random.between(0.03, 0.3),
    hasAddOn: random.chance(0.08),
    hasClutter: random.chance(0.8),
    exposure: random.chance(0.2) ? random.between(0.03, 0.2) : random.between(0.25, 1.15),
    shading: random.sometimes(0.7, -0.5, 0.5),
    glare: random.sometimes(0.2, 0.2, 1.5),
    defocus: random.sometimes(0.6, 0.5, 2.4),
    motion: random.sometimes(0.25, 1, 3.5),
    softness: random.between(0.1, 0.6),
    blursInLinearLight: random.chance(0.7),
    sharpening: random.sometimes(0.5, 0.3, 1.5),
    noise: random.between(0.5, 6),
    jpegQuality: Math.round(random.sometimes(0.6, 35, 92)),
    isInverted: random.chance(0.03),
  };
}
