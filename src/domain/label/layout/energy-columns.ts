// Finds the energy figures. Each column of a table has one, or a pair in kJ and kcal.
import { type EnergyUnit, energyFrom } from '../../energy';
import { gapBetween, least, rowsApart, type Span } from '../text/spans';
import { WORDS_FOR } from '../text/vocabulary';
import { unitsAgree } from '../units-agree';
import type { Cell, Sheet } from './sheet';

/** One way to take a column's energy. With both figures, they agree. */
export type Energy = Partial<Readonly<Record<EnergyUnit, Cell>>> & { readonly inKcal: number };

/** It stands where its upper figure does. */
export interface Column extends Span, Pick<Cell, 'name' | 'isUnderName'> {
  /** The `y` of its lower figure. */
  readonly bottom: number;
  /** It has kJ and kcal, and they agree. */
  readonly isPair: boolean;
  /** Several, where two figures disagree or a figure's unit is not printed. */
  readonly energies: readonly Energy[];
}

/** A day's energy, which footnotes quote. */
const REFERENCE_INTAKES = { kcal: [2000, 2500], kJ: [8400, 8700] };
/** In line heights, between the two of a pair. */
const MOST_ROWS_APART = 2.6;
const MOST_GAP = { inCell: 1.2, stacked: 1.5, bare: 4, withUnits: 8 };
const LEAST_BARE_ENERGY = 50;
const SURE = 0.95;

function printedUnitsOf(cell: Cell): EnergyUnit[] {
  if (cell.isBound || cell.value > 9999) return [];
  if (cell.unit === 'kcal' || cell.unit === 'kJ')
    return cell.name?.topic === 'other' && cell.drift === 0 && cell.after === cell.name ? [] : [cell.unit];
  if (cell.unit || cell.name?.topic !== 'energy') return [];
  const { letters } = cell.name;
  const named = (['kcal', 'kJ'] as const).filter((unit) => letters.search(WORDS_FOR[unit]) >= 0);
  return named.length > 0 ? named : ['kcal', 'kJ'];
}

function unitsOf(cell: Cell): EnergyUnit[] {
  // "2000 kcal" can be cut short to "2000 k", which reads as kJ. In the energy's row it is that.
  const isIntake = (unit: EnergyUnit): boolean =>
    REFERENCE_INTAKES[unit].includes(cell.value) ||
    (REFERENCE_INTAKES.kcal.includes(cell.value) && cell.name?.topic !== 'energy');
  return printedUnitsOf(cell).filter((unit) => !isIntake(unit));
}

