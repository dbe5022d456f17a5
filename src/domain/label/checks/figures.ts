// Turns a chosen column into the figures that may be filled in.
import type { Choice } from '../basis/choice';
import type { LabelNutrient, PrintedNumber, SureFigures } from '../label-reading';
import type { ColumnCells } from '../layout/nutrient-rows';
import type { Cell, Sheet } from '../layout/sheet';
import { cellsIn, type Table } from '../layout/tables';
import { gapBetween, rowsApart } from '../text/spans';
import { printed } from '../text/tokens';
import { canHold, confirm, isSure, LEAST_SURENESS } from './confirm';
import { packSizeFrom } from './proportion';
import { type Grams, likeliest, type Style, withinHundred } from './sum';

export type Checked = SureFigures | 'unconfirmed' | 'contradicted';

/** A smaller one that cannot hold its figures has more likely lost a digit. */
const LEAST_TRUSTED_SERVING = 10;

/** In line heights, and as a share of the figure. */
const ALIKE = { drift: 0.45, value: 0.1 };

/** On a curved label, sugars can stand as near to "carbohydrate" as its own figure, and the sum fits either. */
function hasLookalike(cell: Cell, { cells }: Sheet): boolean {
  const { name, value, drift } = cell;
  const isAlike = (other: Cell): boolean =>
    other.value !== value && Math.abs(other.value - value) < ALIKE.value * value && gapBetween(other, cell) < 0;
  return drift > 0 && cells.some((other) => isAlike(other) && rowsApart(other, name!) < drift + ALIKE.drift);
}

/** A size of one digit that its own figures overfill has lost another, as when "(15g)" is read as "(5g)". */
function isOverfull({ value, unit }: Cell, grams: Grams): boolean {
  const weight = Object.values(grams).reduce((sum, one) => sum + one, 0);
  return unit === 'g' && value < LEAST_TRUSTED_SERVING && weight > value + 0.5;
}

function nutrientsOf(grams: Grams, cells: ColumnCells, sheet: Sheet): Partial<Record<LabelNutrient, PrintedNumber>> {
  const sugars = likeliest(cells.sugars);
  const sugarsFit = cells.sugars?.unit || cells.sugars?.digits.includes('.');
  const all = { ...grams, ...(sugarsFit && sugars! <= (grams.carbohydrate ?? -1) && { sugars }) };
  const entries = Object.entries(all).flatMap(([name, value]) => {
    const cell = cells[name as LabelNutrient]!;
    return cell.isBound || cell.sureness < LEAST_SURENESS.grams || hasLookalike(cell, sheet)
      ? []
      : [[name, { value, unit: 'g', outline: cell.outline }]];
  });
  return Object.fromEntries(entries);
}

export function checkedFigures(table: Table, choice: Choice, style: Style): Checked {
  const { column, basis, unit, prepared, servingSize, wholePack } = choice;
  const asRead = cellsIn(table, column);
  const cells = basis === 'per100' && unit === 'g' ? withinHundred(asRead) : asRead;
  const verdict = confirm(table, choice, cells, style);
  if (typeof verdict === 'string') return verdict;
  const { energy, grams, isTwinned } = verdict;
  const figures = {
    prepared,
    ...(energy.kcal && { kcal: { ...printed(energy.kcal), unit: 'kcal' as const } }),
    ...(energy.kJ && { kJ: { ...printed(energy.kJ), unit: 'kJ' as const } }),
    ...nutrientsOf(grams, cells, table.sheet),
  };
  const stated = basis === 'perServing' && isSure(servingSize) ? servingSize : undefined;
  const fitsServing = stated && canHold(stated.value, unit, energy.inKcal, grams) && !isOverfull(stated, grams);
  // More food than the serving weighs: the column is for some other amount.
  if (stated && !fitsServing && stated.value >= LEAST_TRUSTED_SERVING) return figures;
  const packSize = wholePack?.isPair ? packSizeFrom(energy, wholePack.energies[0]!) : undefined;
  return {
    ...figures,
    basis,
    unit,
    ...((isTwinned || fitsServing) && servingSize!.unit === unit && { servingSize: printed(servingSize!) }),
    ...(packSize && { packSize }),
  };
}
