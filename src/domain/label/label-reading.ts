import { type EnergyUnit, energyFrom } from '../energy';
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
export interface ColumnFigures extends Partial<Readonly<Record<LabelNutrient | EnergyUnit, PrintedNumber>>> {
  /** Of the 100, or of the serving. */
  readonly unit?: Unit;
  readonly servingSize?: PrintedNumber;
  /** Worked out from the energy of the whole pack, where the label gives that. */
  readonly packSize?: number;
  readonly prepared: boolean;
}

export type Basis = 'per100' | 'perServing';

export interface LabelFigures extends ColumnFigures {
  readonly basis: Basis;
}

export type SureFigures = ColumnFigures & { readonly basis?: Basis };

/** Why there are no figures. */
export type LabelTrouble = 'no-label' | 'no-energy' | 'unconfirmed' | 'unclear-basis';

export type LabelReading = {
  /** Every number that could be a figure, checked or not, for the user to choose from. */
  readonly numbers: readonly PrintedNumber[];
  /** With `unclear-basis`: figures that are sure, though the label does not show what amount they are for. */
  readonly withoutBasis?: ColumnFigures;
  /** With `unconfirmed`: a check was made, and failed. */
  readonly isContradicted?: boolean;
} & (
  | { readonly figures: LabelFigures; readonly trouble?: never }
  | { readonly figures?: never; readonly trouble: LabelTrouble }
);

export const FIGURE_NAMES = ['kcal', 'kJ', 'servingSize', ...LABEL_NUTRIENTS] as const;

/** The same reading, for a picture that has been turned, cut or scaled. */
export function withPoints(reading: LabelReading, move: (point: Point) => Point): LabelReading {
  const moved = (number: PrintedNumber): PrintedNumber => ({ ...number, outline: number.outline.map(move) });
  const allMoved = <Figures extends ColumnFigures>(figures: Figures): Figures => ({
    ...figures,
    ...Object.fromEntries(FIGURE_NAMES.flatMap((name) => (figures[name] ? [[name, moved(figures[name])]] : []))),
  });
  const numbers = reading.numbers.map(moved);
  if (reading.figures) return { figures: allMoved(reading.figures), numbers };
  return { ...reading, numbers, ...(reading.withoutBasis && { withoutBasis: allMoved(reading.withoutBasis) }) };
}

/** What may be filled in, whether or not its basis is known. */
export function sureFigures({ figures, withoutBasis }: LabelReading): SureFigures | undefined {
  return figures ?? withoutBasis;
}

export function kcalOf({ kcal, kJ }: ColumnFigures): number {
  return kcal?.value ?? energyFrom(kJ?.value ?? 0, 'kJ');
}

/** Whether they give different energies. Labels work out kJ and kcal separately, so the two differ a little. */
export function areAtOdds(one: ColumnFigures, other: ColumnFigures): boolean {
  const unit = one.kcal && other.kcal ? 'kcal' : 'kJ';
  if (one[unit] && other[unit]) return one[unit].value !== other[unit].value;
  return Math.abs(kcalOf(one) - kcalOf(other)) > 1 + 0.025 * kcalOf(one);
}

export const COMPLETE = 4;
/** One figure can be missing from a sum that worked, because it is printed as "less than". */
export const ADDS_UP = 3;

/** One for the energy, and one for each of the three that make it up. */
export function countOf({ fat, carbohydrate, protein }: ColumnFigures): number {
  return 1 + [fat, carbohydrate, protein].filter(Boolean).length;
}

export function completeness({ figures }: LabelReading): number {
  return figures ? countOf(figures) : 0;
}
