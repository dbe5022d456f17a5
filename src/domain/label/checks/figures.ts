// Turns a chosen column into the figures that may be filled in.
import type { Choice } from '../basis/choice';
import type { LabelNutrient, PrintedNumber, SureFigures } from '../label-reading';
import type { ColumnCells } from '../layout/nutrient-rows';
import { cellsIn, type Table } from '../layout/tables';
import { printed } from '../text/tokens';
import { canHold, confirm, isSure, LEAST_SURENESS } from './confirm';
import { packSizeFrom } from './proportion';
import { type Grams, likeliest, type Style, withinHundred } from './sum';

export type Checked = SureFigures | 'unconfirmed' | 'contradicted';

/** A smaller one that cannot hold its figures has more likely lost a digit. */
const LEAST_TRUSTED_SERVING = 10;

function nutrientsOf(grams: Grams, cells: ColumnCells): Partial<Record<LabelNutrient, PrintedNumber>> {
  const sugars = likeliest(cells.sugars);
  const sugarsFit = cells.sugars?.unit || cells.sugars?.digits.includes('.');
  const all = { ...grams, ...(sugarsFit && sugars! <= (grams.carbohydrate ?? -1) && { sugars }) };
  const entries = Object.entries(all).flatMap(([name, value]) => {
    const cell = cells[name as LabelNutrient]!;
    return cell.isBound || cell.sureness < LEAST_SURENESS.grams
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
    ...nutrientsOf(grams, cells),
  };
  const stated = basis === 'perServing' && isSure(servingSize) ? servingSize : undefined;
  const fitsServing = stated && canHold(stated.value, unit, energy.inKcal, grams);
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