function columnOf(cells: readonly Cell[], energies: readonly Energy[]): Column {
  const [left, right] = [Math.min(...cells.map((cell) => cell.left)), Math.max(...cells.map((cell) => cell.right))];
  const bottom = Math.max(...cells.map(({ y }) => y));
  const isPair = energies.some(({ kJ, kcal }) => kJ && kcal);
  const { name, isUnderName } = cells.find((cell) => cell.isUnderName) ?? least(cells, ({ y }) => y)!;
  return {
    ...least(cells, ({ y }) => y)!,
    name,
    isUnderName,
    left,
    right,
    x: (left + right) / 2,
    bottom,
    isPair,
    energies,
  };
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

/** As "1932/460" is, beside "Energy (kJ/kcal)". */
function areOneCell(one: Cell, other: Cell): boolean {
  const namesBoth = [WORDS_FOR.kJ, WORDS_FOR.kcal].every((unit) => (one.name?.letters.search(unit) ?? -1) >= 0);
  return namesBoth && one.line === other.line && gapBetween(one, other) < MOST_GAP.inCell;
}

/** Stacked, or side by side in different units. */
function shareColumn(one: Cell, other: Cell): boolean {
  if (rowsApart(one, other) > MOST_ROWS_APART) return false;
  if (rowsApart(one, other) > 0.5) return gapBetween(one, other) < 0;
  if (areOneCell(one, other)) return true;
  return one.unit !== other.unit && gapBetween(one, other) < (one.line === other.line ? 1.6 : 0.8);
}

function isPairFor(kJ: Cell, kcal: Cell): boolean {
  const areKnown = unitsOf(kJ).join() === 'kJ' && unitsOf(kcal).join() === 'kcal';
  const mostGap = rowsApart(kJ, kcal) >= 0.5 ? MOST_GAP.stacked : areKnown ? MOST_GAP.withUnits : MOST_GAP.bare;
  const isNear = rowsApart(kJ, kcal) < MOST_ROWS_APART && gapBetween(kJ, kcal) < mostGap;
  // Two bare numbers in one row could as well be two columns, of which one is about a quarter of the other.
  const couldBeColumns =
    !areKnown &&
    !kJ.unit &&
    !kcal.unit &&
    rowsApart(kJ, kcal) < 0.5 &&
    (kJ.line !== kcal.line || (kJ.x > kcal.x && !areOneCell(kJ, kcal)));
  return (
    kJ.unit !== 'kcal' &&
    kcal.unit !== 'kJ' &&
    isNear &&
    !couldBeColumns &&
    kJ !== kcal &&
    unitsAgree(kJ.value, kcal.value)
  );
}

/** What a figure in kJ may really be: its unit is often read as one more digit, and a narrow "11" as "1". */
function mendedKilojoules(cell: Cell): Cell[] {
  const { digits, unit } = cell;
  const spellings = [
    ...(!unit && /^\d{2,3}[01]$/.test(digits) ? [digits.slice(0, -1)] : []),
    ...(unit === 'kJ' && /^1\d\d$/.test(digits) && cell.sureness < SURE ? [`1${digits}`] : []),
  ];
  return spellings.map((spelling) => ({ ...cell, value: Number(spelling), unit: 'kJ', sureness: 0 }));
}

/** From left to right. */
export function energyColumns({ cells }: Sheet): Column[] {
  const free = new Set(cells.filter((cell) => unitsOf(cell).length > 0));
  const columns: Column[] = [];
  for (const kJ of free) {
    const partners = [...free].filter((kcal) => isPairFor(kJ, kcal));
    const kcal = least(partners, (cell) => gapBetween(kJ, cell) + 4 * rowsApart(kJ, cell));
    if (!kcal) continue;
    columns.push(columnOf([kJ, kcal], [{ kJ, kcal, inKcal: kcal.value }]));
    free.delete(kJ);
    free.delete(kcal);
  }
  for (const kcal of [...free].filter(({ unit }) => unit === 'kcal')) {
    const mendedFrom = (one: Cell): Cell | undefined => mendedKilojoules(one).find((kJ) => isPairFor(kJ, kcal));
    const cell = cells.find((one) => mendedFrom(one) && shareColumn(one, kcal));
    if (!cell) continue;
    columns.push(columnOf([cell, kcal], [{ kJ: mendedFrom(cell), kcal, inKcal: kcal.value }]));
    free.delete(cell);
    free.delete(kcal);
  }
  // A number that has lost both its name and its unit is known by its partner.
  for (const known of [...free].filter(({ unit }) => unit)) {
    const pairWith = (cell: Cell): [Cell, Cell] => (known.unit === 'kJ' ? [known, cell] : [cell, known]);
    const nameless = cells.filter((cell) => !cell.unit && !cell.name && cell.value >= LEAST_BARE_ENERGY);
    const cell = nameless.find((one) => shareColumn(one, known) && isPairFor(...pairWith(one)));
    if (!cell) continue;
    const [kJ, kcal] = pairWith(cell);
    columns.push(columnOf([kJ, kcal], [{ kJ, kcal, inKcal: kcal.value }]));
    free.delete(known);
  }
  // Beside a pair, a small bare number is a percentage. So is any, or it is other print, where the pair has its units.
  const isStray = (cell: Cell): boolean =>
    columns.some(
      (pair) =>
        cell.value < LEAST_BARE_ENERGY ||
        (rowsApart(cell, pair) < MOST_ROWS_APART && pair.energies.some(({ kJ, kcal }) => kJ?.unit && kcal?.unit)),
    );
  for (const cell of free) if (!cell.unit && isStray(cell)) free.delete(cell);
  for (const cell of free) {
    const together = [cell, ...[...free].filter((other) => other !== cell && shareColumn(cell, other))];
    for (const taken of together) free.delete(taken);
    columns.push(columnOf(together, together.filter((one) => !isFromNextRow(one, together)).flatMap(alone)));
  }
  return columns.sort((one, other) => one.x - other.x);
}
