import type { EnergyUnit } from '../energy';
import type { Outline, Point } from '../picture';
import type { Unit } from '../quantity';

export interface PrintedNumber {
  readonly value: number;
  readonly unit?: EnergyUnit | Unit;
  readonly outline: Outline;
}

export const LABEL_NUTRIENTS = ['fat', 'carbohydrate', 'sugars', 'protein'] as const;
export type LabelNutrient = (typeof LABEL_NUTRIENTS)[number];

/** One column of a label. Each figure here has passed a check, and at least one of `kcal` and `kJ` is present. */
export interface LabelFigures extends Partial<Readonly<Record<LabelNutrient | EnergyUnit, PrintedNumber>>> {
  readonly basis: 'per100' | 'perServing';
  /** Of the 100, or of the serving. */
  readonly unit?: Unit;
  readonly servingSize?: PrintedNumber;
  readonly prepared: boolean;
}

/** Why there are no figures. */
export type LabelTrouble = 'no-label' | 'no-energy' | 'unconfirmed' | 'unclear-basis';

export type LabelReading = {
  /** Every number that could be a figure, checked or not, for the user to choose from. */
  readonly numbers: readonly PrintedNumber[];
} & (
  | { readonly figures: LabelFigures; readonly trouble?: never }
  | { readonly figures?: never; readonly trouble: LabelTrouble }
);

export const FIGURE_NAMES = ['kcal', 'kJ', 'servingSize', ...LABEL_NUTRIENTS] as const;

/** The same reading, for a picture that has been turned, cut or scaled. */
export function withPoints(reading: LabelReading, move: (point: Point) => Point): LabelReading {
  const moved = (number: PrintedNumber): PrintedNumber => ({ ...number, outline: number.outline.map(move) });
  const { figures, trouble } = reading;
  const numbers = reading.numbers.map(moved);
  if (!figures) return { trouble, numbers };
  const entries = FIGURE_NAMES.flatMap((name) => (figures[name] ? [[name, moved(figures[name])]] : []));
  return { figures: { ...figures, ...Object.fromEntries(entries) }, numbers };
}

export const COMPLETE = 4;
/** One figure can be missing from a sum that worked, because it is printed as "less than". */
export const ADDS_UP = 3;

/** One for the energy, and one for each of the three that make it up. */
export function completeness({ figures }: LabelReading): number {
  return figures ? 1 + [figures.fat, figures.carbohydrate, figures.protein].filter(Boolean).length : 0;
}
