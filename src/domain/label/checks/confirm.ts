// A label says most things twice. A column is taken when a check on it passes, and no check that can be made fails.
import type { Choice } from '../basis/choice';
import type { Energy } from '../layout/energy-columns';
import type { ColumnCells } from '../layout/nutrient-rows';
import type { Cell } from '../layout/sheet';
import { cellsIn, type Table } from '../layout/tables';
import { least } from '../text/spans';
import { areInProportion, borneOut } from './proportion';
import { balance, contradicts, type Grams, MAIN, type Style } from './sum';

/** The checks leave room for a wrong last digit, so the recogniser must also be sure of each. */
export const LEAST_SURENESS = { energy: 0.8, grams: 0.6 };
/** Below this many kcal, almost any small figures add up. */
const NEAR_ZERO = 20;
/** An American panel must round so little energy to this many kcal. */
const AMERICAN_STEP = 5;
const MOST_KCAL_A_GRAM = 9.1;
/** 100 ml of syrup weighs about 140 g. */
const MOST_GRAMS_IN = { g: 1.05, ml: 1.5 };

export interface Confirmed {
  readonly energy: Energy;
  readonly grams: Grams;
  /** The serving's column bears out the serving size. */
  readonly isTwinned: boolean;
}

export type Verdict = Confirmed | 'unconfirmed' | 'contradicted';

export function canHold(size: number, unit: Choice['unit'], kcal: number, grams: Grams): boolean {
  const weight = Object.values(grams).reduce((sum, value) => sum + value, 0);
  return kcal <= MOST_KCAL_A_GRAM * size + 5 && weight <= MOST_GRAMS_IN[unit ?? 'ml'] * size + 1;
}

export function isSure(cell: Cell | undefined): cell is Cell {
  return cell !== undefined && cell.sureness >= LEAST_SURENESS.energy;
}

/** In a pair, each bears out the other's first digits. */
function isLegible({ kcal, kJ }: Energy): boolean {
  if (!kcal || !kJ) return isSure(kcal ?? kJ);
  return kcal.lastSureness >= (isSure(kJ) ? LEAST_SURENESS.grams : LEAST_SURENESS.energy);
}

/** The energy stands squarely beside a nutrient's name, so every figure has been given the name of another row. */
function hasSlipped({ kcal, kJ }: Energy): boolean {
  const upper = least(
    [kcal, kJ].flatMap((cell) => cell ?? []),
    ({ y }) => y,
  )!;
  return MAIN.some((topic) => topic === upper.name?.topic) && upper.name?.line !== upper.line && upper.drift < 0.5;
}

/** Two energies in one column that are no pair of kJ and kcal: one is wrong, and nothing can show which. */
function unitsDisagree({ column }: Choice): boolean {
  return !column.isPair && new Set(column.energies.map(({ kcal, kJ }) => kcal ?? kJ).filter(isSure)).size > 1;
}

function addsUpByMoreThanChance({ inKcal }: Energy, { servingSize }: Choice, style: Style): boolean {
  return inKcal >= NEAR_ZERO || (style === 'facts-panel' && servingSize !== undefined && inKcal % AMERICAN_STEP === 0);
}

function verdictOn(energy: Energy, table: Table, choice: Choice, cells: ColumnCells, style: Style): Verdict {
  const { column, twin, servingSize } = choice;
  const ratio = (servingSize?.value ?? 0) / 100;
  const isTwinned = Boolean(twin && servingSize && areInProportion(energy, twin, ratio));
  const isSaidTwice = column.isPair || isTwinned;
  if (hasSlipped(energy)) return isSaidTwice && !choice.mustAddUp ? { energy, grams: {}, isTwinned } : 'unconfirmed';

  const balanced = balance(energy.inKcal, cells, style, isSaidTwice);
  if (!balanced && isSaidTwice && contradicts(energy.inKcal, cells)) return 'contradicted';
  // Where kJ and kcal agree, it is the serving size that the proportion is a check on.
  const canCompare = isSure(servingSize) && twin?.energies.some(({ kcal, kJ }) => isSure(kcal) || isSure(kJ));
  if (balanced && canCompare && !isSaidTwice) return 'contradicted';
  if (balanced) {
    const isProof = isSaidTwice || addsUpByMoreThanChance(energy, choice, style);
    return isProof ? { energy, grams: balanced, isTwinned } : 'unconfirmed';
  }
  if (!isSaidTwice || choice.mustAddUp) return 'unconfirmed';
  // Rows that have slipped agree across the columns too, so figures that do not add up are not kept.
  const isBorneOut = isTwinned && !MAIN.every((name) => cells[name]);
  return { energy, grams: isBorneOut ? borneOut(energy.inKcal, cells, cellsIn(table, twin!), ratio) : {}, isTwinned };
}

export function confirm(table: Table, choice: Choice, cells: ColumnCells, style: Style): Verdict {
  if (unitsDisagree(choice)) return 'contradicted';
  const fitsHundred = (kcal: number, grams: Grams): boolean =>
    choice.basis !== 'per100' || canHold(100, choice.unit, kcal, grams);
  const verdicts = choice.column.energies
    .filter((energy) => isLegible(energy) && fitsHundred(energy.inKcal, {}))
    .map((energy) => verdictOn(energy, table, choice, cells, style));
  if (verdicts.includes('contradicted')) return 'contradicted';
  const [confirmed, rival] = verdicts.filter((verdict) => typeof verdict === 'object');
  if (!confirmed || rival) return 'unconfirmed';
  return fitsHundred(confirmed.energy.inKcal, confirmed.grams) ? confirmed : 'contradicted';
}
