// Compares the energy with what fat, carbohydrate and protein add up to.
import type { ColumnCells } from '../layout/nutrient-rows';
import type { Cell } from '../layout/sheet';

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
const KCAL_A_GRAM = { fat: 9, carbohydrate: 4, protein: 4 };
/** Makers' own sums are often a little out. Figures that miss by less than this many times the slack are not repaired. */
const NEAR_MISS = 2.5;
/** Beyond this, neither a maker's sum nor what a label need not list (acids, fibre) explains the gap. */
const FAR_OUT = { share: 0.2, kcal: 25 };
const COST_OF_A_LOST_POINT = 2;

/** What a cell may really say: a "g" is often read as a 9 or an 8, and a decimal point is easily lost. */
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
  if (!unit && /\.\d8$/.test(digits) && !/g$/.test(name?.letters ?? ''))
    spellings.push({ digits: digits.slice(0, -1), cost: 0 });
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

/** Much fibre would excuse any sum, so where "699" may be "6.9g", it is. */
function fibreIn({ fibre }: ColumnCells): number | undefined {
  const isGarbled = fibre && !fibre.unit && /^\d\d+9$/.test(fibre.digits);
  return isGarbled ? Math.min(...guessesFor(fibre).map(({ grams }) => grams)) : likeliest(fibre);
}

function fits(
  kcal: number,
  { fat, carbohydrate, protein }: Required<Grams>,
  cells: ColumnCells,
  style: Style,
  leeway = 1,
): boolean {
  const plain = 9 * fat + 4 * carbohydrate + 4 * protein;
  const fibre = fibreIn(cells);
  const unabsorbed = Math.min(carbohydrate, likeliest(cells.polyols) ?? 0);
  if (style === 'facts-panel') {
    const slack = leeway * ((kcal > 50 ? 9 : 6) + 0.05 * kcal);
    return kcal <= plain + slack && kcal >= plain - 4 * Math.min(carbohydrate, (fibre ?? 0) + unabsorbed) - slack;
  }
  // Fibre has 2 kcal a gram, and need not be listed. Some countries count it inside the carbohydrate.
  const fibreKcal = 2 * Math.min(fibre ?? 0.08 * (carbohydrate + protein), kcal / 6);
  const slack = leeway * (2 + 0.03 * kcal);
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
  const readings = fats
    .flatMap((fat) =>
      carbohydrates.flatMap((carbohydrate) => proteins.map((protein) => ({ fat, carbohydrate, protein }))),
    )
    .map(({ fat, carbohydrate, protein }) => ({
      grams: { fat: fat.grams, carbohydrate: carbohydrate.grams, protein: protein.grams },
      cost: fat.cost + carbohydrate.cost + protein.cost,
    }))
    .sort((one, other) => one.cost - other.cost);
  const isRepair = (cost: number): boolean => cost >= COST_OF_A_LOST_POINT;
  const isNearAsRead = readings.some(
    ({ grams, cost }) => !isRepair(cost) && fits(kcal, grams, cells, style, NEAR_MISS),
  );
  const isAllowed = (cost: number): boolean => !isRepair(cost) || (mayRepair && !isNearAsRead && cost <= 2 * MOST_COST);
  const fitting = readings.filter(({ grams, cost }) => isAllowed(cost) && fits(kcal, grams, cells, style));
  const [best] = fitting;
  if (!best) return undefined;
  const rivals = fitting.filter(({ cost }) => cost === best.cost);
  const certain = MAIN.filter((name) => rivals.every(({ grams }) => grams[name] === best.grams[name]));
  return Object.fromEntries(certain.map((name) => [name, best.grams[name]]));
}

/** In line heights. A figure that stands further off its name's row may be that of the next. */
const MOST_DRIFT = 0.5;
const LEAST_SURENESS = 0.9;

/** Whether the figures that were clearly read come to far more than the energy, or all three to far less. */
export function contradicts(kcal: number, cells: ColumnCells): boolean {
  const clear = MAIN.filter(
    (name) => cells[name] && cells[name].sureness >= LEAST_SURENESS && cells[name].drift < MOST_DRIFT,
  );
  const sum = (pick: (...grams: number[]) => number): number =>
    clear.reduce(
      (total, name) => total + KCAL_A_GRAM[name] * pick(...guessesFor(cells[name]!).map(({ grams }) => grams)),
      0,
    );
  const [fibre = 0, polyols = 0] = [likeliest(cells.fibre), likeliest(cells.polyols)];
  const gap = FAR_OUT.kcal + FAR_OUT.share * kcal;
  const asRead = clear.reduce((total, name) => total + KCAL_A_GRAM[name] * likeliest(cells[name])!, 0);
  const isTooMuch = (clear.length === MAIN.length ? asRead : sum(Math.min)) - 4 * (fibre + polyols) > kcal + gap;
  return isTooMuch || (clear.length === MAIN.length && sum(Math.max) + 2 * fibre + 7 * polyols < kcal - gap);
}
