// Finds the energy figures. Each column of a table has one, or a pair in kJ and kcal.
import { type EnergyUnit, energyFrom } from '../energy';
import { type Cell, least, rowsApart, type Sheet } from './sheet';
import type { Span } from './tokens';
import { WORDS_FOR } from './vocabulary';

/** One way to take a column's energy. With both figures, they agree. */
export type Energy = Partial<Readonly<Record<EnergyUnit, Cell>>> & { readonly inKcal: number };

export interface Column extends Span {
  /** Several, where two figures disagree or a figure's unit is not printed. */
  readonly energies: readonly Energy[];
}

/** A day's energy, which footnotes quote. */
const REFERENCE_INTAKES = [2000, 2500, 8400, 8700];
/** Labels work out kJ and kcal separately, at 37 to 9 for fat and 17 to 4 for the rest. */
const KJ_A_KCAL = { least: 4.08, most: 4.28 };
const MOST_ROWS_APART = 2.6;
const LEAST_BARE_ENERGY = 50;

function unitsOf(cell: Cell): EnergyUnit[] {
  if (cell.isBound || REFERENCE_INTAKES.includes(cell.value) || cell.value > 9999) return [];
  if (cell.unit === 'kcal' || cell.unit === 'kJ')
    return cell.name?.topic === 'other' && cell.drift === 0 && cell.after === cell.name ? [] : [cell.unit];
  if (cell.unit || cell.name?.topic !== 'energy') return [];
  const { letters } = cell.name;
  const named = (['kcal', 'kJ'] as const).filter((unit) => letters.search(WORDS_FOR[unit]) >= 0);
  return named.length > 0 ? named : ['kcal', 'kJ'];
}

function agree(kJ: Cell, kcal: Cell): boolean {
  return (
    kJ !== kcal &&
    kJ.value + 1 >= (kcal.value - 0.5) * KJ_A_KCAL.least &&
    kJ.value - 1 <= (kcal.value + 0.5) * KJ_A_KCAL.most
  );
}

function gapBetween(one: Span, other: Span): number {
  return (Math.max(one.left, other.left) - Math.min(one.right, other.right)) / one.height;
}

function columnOf(cells: readonly Cell[], energies: readonly Energy[]): Column {
  const [left, right] = [Math.min(...cells.map((cell) => cell.left)), Math.max(...cells.map((cell) => cell.right))];
  return { ...least(cells, ({ y }) => y)!, left, right, x: (left + right) / 2, energies };
}

function alone(cell: Cell): Energy[] {
  return unitsOf(cell).map((unit) => ({ [unit]: cell, inKcal: energyFrom(cell.value, unit) }));
}

/** Of two bare numbers by one name that are no pair of kJ and kcal, the lower may belong to the next name. */
function isFromNextRow(cell: Cell, others: readonly Cell[]): boolean {
  return (
    !cell.unit && others.some((other) => other.name === cell.name && !other.unit && other.y < cell.y - cell.height / 2)
  );
}

/** Stacked, or side by side in different units. */
function shareColumn(one: Cell, other: Cell): boolean {
  if (rowsApart(one, other) > MOST_ROWS_APART) return false;
  if (rowsApart(one, other) > 0.5) return gapBetween(one, other) < 0;
  return one.unit !== other.unit && gapBetween(one, other) < (one.line === other.line ? 1.6 : 0.8);
}

function isPairFor(kJ: Cell, kcal: Cell): boolean {
  const isNear = rowsApart(kJ, kcal) < MOST_ROWS_APART && gapBetween(kJ, kcal) < (rowsApart(kJ, kcal) < 0.5 ? 3 : 1.5);
  // Two bare numbers in one row could as well be two columns, of which one is about a quarter of the other.
  const couldBeColumns =
    !kJ.unit && !kcal.unit && rowsApart(kJ, kcal) < 0.5 && (kJ.line !== kcal.line || kJ.x > kcal.x);
  return kJ.unit !== 'kcal' && kcal.unit !== 'kJ' && isNear && !couldBeColumns && agree(kJ, kcal);
}

/** The "kJ" after a number is often read as one more digit. */
function withoutMisreadUnit(cell: Cell): Cell {
  return { ...cell, value: Math.floor(cell.value / 10), unit: 'kJ', sureness: 0 };
}

/** From left to right. */
export function energyColumns({ cells }: Sheet): Column[] {
  const free = new Set(cells.filter((cell) => unitsOf(cell).length > 0));
  const columns: Column[] = [];
  for (const kJ of free) {
    const partners = [...free].filter((kcal) => isPairFor(kJ, kcal));
    const kcal = least(partners, (cell) => gapBetween(kJ, cell));
    if (!kcal) continue;
    columns.push(columnOf([kJ, kcal], [{ kJ, kcal, inKcal: kcal.value }]));
    free.delete(kJ);
    free.delete(kcal);
  }
  for (const kcal of [...free].filter(({ unit }) => unit === 'kcal')) {
    const bare = cells.filter(({ unit, digits }) => !unit && /^\d{2,3}[01]$/.test(digits));
    const cell = bare.find((one) => isPairFor(withoutMisreadUnit(one), kcal) && shareColumn(one, kcal));
    if (!cell) continue;
    columns.push(columnOf([cell, kcal], [{ kJ: withoutMisreadUnit(cell), kcal, inKcal: kcal.value }]));
    free.delete(cell);
    free.delete(kcal);
  }
  // Beside figures with units, a small bare number is a percentage.
  const hasUnits = columns.some(({ energies }) => energies.some(({ kJ, kcal }) => kJ?.unit && kcal?.unit));
  for (const cell of free) if (hasUnits && !cell.unit && cell.value < LEAST_BARE_ENERGY) free.delete(cell);
  for (const cell of free) {
    const together = [cell, ...[...free].filter((other) => other !== cell && shareColumn(cell, other))];
    for (const taken of together) free.delete(taken);
    columns.push(columnOf(together, together.filter((one) => !isFromNextRow(one, together)).flatMap(alone)));
  }
  return columns.sort((one, other) => one.x - other.x);
}
