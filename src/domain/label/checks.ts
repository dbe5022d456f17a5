// A label says most things twice. These checks use that to tell a right reading from a wrong one.
import type { ColumnCells } from './nutrient-rows';
import type { Cell } from './sheet';

export const MAIN = ['fat', 'carbohydrate', 'protein'] as const;
export type Main = (typeof MAIN)[number];
export type Grams = Partial<Record<Main, number>>;

/** American panels round to whole grams and to tens of kcal, and count fibre as carbohydrate. */
export type Style = 'facts-panel' | 'table';

interface Guess {
  readonly grams: number;
  /** How unlikely the misreading is that it assumes. */
  readonly cost: number;
}

const MOST_COST = 3;
/** In line heights. A neighbouring row is in proportion too, so a figure must stand squarely beside its name. */
const MOST_DRIFT = 0.35;
const COST_OF_A_LOST_POINT = 2;

/** What a cell may really say: a "g" is often read as a 9, and a decimal point is easily lost. */
export function guessesFor({ digits, value, unit, isBound, name }: Cell): Guess[] {
  if (isBound) return [value / 2, 0, value].map((grams) => ({ grams, cost: 0 }));
  const spellings = [{ digits, cost: 0 }];
  if (!unit && /\d9$/.test(digits)) {
    const unitIsInName = /g$/.test(name?.letters ?? '');
    spellings.splice(
      0,
      1,
      { digits: digits.slice(0, -1), cost: unitIsInName ? 1 : 0 },
      { digits, cost: unitIsInName ? 0 : 0.25 },
    );
  }
  return spellings.flatMap(({ digits, cost }) => {
    const grams = Number(digits);
    if (/^0\d/.test(digits)) return [{ grams: Number(`0.${digits.slice(1)}`), cost }];
    return /^\d\d+$/.test(digits)
      ? [
          { grams, cost },
          { grams: grams / 10, cost: cost + COST_OF_A_LOST_POINT },
        ]
      : [{ grams, cost }];
  });
}

/** 100 g cannot hold 118 g of anything, so there the point has been lost for certain. */
export function withinHundred(cells: ColumnCells): ColumnCells {
  const mended = (cell: Cell): Cell =>
    cell.value > 100 && /^\d\d[0-8]$/.test(cell.digits)
      ? { ...cell, value: cell.value / 10, digits: (cell.value / 10).toFixed(1) }
      : cell;
  return Object.fromEntries(Object.entries(cells).map(([topic, cell]) => [topic, cell && mended(cell)]));
}

export function likeliest(cell: Cell | undefined): number | undefined {
  return cell && guessesFor(cell).sort((one, other) => one.cost - other.cost)[0]?.grams;
}

function fits(
  kcal: number,
  { fat, carbohydrate, protein }: Required<Grams>,
  cells: ColumnCells,
  style: Style,
): boolean {
  const plain = 9 * fat + 4 * carbohydrate + 4 * protein;
  const fibre = likeliest(cells.fibre);
  const unabsorbed = Math.min(carbohydrate, likeliest(cells.polyols) ?? 0);
  if (style === 'facts-panel') {
    const slack = (kcal > 50 ? 9 : 6) + 0.05 * kcal;
    return kcal <= plain + slack && kcal >= plain - 4 * Math.min(carbohydrate, (fibre ?? 0) + unabsorbed) - slack;
  }
  // Fibre has 2 kcal a gram, and need not be listed. Some countries count it inside the carbohydrate.
  const fibreKcal = 2 * Math.min(fibre ?? 0.08 * (carbohydrate + protein), kcal / 6);
  const slack = 2 + 0.03 * kcal;
  return kcal <= plain + fibreKcal + slack && kcal >= plain - (fibre ? fibreKcal : 0) - 4 * unabsorbed - slack;
}

/**
 * Whether fat, carbohydrate and protein add up to the energy. If they do, it gives those that have only one
 * likeliest reading. `mayRepair` is for an energy that is already confirmed: repairs could fit any energy.
 */
export function balance(kcal: number, cells: ColumnCells, style: Style, mayRepair: boolean): Grams | undefined {
  const [fats = [], carbohydrates = [], proteins = []] = MAIN.map((name) =>
    cells[name] ? guessesFor(cells[name]) : [],
  );
  const fitting = fats
    .flatMap((fat) =>
      carbohydrates.flatMap((carbohydrate) => proteins.map((protein) => ({ fat, carbohydrate, protein }))),
    )
    .map(({ fat, carbohydrate, protein }) => ({
      grams: { fat: fat.grams, carbohydrate: carbohydrate.grams, protein: protein.grams },
      cost: fat.cost + carbohydrate.cost + protein.cost,
    }))
    .filter(
      ({ grams, cost }) =>
        cost <= (mayRepair ? 2 * MOST_COST : COST_OF_A_LOST_POINT - 0.1) && fits(kcal, grams, cells, style),
    )
    .sort((one, other) => one.cost - other.cost);
  const [best] = fitting;
  if (!best) return undefined;
  const rivals = fitting.filter(({ cost }) => cost === best.cost);
  const certain = MAIN.filter((name) => rivals.every(({ grams }) => grams[name] === best.grams[name]));
  return Object.fromEntries(certain.map((name) => [name, best.grams[name]]));
}

function roundingOf(value: number): number {
  return Number.isInteger(value) ? 0.5 : 0.05;
}

/** Whether `other` is `value` times `ratio`, as far as their rounding lets one tell. */
export function isInProportion(value: number, other: number, ratio: number): boolean {
  return Math.abs(value * ratio - other) <= roundingOf(other) + ratio * roundingOf(value) + 0.015 * other;
}

/** Those of a column's figures that the same rows of another column bear out. */
export function borneOut(kcal: number, cells: ColumnCells, others: ColumnCells, ratio: number): Grams {
  const entries = MAIN.flatMap((name) => {
    const [grams, other] = [likeliest(cells[name]), likeliest(others[name])];
    const isChecked =
      grams !== undefined && other !== undefined && !others[name]?.isBound && cells[name]!.drift < MOST_DRIFT;
    // Both columns can lose their point.
    const isPossible = isChecked && grams * (name === 'fat' ? 9 : 4) <= 1.1 * kcal + 2;
    return isPossible && isInProportion(grams, other, ratio) ? [[name, grams]] : [];
  });
  return Object.fromEntries(entries);
}
